// The public sets in which people have marked the names, and variants of them with other names.
import { join } from 'node:path';
import { type Example, fromMarked, type Source, type Span, toMarked } from './example.js';
import type { People } from './people.js';
import { linesOf } from './word-sources.js';

interface Row {
  readonly text: string;
  readonly spans: readonly (Span & { readonly label: string })[];
}

const TITLES =
  /^(?:(?:Mr|Mrs|Ms|Miss|Dr|Prof|Sir|Lord|Lady|President|Pope|Captain|Aunt|Uncle|Sister)\.? +|[@#] ?)+/i;

/** Titles, a possessive ending and punctuation are not part of a name here. Some sets include them. */
export function trimmed(text: string, { start, end }: Span): Span {
  const name = text.slice(start, end);
  const opening = TITLES.exec(name)?.[0].length ?? 0;
  const ending = /(?:['’]s)?[^\p{L}\p{M}]*$/u.exec(name)?.[0].length ?? 0;
  return { start: start + opening, end: end - ending };
}

export function readLabelled(folder: string, set: string): Source {
  const examples = linesOf(join(folder, `${set}.jsonl`)).map((line): Example => {
    const { text, spans }: Row = JSON.parse(line);
    const names = spans
      .filter(({ label }) => label === 'PERSON')
      .map((span) => trimmed(text, span))
      .filter(({ start, end }) => start < end);
    return { text, names: names.sort((a, b) => a.start - b.start) };
  });
  return { name: set, examples };
}

/** The sets to train on, and the share of each that is used. English comes first. */
export const LABELLED_SETS: Readonly<Record<string, number>> = {
  names_wnut17: 1,
  names_btc: 1,
  names_tweebank: 1,
  names_wikigold: 1,
  names_crossner: 1,
  names_litbank: 1,
  names_restaurant8k: 0.6,
  names_germeval14: 0.6,
  names_wikiner_ru: 0.5,
};

/** The same text about other people, so that the words round a name count for more than the name. */
function withOtherNames(example: Example, people: People, random: () => number): string {
  return toMarked(example, (name) => {
    const { first, last } = people.next();
    const other = name.includes(' ') ? `${first} ${last}` : random() < 0.6 ? first : last;
    return name === name.toLowerCase()
      ? other.toLowerCase()
      : name === name.toUpperCase()
        ? other.toUpperCase()
        : other;
  });
}

/** The sets disagree on whether a user's handle is a name. */
const handlesIn = (text: string): Span[] =>
  [...text.matchAll(/[@#] ?\w+/g)].map(({ index, 0: handle }) => ({
    start: index,
    end: index + handle.length,
  }));

export function labelledSources(folder: string, people: People, random: () => number): Source[] {
  return Object.entries(LABELLED_SETS).map(([name, share]) => {
    const rows = readLabelled(folder, name).examples.filter(() => random() < share);
    const examples: Example[] = [];
    for (let index = 0; index < rows.length; index++) {
      let row = rows[index] as Example;
      // The rows of these sets are the sentences of longer texts, in order.
      for (let more = /wikigold|litbank/.test(name) ? 2 : 0; more > 0 && rows[index + 1]; more--) {
        row = fromMarked(`${toMarked(row)} ${toMarked(rows[++index] as Example)}`);
      }
      examples.push(row);
      if (name === 'names_wikiner_ru') continue;
      if (row.names.length > 0 && random() < 0.7)
        examples.push(fromMarked(withOtherNames(row, people, random)));
      if (random() < 0.08) examples.push(fromMarked(toMarked(row).toLowerCase()));
    }
    return {
      name,
      examples: examples.map((example) => ({ ...example, unsure: handlesIn(example.text) })),
    };
  });
}
