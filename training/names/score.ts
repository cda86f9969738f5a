import type { Example, Span } from './example.js';

export interface Score {
  readonly names: number;
  readonly precision: number;
  readonly recall: number;
  /** A match counts if it overlaps a name. */
  readonly f1: number;
  /** A match counts only if it starts and ends where the name does. */
  readonly exactF1: number;
}

const overlap = (a: Span, b: Span) => a.start < b.end && b.start < a.end;
const percent = (share: number) => Math.round(share * 1000) / 10;

export function score(
  examples: readonly Example[],
  find: (example: Example) => readonly Span[],
): Score {
  let [names, matches, foundNames, rightMatches, exact] = [0, 0, 0, 0, 0];
  for (const example of examples) {
    const found = find(example);
    names += example.names.length;
    matches += found.length;
    foundNames += example.names.filter((name) => found.some((one) => overlap(one, name))).length;
    rightMatches += found.filter((one) => example.names.some((name) => overlap(one, name))).length;
    exact += found.filter((one) =>
      example.names.some(({ start, end }) => start === one.start && end === one.end),
    ).length;
  }
  const precision = rightMatches / matches;
  const recall = foundNames / names;
  return {
    names,
    precision: percent(precision),
    recall: percent(recall),
    f1: percent((2 * precision * recall) / (precision + recall)),
    exactF1: percent((2 * exact) / (names + matches)),
  };
}
