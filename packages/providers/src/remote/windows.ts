import type { Category, GuardOutput, Span } from '@banister/core';
import { compact, offsetsIn } from '@banister/core/internal';
import { highest, totalUsage } from './outputs.js';

/** A stretch of a longer text. */
export interface Passage {
  readonly start: number;
  readonly text: string;
}

export interface Limit {
  readonly size: number;
  readonly unit: keyof typeof UNITS;
  /** A passage of up to this many characters lies whole in some window. Default 500. */
  readonly overlap?: number;
}

/** How much of a limit one character takes. */
const UNITS = {
  codePoints: () => 1,
  utf16: (codePoint: number) => (codePoint > 0xffff ? 2 : 1),
  utf8: (codePoint: number) =>
    1 + Number(codePoint > 0x7f) + Number(codePoint > 0x7ff) + Number(codePoint > 0xffff),
};

/** Covers a text with overlapping windows. None of them cuts a character in two. */
export function windowsOf(text: string, { size, unit, overlap = 500 }: Limit): Passage[] {
  if (text.length * (unit === 'utf8' ? 3 : 1) <= size) return [{ start: 0, text }];
  const { toCodePoints, toUtf16 } = offsetsIn(text);
  const windows: Passage[] = [];
  for (let start = 0; ; ) {
    let end = start;
    let characters = 0;
    for (let room = size; end < text.length; characters++) {
      const codePoint = text.codePointAt(end) as number;
      room -= UNITS[unit](codePoint);
      if (room < 0) break;
      end += UNITS.utf16(codePoint);
    }
    windows.push({ start, text: text.slice(start, end) });
    if (end >= text.length) return windows;
    // Wide characters fill a window sooner. Each window still moves on by half its length.
    start = toUtf16(toCodePoints(end) - Math.min(overlap, Math.floor(characters / 2)));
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

/** The worst of several outputs about one text, without a rewrite. `raw` lists their replies. */
export function mergeOutputs(outputs: readonly GuardOutput[]): GuardOutput {
  if (outputs.length === 1) return outputs[0] as GuardOutput;
  const spans = new Map<string, Span>();
  for (const span of outputs.flatMap(({ spans = [] }) => spans)) {
    spans.set(`${span.start} ${span.end} ${span.label}`, span);
  }
  const failed = outputs.find(({ valid }) => !valid);
  return compact({
    valid: !failed,
    explanation: failed?.explanation,
    score: highest(outputs.map(({ score }) => score)),
    categories: worstCategories(outputs.flatMap(({ categories = [] }) => categories)),
    spans: spans.size > 0 ? [...spans.values()] : undefined,
    action: (failed ?? outputs[0])?.action,
    raw: outputs.map(({ raw }) => raw),
    usage: totalUsage(outputs.map(({ usage }) => usage)),
  });
}

/** Merges the outputs about a text's windows, with their spans moved to offsets in the text. */
function mergeWindows(windows: readonly Passage[], outputs: GuardOutput[]): GuardOutput {
  return mergeOutputs(
    outputs.map((output, index) => {
      const shift = (windows[index] as Passage).start;
      const spans = output.spans?.map((span) => ({
        ...span,
        start: span.start + shift,
        end: span.end + shift,
      }));
      return spans ? { ...output, spans } : output;
    }),
  );
}

/** Checks many texts in windows, for a backend that takes a list of texts in one request. */
export async function allInWindows(
  texts: readonly string[],
  limit: Limit,
  checkAll: (windows: string[]) => Promise<GuardOutput[]>,
): Promise<GuardOutput[]> {
  const windowsByText = texts.map((text) => windowsOf(text, limit));
  const outputs = (await checkAll(windowsByText.flat().map(({ text }) => text))).values();
  return windowsByText.map((windows) =>
    mergeWindows(
      windows,
      windows.map(() => outputs.next().value as GuardOutput),
    ),
  );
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

const PROMPT_CHARS = 4000;

/** The end of a long prompt, for a backend that needs it only to understand what follows it. */
export const endOfPrompt = (prompt: string): string =>
  prompt.slice(-PROMPT_CHARS).replace(/^\p{Surrogate}/u, '');
