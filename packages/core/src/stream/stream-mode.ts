import type { Runner } from '../pipeline/engine.js';

/**
 * How a guard takes part in a stream. With `exact` it holds back only what could become a match, with
 * `sentences` a group of sentences, and with `buffer` the whole reply. With `tap` it only observes,
 * so it holds nothing back and sees the reply at the end.
 */
export type StreamMode = 'exact' | 'sentences' | 'tap' | 'buffer';

/** The other policies may replace the whole reply, so none of it can go ahead. */
const keepsEarlierText = ({ onFail }: Runner) =>
  onFail === 'block' || onFail === 'fix' || onFail === 'noop' || onFail === 'exception';

/** Whether a guard can decide on each segment of a text as it comes. */
export const canScan = (runner: Runner): boolean =>
  runner.openScan !== undefined && keepsEarlierText(runner);

export function streamModeOf(runner: Runner): StreamMode {
  if (runner.observes) return canScan(runner) ? 'exact' : 'tap';
  if (!keepsEarlierText(runner) || runner.guard.stream === 'buffer') return 'buffer';
  if (canScan(runner)) return 'exact';
  return runner.guard.stream === 'sentence' ? 'sentences' : 'buffer';
}

export const hasStreamMode = (runners: readonly Runner[], mode: StreamMode): boolean =>
  runners.some((runner) => streamModeOf(runner) === mode);
