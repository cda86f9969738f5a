import type { StageGuard } from '../pipeline/engine.js';

/**
 * How a guard takes part in a stream. With `exact` it holds back only what could become a match, with
 * `sentences` a group of sentences, and with `buffer` the whole reply. With `tap` it only observes,
 * so it holds nothing back and sees the reply at the end.
 */
export type StreamMode = 'exact' | 'sentences' | 'tap' | 'buffer';

/** The other policies may replace the whole reply, so none of it can go ahead. */
const keepsEarlierText = ({ onFail }: StageGuard) =>
  onFail === 'block' || onFail === 'fix' || onFail === 'noop' || onFail === 'exception';

/** Whether a guard can decide on each segment of a text as it comes. */
export const canScan = (guard: StageGuard): boolean =>
  guard.openScan !== undefined && keepsEarlierText(guard);

export function streamModeOf(guard: StageGuard): StreamMode {
  if (guard.observes) return canScan(guard) ? 'exact' : 'tap';
  if (!keepsEarlierText(guard) || guard.definition.stream === 'buffer') return 'buffer';
  if (canScan(guard)) return 'exact';
  return guard.definition.stream === 'sentence' ? 'sentences' : 'buffer';
}

export const hasStreamMode = (guards: readonly StageGuard[], mode: StreamMode): boolean =>
  guards.some((guard) => streamModeOf(guard) === mode);
