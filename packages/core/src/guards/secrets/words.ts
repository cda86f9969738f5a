// Most secrets lie within one word, so a stream is held back by words. Scripts beyond Latin, Greek
// and Cyrillic count as space, and so do double quotes and backticks.

/** The inside of a character class for white space and the scripts that count as such. */
export const SPACE = '\\0-\\x20\\x7f-\\xa0\\u0530-\\uffff';
/** The inside of a character class for what ends a word. */
export const WORD_BREAK = `${SPACE}"\``;

function isInWord(unit: number): boolean {
  return unit < 0x7f ? unit > 0x20 && unit !== 0x22 && unit !== 0x60 : unit > 0xa0 && unit < 0x530;
}

/** The start of the word that reaches `index`, and at least `floor`. */
export function wordStart(text: string, index: number, floor: number): number {
  let start = index;
  while (start > floor && isInWord(text.charCodeAt(start - 1))) start--;
  return start;
}

export function wordEnd(text: string, index: number): number {
  let end = index;
  while (end < text.length && isInWord(text.charCodeAt(end))) end++;
  return end;
}
