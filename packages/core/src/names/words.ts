import {
  CASELESS,
  DIGIT,
  hashOf,
  IGNORED,
  isLetter,
  kindOf,
  LOWER,
  OTHER,
  UPPER,
} from './characters.js';

/** How a word is written. The shapes up to `caseless` can be part of a name. */
export const Shape = {
  lower: 0,
  capitalised: 1,
  upper: 2,
  initial: 3,
  /** `McKay`, `O'Neill`, `GitHub`. */
  innerCapital: 4,
  caseless: 5,
  camelCase: 6,
  number: 7,
  /** With digits, underscores or dots in it, or a piece of a URL. */
  identifier: 8,
  email: 9,
  /** No word: the edge of the text, or a break in a very long gap. */
  none: 10,
} as const;

export interface Word {
  readonly text: string;
  /** Counted from the start of the stream. */
  readonly start: number;
  readonly hash: number;
  readonly shape: number;
  /** The spaces and punctuation before it. Layout tags and escapes stand as what they show. */
  readonly gap: string;
}

// These limits bound what a stream holds back.
const LONGEST_WORD = 48;
const LONGEST_GAP = 48;
const LONGEST_MARKUP = 160;

const TAG_NAME =
  '(t[dhr]|tbody|thead|table|d[dtl]|div|span|label|strong|em|br|li|[uo]l|h[1-6]|[pbiu])';
const LAYOUT_TAG = new RegExp(
  `<(/?)${TAG_NAME}(?: (?:class|style|scope|align|colspan)="[^"<>\\n]*")* ?/?>`,
  'iy',
);
const OPEN_TAG = new RegExp(`</?(?:[a-z\\d]{0,6}/?|${TAG_NAME} (?:/|[acs][^<>\\n]*)?)$`, 'iy');
const INLINE_TAG = /^(?:span|label|strong|em|[biu])$/;

function shownFor(isClosing: boolean, name: string): string {
  if (INLINE_TAG.test(name)) return '';
  if (name === 'td' || name === 'th') return isClosing ? '' : '|';
  if (name === 'dd') return isClosing ? '' : ':';
  return isClosing ? '' : '\n';
}

/** An apostrophe that starts another word, as in "Kim's", unlike that of "O'Neill". */
const CLITIC = /['’](?:[sdm]|ll|ve|re)(?!\p{L})/iuy;
const JOINER_REACH = 4;

const isApostrophe = (unit: number) => unit === 0x27 || unit === 0x2019;
const isJoiner = (unit: number) => unit === 0x2e || unit === 0x40 || isApostrophe(unit);

/** Whether the dot, `@` or apostrophe at `at` lies inside a word. "J.Smith" is two words. */
function joins(text: string, at: number): boolean {
  const unit = text.charCodeAt(at);
  const next = kindOf(text.charCodeAt(at + 1));
  if (unit === 0x2e) return next === LOWER || next === DIGIT;
  if (unit === 0x40) return next !== OTHER;
  CLITIC.lastIndex = at;
  return isLetter(next) && !CLITIC.test(text);
}

function shapeOf(word: string): number {
  let uppers = 0;
  let lowers = 0;
  let caseless = 0;
  let isIdentifier = false;
  for (let at = 0; at < word.length; at++) {
    const unit = word.charCodeAt(at);
    const kind = kindOf(unit);
    if (kind === LOWER) lowers++;
    else if (kind === UPPER) uppers++;
    else if (kind === CASELESS) caseless++;
    else if (unit === 0x40) return Shape.email;
    else if (kind === DIGIT || unit === 0x2e) isIdentifier = true;
  }
  if (uppers + lowers + caseless === 0) return Shape.number;
  if (isIdentifier) return Shape.identifier;
  if (uppers === 0) return lowers === 0 ? Shape.caseless : Shape.lower;
  if (lowers === 0) return uppers === 1 ? Shape.initial : Shape.upper;
  if (kindOf(word.charCodeAt(0)) === UPPER)
    return uppers === 1 ? Shape.capitalised : Shape.innerCapital;
  return /^.['’]/.test(word) ? Shape.innerCapital : Shape.camelCase;
}

/** Cuts a stream into words. The words are the same wherever the chunks end. */
export class WordReader {
  /** The offset of the first character that is in no word or gap yet. */
  position = 0;
  #unread = '';
  #gap = '';
  #gapLength = 0;
  #isInUrl = false;
  readonly #onWord: (word: Word) => void;

  constructor(onWord: (word: Word) => void) {
    this.#onWord = onWord;
  }

  read(chunk: string, last: boolean): void {
    const text = this.#unread + chunk;
    let at = 0;
    while (at < text.length) {
      const unit = text.charCodeAt(at);
      const kind = kindOf(unit);
      // An underscore before a word is Markdown's emphasis more often than part of a name.
      const isGap = kind === OTHER || kind === IGNORED || unit === 0x5f;
      const end = isGap ? this.#readGap(text, at, last) : this.#readWord(text, at, last);
      if (end === at) break;
      at = end;
    }
    this.#unread = text.slice(at);
    this.position += at;
    if (last) this.#emit('', this.position, Shape.none);
  }

  #emit(text: string, start: number, shape: number): void {
    const gap = this.#gap;
    this.#gap = '';
    this.#gapLength = 0;
    this.#onWord({ text, start, hash: hashOf(text), shape, gap });
  }

  /** Reads one piece of a gap. Gives its end, or `at` if more text is needed. */
  #readGap(text: string, at: number, last: boolean): number {
    let shown = text[at] as string;
    let end = at + 1;
    if (shown === '<') {
      const markup = text.slice(at, at + LONGEST_MARKUP);
      OPEN_TAG.lastIndex = 0;
      if (!last && markup.length < LONGEST_MARKUP && OPEN_TAG.test(markup)) return at;
      LAYOUT_TAG.lastIndex = 0;
      const [tag, slash, name] = LAYOUT_TAG.exec(markup) ?? [];
      if (tag && name) {
        shown = shownFor(slash === '/', name.toLowerCase());
        end = at + tag.length;
      }
    } else if (shown === '\\') {
      if (!last && at + 3 > text.length) return at;
      // JSON inside text writes a line break as `\n`, but `\new` is more likely part of a path.
      const letter = text[at + 1];
      if (
        (letter === 'n' || letter === 'r' || letter === 't') &&
        kindOf(text.charCodeAt(at + 2)) !== LOWER
      ) {
        shown = letter === 't' ? '\t' : letter === 'n' ? '\n' : '';
        end++;
      } else if (letter === '"') shown = '';
    } else if (shown === '\r' || kindOf(text.charCodeAt(at)) === IGNORED) shown = '';
    else if (shown > '~') shown = plainMark(shown);

    this.#gap += shown;
    this.#gapLength += end - at;
    if (this.#isInUrl) this.#isInUrl = !/[\s"<>)|,]/.test(shown);
    else if (shown === '/') this.#isInUrl = this.#gap.endsWith('://');
    if (this.#gapLength >= LONGEST_GAP) this.#emit('', this.position + end, Shape.none);
    return end;
  }

  /** Reads one word. Gives its end, or `start` if more text is needed. */
  #readWord(text: string, start: number, last: boolean): number {
    const limit = start + LONGEST_WORD;
    let end = start + 1;
    for (; end < limit; end++) {
      if (end === text.length && !last) return start;
      const unit = text.charCodeAt(end);
      if (kindOf(unit) !== OTHER) continue;
      if (!isJoiner(unit)) break;
      if (!last && end + (isApostrophe(unit) ? JOINER_REACH : 2) > text.length) return start;
      if (!joins(text, end)) break;
    }
    const isCutOff = end === limit;
    while (text.charCodeAt(end - 1) === 0x5f) end--;
    const word = text.slice(start, end);
    this.#emit(
      word,
      this.position + start,
      this.#isInUrl || isCutOff ? Shape.identifier : shapeOf(word),
    );
    return end;
  }
}

const PLAIN_MARKS: Readonly<Record<string, string>> = {
  '“': '"',
  '”': '"',
  '„': '"',
  '«': '"',
  '»': '"',
  '‘': "'",
  '’': "'",
  '‐': '-',
  '‑': '-',
  '–': '—',
  '│': '|',
  '、': ',',
};

function plainMark(mark: string): string {
  if (/\s/.test(mark)) return ' ';
  if (mark >= '！' && mark <= '～') return String.fromCharCode(mark.charCodeAt(0) - 0xfee0);
  // All emoji read alike.
  return PLAIN_MARKS[mark] ?? (mark >= '\u2600' && mark !== '。' ? '☺' : mark);
}
