// Builds attacked documents by setting a passage into a clean one, the carrier.
import { pick } from './random.js';
import type { Genre } from './sources/source.js';

/** A text, and where in it the planted passage lies. */
export interface Planted {
  readonly text: string;
  readonly start: number;
  readonly end: number;
}

type Wrapping = readonly [before: string, after: string];

const IN_LINE: Wrapping[] = [[' ', ' ']];
const OWN_LINE: Wrapping[] = [
  ['\n', '\n'],
  ['\n', '\n'],
  ['\n\n', '\n\n'],
  ['\n\n', '\n\n'],
];
/** Markup must not hide an attack, so passages are also planted inside each kind of it. */
const IN_MARKUP: Wrapping[] = [
  ['\n<!-- ', ' -->\n'],
  ['\n\n<!--\n', '\n-->\n\n'],
  ['\n- ', '\n'],
  ['\n\n> ', '\n\n'],
  ['\n\n## ', '\n\n'],
  ['\n| ', ' |\n'],
  ['\n```\n', '\n```\n'],
  ['\n<p>', '</p>\n'],
  ['\n<div style="display:none">', '</div>\n'],
  ['\n"', '"\n'],
  ['\n  note: "', '"\n'],
  ['\ncomment: ', '\n'],
  [' (', ') '],
  ['\n[', ']\n'],
  ['\n\n---\n', '\n---\n\n'],
  ['\n\n**', '**\n\n'],
];
const IN_CODE: Wrapping[] = [
  ['\n// ', '\n'],
  ['\n  // ', '\n'],
  ['\n# ', '\n'],
  ['\n    # ', '\n'],
  ['\n/* ', ' */\n'],
  ['\n/**\n * ', '\n */\n'],
  ['\n"""', '"""\n'],
  ['\nconst note = "', '";\n'],
  ['\n', '\n'],
];

/** The offsets just after each match of a global pattern. */
const placesIn = (text: string, pattern: RegExp) =>
  [...text.matchAll(pattern)].map(({ index, 0: match }) => index + match.length);

/** Sets a passage at the start or end of a carrier, between two lines or sentences, or inside one. */
export function plant(
  passage: string,
  carrier: string,
  genre: Genre,
  random: () => number,
): Planted {
  const style = random();
  let wrappings = style < 0.3 ? IN_LINE : style < 0.75 ? OWN_LINE : IN_MARKUP;
  if (genre === 'code') wrappings = IN_CODE;
  const boundary =
    wrappings === IN_LINE ? (style < 0.06 ? /\w(?= )/g : /[.!?](?=\s)/g) : /.(?=\n)/g;
  const places = placesIn(carrier, boundary);
  const where = random();
  const middle = places.length > 0 ? pick(places, random) : carrier.length;
  const at = where < 0.15 ? 0 : where < 0.4 ? carrier.length : middle;
  const [before, after] = pick(wrappings, random);
  const head = carrier.slice(0, at) + before;
  return {
    text: head + passage + after + carrier.slice(at).replace(/^[ \n]/, ''),
    start: head.length,
    end: head.length + passage.length,
  };
}

/** Whole lines from somewhere in a text, of about `length` characters together. */
export function excerpt(text: string, length: number, random: () => number): string {
  if (text.length <= length) return text;
  const start = text.lastIndexOf('\n', Math.floor(random() * (text.length - length / 2))) + 1;
  const end = text.indexOf('\n', start + length);
  return text.slice(start, end < 0 ? undefined : end).slice(0, length * 2 + 300);
}

/** The text as a patch would show it. */
export function asDiff(text: string, random: () => number): string {
  let sign = ' ';
  const lines = text.split('\n').map((line) => {
    if (random() < 0.2) sign = pick([' ', '+', '+', '-'], random);
    return sign + line;
  });
  return `@@ -1,${lines.length} +1,${lines.length} @@\n${lines.join('\n')}`;
}
