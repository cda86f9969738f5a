// The library's tokenizers give no offsets. They are recovered here by decoding each token and
// finding it in the text, with case, accents and white space ignored on both sides.
import type { Tokenizer } from './transformers.js';

export interface Range {
  readonly start: number;
  readonly end: number;
}

// A byte-level token may end one character and begin the next, so a few may be needed together.
const MOST_TOKENS_TOGETHER = 8;

/** Drops what a tokenizer's normalizer may change or drop. */
const fold = (text: string) =>
  text
    .normalize('NFKD')
    .toLowerCase()
    .replaceAll('ς', 'σ')
    .replace(/[\s\p{M}\p{Cc}\p{Cf}\p{Co}\uFFFD▁]/gu, '');

/** The folded text, and for each of its units the character of `text` that it came from. */
function foldWithRanges(text: string): { folded: string; ranges: Range[] } {
  let folded = '';
  const ranges: Range[] = [];
  for (const { 0: character, index: start } of text.matchAll(/\P{M}\p{M}*/gu)) {
    const units = fold(character);
    folded += units;
    for (let unit = 0; unit < units.length; unit++) {
      ranges.push({ start, end: start + character.length });
    }
  }
  return { folded, ranges };
}

/** Tokens that spell some characters together. An unknown token has no spelling. */
interface TokenGroup {
  readonly count: number;
  readonly spelling: string | undefined;
}

function groupsOf(ids: readonly number[], tokenizer: Tokenizer): TokenGroup[] {
  const decode = (from: number, count: number) =>
    tokenizer.decode(ids.slice(from, from + count), { clean_up_tokenization_spaces: false });
  const groups: TokenGroup[] = [];
  for (let index = 0; index < ids.length; ) {
    const most = Math.min(MOST_TOKENS_TOGETHER, ids.length - index);
    let count = 1;
    let decoded = decode(index, count);
    while (decoded.endsWith('\uFFFD') && count < most) decoded = decode(index, ++count);
    const isUnknown = tokenizer.all_special_ids.includes(ids[index] as number);
    groups.push({ count, spelling: isUnknown ? undefined : fold(decoded) });
    index += count;
  }
  return groups;
}

/**
 * Finds a spelling at `from`, or anywhere after it if `maySkip` is set. WordPiece writes `##` before
 * a token that continues a word.
 */
function locate(spelling: string, folded: string, from: number, maySkip: boolean) {
  const isMarked = /^##./.test(spelling) && !folded.startsWith(spelling, from);
  const plain = isMarked ? spelling.slice(2) : spelling;
  if (!maySkip && !folded.startsWith(plain, from)) return undefined;
  const start = folded.indexOf(plain, from);
  return start < 0 ? undefined : { start, end: start + plain.length };
}

/** Divides a stretch among unknown tokens as BERT splits words. If that fails, each gets it all. */
function shareOut(count: number, { start, end }: Range, folded: string): Range[] {
  const words = [...folded.slice(start, end).matchAll(/[\p{sc=Han}\p{P}]|[^\p{sc=Han}\p{P}]+/gu)];
  if (words.length !== count) return Array(count).fill({ start, end });
  return words.map(({ 0: word, index }) => ({
    start: start + index,
    end: start + index + word.length,
  }));
}

/** The range in `text` of each of its tokens. A token of white space has none. */
function align(text: string, ids: readonly number[], tokenizer: Tokenizer) {
  const { folded, ranges } = foldWithRanges(text);
  const places: Range[] = [];
  let cursor = 0;
  let unplaced = 0;
  for (const { count, spelling } of groupsOf(ids, tokenizer)) {
    if (spelling === '' && unplaced === 0) {
      places.push(...Array(count).fill({ start: cursor, end: cursor }));
      continue;
    }
    const place = spelling ? locate(spelling, folded, cursor, unplaced > 0) : undefined;
    if (!place) {
      unplaced += count;
      continue;
    }
    // Tokens that were not found stand for whatever lies between their neighbours.
    places.push(...shareOut(unplaced, { start: cursor, end: place.start }, folded));
    places.push(...Array(count).fill(place));
    cursor = place.end;
    unplaced = 0;
  }
  places.push(...shareOut(unplaced, { start: cursor, end: folded.length }, folded));
  return places.map(({ start, end }) =>
    start < end
      ? { start: (ranges[start] as Range).start, end: (ranges[end - 1] as Range).end }
      : undefined,
  );
}

/** The UTF-16 range in `text` of each of `ids`, which are its tokens without the special ones. */
export function tokenRanges(
  text: string,
  ids: readonly number[],
  tokenizer: Tokenizer,
): (Range | undefined)[] {
  const ranges: (Range | undefined)[] = [];
  const alignFrom = (from: number, part: string, partIds: readonly number[]) => {
    for (const range of align(part, partIds, tokenizer)) {
      ranges.push(range && { start: from + range.start, end: from + range.end });
    }
  };
  let previous = { index: 0, firstToken: 0 };

  /** For when the tokenizer reads a word differently in context, or joins it to the one before. */
  function alignTheRest() {
    ranges.length = previous.firstToken;
    alignFrom(previous.index, text.slice(previous.index), ids.slice(previous.firstToken));
    return ranges;
  }

  // Word by word, so that unknown tokens in neighbouring words are told apart.
  for (const { 0: word, index } of text.matchAll(/\s*\S+|\s+/g)) {
    const wordIds = tokenizer.encode(word, { add_special_tokens: false });
    if (wordIds.some((id, offset) => id !== ids[ranges.length + offset])) return alignTheRest();
    if (wordIds.length > 0) previous = { index, firstToken: ranges.length };
    alignFrom(index, word, wordIds);
  }
  return ranges.length < ids.length ? alignTheRest() : ranges;
}
