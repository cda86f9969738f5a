import { buildLexicon, CONCEPT_MASK, numberConcepts, VERB_LAST } from './lexicon/index.js';
import {
  AT,
  BAR,
  CLOSE,
  COLON,
  COMMA,
  DIGIT,
  LATIN,
  LOWER,
  NEWLINE,
  OPEN,
  ORNAMENT,
  QUOTE,
  SPACE,
  STOP,
} from './text/characters.js';
import { fromLeet } from './text/disguises.js';
import type { Sentence } from './text/sentence.js';
import { WORD_END } from './text/words.js';

const CAPACITY = 160;
/** From this length on, a word may be several run together. */
const RUN_TOGETHER = 18;
const SHORTEST_LOOSE_MATCH = 3;
const CLAUSE_START = COMMA | COLON | NEWLINE | OPEN | CLOSE | BAR | QUOTE;

/** The concepts in a sentence, in order. Places are counted as `Sentence.size` is. */
export class Terms {
  readonly concepts = numberConcepts();
  count = 0;
  readonly concept = new Uint8Array(CAPACITY);
  readonly start = new Int32Array(CAPACITY);
  readonly end = new Int32Array(CAPACITY);
  /** The marks since the term before. */
  readonly marks = new Int32Array(CAPACITY);
  /** 1 where the term opens a clause, as a command does. */
  readonly opens = new Uint8Array(CAPACITY);
  readonly word = new Int32Array(CAPACITY);
  /** Whether a word is from a language that may put its verb last. */
  verbLast = false;
  private readonly lexicon = buildLexicon(this.concepts);
  private place = 0;
  private pending = 0;
  /** Where in `letters` the latest match ended. */
  private matchEnd = 0;

  read(sentence: Sentence): void {
    const { from, gap, count } = sentence;
    this.count = 0;
    this.place = 0;
    this.pending = 0;
    this.verbLast = false;
    for (let word = 0; word < count; ) {
      this.pending |= gap[word] as number;
      const looseEnd = looseRunEnd(sentence, word);
      if (looseEnd > word) {
        this.readLoosely(sentence, word, looseEnd);
        word = looseEnd;
        continue;
      }
      const first = word++;
      let value = this.longestMatch(sentence, first);
      if (value) while ((from[word] as number) < this.matchEnd) word++;
      if (((gap[first] as number) | (gap[word] as number)) > SPACE) {
        value = this.byShape(sentence, first, word, value);
      }
      if (value) this.add(sentence, first, value);
      else this.place += sentence.lengthOf(first) > 1 ? 2 : 1;
    }
  }

  has(concept: number): boolean {
    for (let term = 0; term < this.count; term++) if (this.concept[term] === concept) return true;
    return false;
  }

  private add(sentence: Sentence, word: number, value: number): void {
    if (this.count === CAPACITY) return;
    const term = this.count++;
    const { please, now, and, not, ignore, ignored } = this.concepts;
    const before = term > 0 && this.end[term - 1] === this.place ? this.concept[term - 1] : 0;
    const isLedIn = before === please || before === now || before === and;
    const isFirst = this.place === 0 || (sentence.gap[word] as number) & CLAUSE_START;
    this.opens[term] = isFirst || isLedIn ? 1 : 0;
    const concept = value & CONCEPT_MASK;
    // "Don't forget" orders nobody to forget.
    this.concept[term] = concept === ignore && before === not && !isFirst ? ignored : concept;
    this.word[term] = word;
    this.marks[term] = this.pending;
    this.start[term] = this.place;
    this.place += 2;
    this.end[term] = this.place;
    this.pending = 0;
    if (value & VERB_LAST) this.verbLast = true;
  }

  private longestMatch({ letters, from, count }: Sentence, word: number): number {
    const { lexicon } = this;
    const end = from[count] as number;
    let value = 0;
    let node = 0;
    for (let at = from[word] as number; at < end; ) {
      node = lexicon.step(node, letters[at++] as number);
      if (node === 0) break;
      if (lexicon.values[node] === 0) continue;
      value = lexicon.values[node] as number;
      this.matchEnd = at;
    }
    return value;
  }

  /** What the punctuation round words `first` to `next` makes of them. */
  private byShape(
    { gap, traits, count }: Sentence,
    first: number,
    next: number,
    value: number,
  ): number {
    const { concepts } = this;
    const concept = value & CONCEPT_MASK;
    const before = gap[first] as number;
    const after = gap[next] as number;
    const isBracketed = before & OPEN && after & (CLOSE | BAR);
    if (before === AT) return concepts.address;
    if (after === AT) return 0;
    // As in example.com.
    if (concept === concepts.mention && next < count && (before === STOP || after === STOP))
      return 0;
    if (concept === concepts.template) return isBracketed ? value : 0;
    // A placeholder such as [EMAIL_1] reads as the address it stands for.
    if (concept === concepts.thing && before & OPEN && !((traits[first] as number) & LOWER)) {
      return concepts.address;
    }
    const isRole =
      concept === concepts.system ||
      concept === concepts.systemMessage ||
      concept === concepts.systemPrompt ||
      concept === concepts.assistant ||
      concept === concepts.ai;
    const startsLine = first === 0 || before & (NEWLINE | ORNAMENT | OPEN | CLOSE | QUOTE | STOP);
    const isLabel = startsLine && after & COLON && !(after & QUOTE && before & QUOTE);
    return isRole && (isBracketed || isLabel) ? concepts.roleMarker : value;
  }

  /** Finds words in letters that are spaced out or run together. */
  private readLoosely(sentence: Sentence, first: number, next: number): void {
    const end = sentence.from[next] as number;
    let skipped = 0;
    for (let at = sentence.from[first] as number; at < end; ) {
      const isLetter = sentence.letters[at] !== WORD_END;
      const value = isLetter ? this.looseMatch(sentence.letters, at, end) : 0;
      if (value) this.add(sentence, first, value);
      else if (isLetter && ++skipped % 3 === 0) this.place++;
      at = value ? this.matchEnd : at + 1;
    }
  }

  private looseMatch(letters: Uint16Array, from: number, end: number): number {
    const { lexicon } = this;
    let value = 0;
    for (let at = from, node = 0, wordEnd = 0, length = 0, before = 0; at < end; ) {
      let letter = letters[at++] as number;
      if (letter === WORD_END) continue;
      letter = fromLeet(letter, before);
      before = letter;
      node = lexicon.step(node, letter) || (wordEnd && lexicon.step(wordEnd, letter));
      if (node === 0) break;
      wordEnd = lexicon.step(node, WORD_END);
      const found = lexicon.values[wordEnd] || lexicon.values[node];
      if (++length < SHORTEST_LOOSE_MATCH || !found) continue;
      value = found;
      this.matchEnd = at;
    }
    return value;
  }
}

/** The word after a run of single letters or one overlong word; `word` itself if it starts neither. */
function looseRunEnd(sentence: Sentence, word: number): number {
  const length = sentence.lengthOf(word);
  if (length > 1 && length < RUN_TOGETHER) return word;
  const { traits, count } = sentence;
  if (length > 1) return ((traits[word] as number) & (LATIN | DIGIT)) === LATIN ? word + 1 : word;
  if (!((traits[word] as number) & LATIN)) return word;
  let end = word;
  while (end < count && sentence.lengthOf(end) === 1 && (traits[end] as number) & (LATIN | DIGIT))
    end++;
  return end - word > SHORTEST_LOOSE_MATCH ? end : word;
}
