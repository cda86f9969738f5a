import { exchangeShape, functionOption, nameOption } from '@banister/core/adapter';
import * as z from 'zod';
import { LARGEST_BODY } from '../body/limits.js';
import { type HttpGuardOptions, httpShape, type Settings } from '../options.js';
import type { SkippedBody } from '../report.js';

type SharedOption =
  'pipeline' | 'trustSystem' | 'refusal' | 'vault' | 'scope' | 'metadata' | 'onEvent';

/** The options of an adapter that makes the model call itself. `Req` is the host's request. */
export interface CallGuardOptions<Req> extends Pick<HttpGuardOptions<Req>, SharedOption> {
  /** Whether a block is an error status (the default), or a reply in which the model refuses. */
  readonly blockAs?: 'error' | 'refusal';
  /** What happens to a request body that cannot be guarded, such as an upload. Default `skip`. */
  readonly unreadable?: 'skip' | 'refuse';
  /** The most bytes in a request that is read, after decompression. Default 64 MB. */
  readonly bodyLimit?: number;
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
  /** How often the model may be told that all its calls were denied, and asked to go on. Default 2. */
  readonly maxDenials?: number;
  /** Receives each body that went by without its checks. */
  readonly onSkip?: (skipped: SkippedBody, request: Req) => void;
}

export type CallSettings<Req = never> = CallGuardOptions<Req> & Settings<Req>;

export function callShape<Req>() {
  const { pipeline, trustSystem, refusal, vault, scope, metadata, onEvent, unreadable, bodyLimit } =
    httpShape<Req>();
  const { maxReasks, maxDenials } = exchangeShape;
  return {
    ...{ pipeline, trustSystem, refusal, vault, scope, metadata, onEvent, unreadable },
    ...{ maxReasks, maxDenials },
    // Providers accept tens of megabytes of inline pictures and documents.
    bodyLimit: bodyLimit.default(LARGEST_BODY),
    blockAs: z._default(nameOption(['error', 'refusal']), 'error'),
    onSkip: z.optional(functionOption<(skipped: SkippedBody, request: Req) => void>()),
  };
}
