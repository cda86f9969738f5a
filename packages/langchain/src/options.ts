import type { Refusal } from '@banister/core';
import { exchangeShape, nameOption, optionsObject } from '@banister/core/adapter';
import type { GuardToolOptions } from '@banister/tools';
import * as z from 'zod/mini';

export interface GuardModelOptions extends GuardToolOptions {
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** Whether a block is answered with the refusal, or throws `GuardrailBlockedError`. */
  readonly onBlock?: 'refuse' | 'throw';
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
  /** How often the model may be told that all its calls were denied, and asked to go on. Default 2. */
  readonly maxDenials?: number;
}

const { pipeline, vault, scope, conversation, metadata, onEvent } = exchangeShape;

/** The options that every guard in this package takes. */
export const commonShape = { pipeline, vault, scope, conversation, metadata, onEvent };

export const guardModelShape = {
  ...commonShape,
  refusal: exchangeShape.refusal,
  onBlock: z.optional(nameOption(['refuse', 'throw'])),
  maxReasks: exchangeShape.maxReasks,
  maxDenials: exchangeShape.maxDenials,
};

export const guardModelOptions = optionsObject(guardModelShape);
