import type { Span } from '@banister/core';

/** A rewrite without the text in it: ranges to copy from the original, and placeholders. */
export type Recipe = (string | [start: number, end: number])[];

const PLACEHOLDER = /[[<{]([A-Z][A-Z_]{0,60}\d{0,4})[\]>}]/y;
const MAX_PARTS = 500;
const PROBE_LENGTHS = [32, 8, 1];

export const follow = (recipe: Recipe, text: string): string =>
  recipe.map((part) => (typeof part === 'string' ? part : text.slice(...part))).join('');

/** Gives `undefined` if the rewrite has words of its own, since they may paraphrase the text. */
export function recipeFor(
  text: string,
  rewrite: string,
  spans: readonly Span[] = [],
): Recipe | undefined {
  const capitals = text.toUpperCase();
  const labels = spans.map(({ label = '' }) => label.toUpperCase());

  function placeholderAt(index: number): string | undefined {
    PLACEHOLDER.lastIndex = index;
    const [placeholder, name] = PLACEHOLDER.exec(rewrite) ?? [];
    if (!name) return undefined;
    const isLabel = labels.some((label) => label.endsWith(name));
    return isLabel || !capitals.includes(name) ? placeholder : undefined;
  }

  function sourceOf(index: number, from: number): number {
    for (const length of PROBE_LENGTHS) {
      const start = text.indexOf(rewrite.slice(index, index + length), from);
      if (start >= 0) return start;
    }
    return -1;
  }

  const recipe: Recipe = [];
  for (let done = 0, copied = 0; done < rewrite.length; ) {
    if (recipe.length === MAX_PARTS) return undefined;
    const placeholder = placeholderAt(done);
    if (placeholder) {
      recipe.push(placeholder);
      done += placeholder.length;
      continue;
    }
    const start = sourceOf(done, copied);
    if (start < 0) return undefined;
    for (copied = start; done < rewrite.length && text[copied] === rewrite[done]; done++) copied++;
    recipe.push([start, copied]);
  }
  return recipe;
}
