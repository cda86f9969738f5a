import type { Guard, GuardInput, GuardOutput, Span } from '../contract/guard.js';
import { type LocalGuard, localGuard, type Scan } from '../contract/scan.js';
import { type Detector, detectInStream, type Match, shifted } from './detector.js';
import { replaceKeepingEscapes } from './reading/escapes.js';

/** Gives the text that takes a value's place. */
export type Replace<M = Match> = (value: string, match: M, input: GuardInput) => string;

export interface DetectorGuardParts<M extends Match> {
  detector: Detector<M>;
  replace: Replace<M>;
  /** Says what was found, for people. It must not quote the text. */
  explanation: string;
  /** Starts a count over one text, which is shown the matches and says when they are enough. */
  tally?: () => (matches: readonly M[]) => boolean;
}

/** Replaces matches, given by ascending start. Overlapping ones go as one, leaving no fragment. */
export function replaceMatches<M extends Span>(
  text: string,
  matches: readonly M[],
  replace: (value: string, match: M) => string,
): string {
  let result = '';
  let copied = 0;
  for (let index = 0; index < matches.length; ) {
    const first = matches[index++] as M;
    let { end } = first;
    for (let next = matches[index]; next && next.start < end; next = matches[++index]) {
      end = Math.max(end, next.end);
    }
    const value = text.slice(first.start, end);
    result += text.slice(copied, first.start);
    result += replaceKeepingEscapes(value, (shown) => replace(shown, first));
    copied = end;
  }
  return result + text.slice(copied);
}

/** The verdict on a text that holds `matches`. */
export function findingOf(
  matches: readonly Match[],
  explanation: string,
  modifiedText: string,
): GuardOutput {
  const labels: string[] = [];
  const spans: Span[] = [];
  let highest = 0;
  for (const { start, end, label, score } of matches) {
    if (!labels.includes(label)) labels.push(label);
    spans.push(score === undefined ? { start, end, label } : { start, end, label, score });
    highest = Math.max(highest, score ?? 1);
  }
  const categories = labels.map((name) => ({ name, triggered: true }));
  return { valid: false, explanation, score: highest, categories, spans, modifiedText };
}

/** A guard that reports and replaces what a detector finds, and streams exactly. */
export function detectorGuard<M extends Match>(
  policy: Omit<Guard, 'validate'>,
  { detector, replace, explanation, tally }: DetectorGuardParts<M>,
): LocalGuard {
  function judge(text: string, matches: readonly M[], input: GuardInput): GuardOutput {
    if (matches.length === 0) return { valid: true };
    const repaired = replaceMatches(text, matches, (value, match) => replace(value, match, input));
    return findingOf(matches, explanation, repaired);
  }

  function validate(input: GuardInput): GuardOutput {
    const matches = detector.find(input.text, 0, input);
    return judge(input.text, tally && !tally()(matches) ? [] : matches, input);
  }

  function openScan(input: GuardInput): Scan {
    const detect = detectInStream(detector, input);
    const isEnough = tally?.();
    // From the first match until the tally is reached, nobody can say what may be released.
    let undecided: { text: string; matches: M[] } | undefined;

    return (chunk, last) => {
      const segment = detect(chunk, last);
      if (!segment) return undefined;
      const enough = !isEnough || isEnough(segment.matches);
      if (undecided) {
        const offset = undecided.text.length;
        undecided.text += segment.text;
        for (const match of shifted(segment.matches, offset)) undecided.matches.push(match);
      }
      const pending = undecided ?? segment;
      undecided = !enough && !last && pending.matches.length > 0 ? pending : undefined;
      if (undecided) return undefined;
      const { text, matches } = pending;
      return { text, output: judge(text, enough ? matches : [], input) };
    };
  }

  return localGuard(policy, validate, openScan);
}
