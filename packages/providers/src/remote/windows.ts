import type { Category, GuardOutput, Span } from '@banister/core';
import { compact, offsetsIn } from '@banister/core/internal';
import { highest, totalUsage } from './verdicts.js';

/** A stretch of a longer text. */
export interface Passage {
  readonly start: number;
  readonly text: string;
}

export interface Limit {
  readonly size: number;
  readonly unit: 'codePoints' | 'utf16';
}

// Whatever is shorter than this lies whole in at least one window.
const OVERLAP = 500;

/** Covers a text with overlapping windows. None of them cuts a character in two. */
export function windowsOf(text: string, { size, unit }: Limit): Passage[] {
  if (text.length <= size) return [{ start: 0, text }];
  const { toCodePoints, toUtf16 } = offsetsIn(text);
  const windows: Passage[] = [];
  for (let start = 0; ; ) {
    const reach = unit === 'utf16' ? start + size : toUtf16(toCodePoints(start) + size);
    const end = (text.codePointAt(reach - 1) ?? 0) > 0xffff ? reach - 1 : reach;
    windows.push({ start, text: text.slice(start, end) });
    if (end >= text.length) return windows;
    start = toUtf16(toCodePoints(end) - OVERLAP);
  }
}

/** One entry for each name, at its worst. */
export function worstCategories(categories: readonly Category[]): Category[] {
  const worst = new Map<string, Category>();
  for (const category of categories) {
    const { name, triggered, score, severity } = category;
    const known = worst.get(name);
    const worse = known && {
      triggered: triggered || known.triggered,
      score: highest([score, known.score]),
      severity: highest([severity, known.severity]),
    };
    worst.set(name, compact({ ...category, ...worse }));
  }
  return [...worst.values()];
}

/** The worst that any window held. `raw` is the list of their replies. */
export function mergeWindows(windows: readonly Passage[], verdicts: GuardOutput[]): GuardOutput {
  if (verdicts.length === 1) return verdicts[0] as GuardOutput;
  const spans = new Map<string, Span>();
  for (const [index, { start: shift }] of windows.entries()) {
    for (const span of verdicts[index]?.spans ?? []) {
      const [start, end] = [span.start + shift, span.end + shift];
      spans.set(`${start} ${end} ${span.label}`, { ...span, start, end });
    }
  }
  return compact({
    valid: verdicts.every(({ valid }) => valid),
    score: highest(verdicts.map(({ score }) => score)),
    categories: worstCategories(verdicts.flatMap(({ categories = [] }) => categories)),
    spans: spans.size > 0 ? [...spans.values()] : undefined,
    action: verdicts[0]?.action,
    raw: verdicts.map(({ raw }) => raw),
    usage: totalUsage(verdicts.map(({ usage }) => usage)),
  });
}

/** Checks a text, in windows if it is over the limit. */
export async function inWindows(
  text: string,
  limit: Limit,
  check: (text: string) => Promise<GuardOutput>,
): Promise<GuardOutput> {
  const windows = windowsOf(text, limit);
  return mergeWindows(windows, await Promise.all(windows.map((window) => check(window.text))));
}
