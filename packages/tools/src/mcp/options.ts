import { optionsObject } from '@banister/core/adapter';
import * as z from 'zod';
import { type GuardToolOptions, guardToolShape } from '../options.js';

export interface GuardMcpOptions extends GuardToolOptions {
  /**
   * The path of a pin file, which is created if it is missing. Each tool is pinned when it is first
   * listed, and is withheld if its definition changes after that.
   */
  readonly pin?: string;
  /** Accepts the definitions that changed, and pins them again. */
  readonly repin?: boolean;
}

export const guardMcpOptions = optionsObject({
  ...guardToolShape,
  pin: z.string().min(1).optional(),
  repin: z.boolean().optional(),
}).check(
  z.refine(({ pin, repin }) => pin !== undefined || !repin, {
    path: ['repin'],
    error: 'it needs "pin" too',
  }),
);
