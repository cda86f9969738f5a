import type { GuardEvent, Pipeline, Refusal, ToolScope, Vault } from '@banister/core';
import { exchangeShape, functionOption, nameOption } from '@banister/core/adapter';
import * as z from 'zod';

type OfRequest<Req, T> = (request: Req) => T | undefined | Promise<T | undefined>;

/** The options of every HTTP adapter. `Req` is the host's request. */
export interface HttpGuardOptions<Req> {
  /** Default `defaultPipeline()`. */
  readonly pipeline?: Pipeline;
  /** What to guard in a request that is no conversation, such as `ticket.note`. Default: all. */
  readonly fields?: readonly string[];
  /**
   * Whether values that fill their own field are checked outside model traffic too. By default they
   * are, unless the guard is mounted on the whole app.
   */
  readonly checkEverything?: boolean;
  /** With `false`, the client's system messages and tool definitions are guarded as input. */
  readonly trustSystem?: boolean;
  /** What happens to multipart and binary requests. Default `skip`. */
  readonly unreadable?: 'skip' | 'refuse';
  /** The most bytes in a request, after decompression. Default 10 MB, or 64 MB for app data. */
  readonly bodyLimit?: number;
  /** The keys whose text runs on from event to event, in a stream of your own format. */
  readonly deltaFields?: readonly string[];
  /** The last words of a stream that is blocked under way. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** Gives the conversation's vault. Without one, each request has its own. */
  readonly vault?: OfRequest<Req, Vault>;
  /** Gives the conversation's record of tools read. Without one, it comes from the history. */
  readonly scope?: OfRequest<Req, ToolScope>;
  /** Gives what every guard receives as `metadata`. */
  readonly metadata?: OfRequest<Req, Record<string, unknown>>;
  /** Receives every decision, with the request it was made for. */
  readonly onEvent?: (event: GuardEvent, request: Req) => void;
}

const ofRequest = <Req, T>() =>
  z
    .custom<OfRequest<Req, T>>(
      (value) => typeof value === 'function',
      'expected a function of the request',
    )
    .optional();

export const httpShape = <Req>() => ({
  pipeline: exchangeShape.pipeline,
  refusal: exchangeShape.refusal,
  fields: z
    .array(z.string().regex(/[^\d.[\]]/, 'expected a name or a path such as "ticket.note"'))
    .min(1)
    .optional()
    .describe('What to guard in a request that is no conversation'),
  checkEverything: z.boolean().optional().describe('Check the app’s own data too'),
  trustSystem: z.boolean().default(true).describe('Leave the client’s system messages alone'),
  unreadable: z
    ._default(nameOption(['skip', 'refuse']), 'skip')
    .describe('What happens to multipart and binary requests'),
  bodyLimit: z
    .int('expected a number of bytes')
    .positive()
    .optional()
    .describe('The most bytes in a request, after decompression'),
  deltaFields: z.array(z.string()).optional().describe('Keys whose text runs on across events'),
  vault: ofRequest<Req, Vault>().describe('Gives the conversation’s vault'),
  scope: ofRequest<Req, ToolScope>().describe('Gives the conversation’s record of tools read'),
  metadata: ofRequest<Req, Record<string, unknown>>().describe('Gives metadata for the guards'),
  onEvent: z.optional(functionOption<(event: GuardEvent, request: Req) => void>()),
  // Each host calls this itself, with arguments of its own.
  onBlock: z.optional(functionOption()),
});

export type Settings<Req = never> = HttpGuardOptions<Req> &
  Required<Pick<HttpGuardOptions<Req>, 'trustSystem' | 'unreadable'>>;
