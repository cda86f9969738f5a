import type { Limits } from '../json/document.js';
import { isRunningText, Labeller, WORD_END } from '../json/labels.js';
import { type LimitExceeded, tooDeep, tooMany } from '../json/lossless.js';
import { pathStep } from '../json/path.js';
import { matchAt } from '../support/text.js';
import { JsonPlace, type Piece, pieceOf, type ReplyField } from './pieces.js';

const SPACE = /[ \t\r\n]+/y;
const PLAIN_RUN = /[^"\\]+/y;
const ESCAPE =
  /\\(?:u[dD][89abAB][\da-fA-F]{2}\\u[dD][c-fC-F][\da-fA-F]{2}|u[\da-fA-F]{4}|["\\/bfnrt])/y;
/** An escape that the next chunk may complete, or the first half of an escaped surrogate pair. */
const OPEN_ESCAPE = /(?:\\u[dD][89abAB][\da-fA-F]{2})?(?:\\(?:u[\da-fA-F]{0,3})?)?$/y;

// A number counts only before a comma or a closing bracket: `[555 123 4567]` is not three numbers.
const SCALAR =
  /(?:-?(?:0|[1-9]\d{0,99})(?:\.\d{1,99})?(?:[eE][+-]?\d{1,9})?|true|false|null)(?=\s{0,200}[,\]}])/y;
const OPEN_SCALAR = /(?:[-\d][\d.eE+-]{0,220}|[tfn][a-z]{0,4})\s{0,200}$/y;

interface Container {
  readonly closer: ']' | '}';
  readonly place: JsonPlace;
  index: number;
  /** The nearest key above the value that is being read, and that value's place. */
  key: string | undefined;
  valuePlace: JsonPlace;
}

type Expected = 'value' | 'key' | 'colon' | 'comma' | 'string';

/** What the readers of one reply share. */
export interface ReadingLimits {
  readonly limits: Limits;
  /** Called for JSON past the limits. If it does not throw, the rest is read as prose. */
  onLimit(exceeded: LimitExceeded): void;
}

/**
 * Reads one JSON value in a reply, chunk by chunk. The pieces are the same however the text is cut.
 * Where the text stops being JSON the reader stops, and the rest is prose.
 */
export class JsonReader {
  /** `complete` means that the value was closed, and `broken` that the JSON stopped before that. */
  state: 'reading' | 'complete' | 'broken' = 'reading';
  readonly #options: ReadingLimits;
  readonly #containers: Container[] = [];
  readonly #labeller = new Labeller((id, label) => this.#settle(id, label));
  #expected: Expected = 'value';
  #valueCount = 0;
  #pieces: Piece[] = [];
  /** Opening brackets with no value after them yet. In `[EMAIL_1]` they turn out to be prose. */
  #unconfirmed = '';
  /** The fields whose label may still come, oldest first, each with the index of its first piece. */
  readonly #waiting = new Map<number, { field: ReplyField; firstPiece: number }>();
  #piecesTaken = 0;
  /** The string that is being read. A key has no field until it is complete. */
  #string: { field: ReplyField | undefined; text: string; keyParts: Piece[] } | undefined;

  constructor(options: ReadingLimits) {
    this.#options = options;
  }

  /** Reads from `start`, and gives the index of what it cannot use or cannot decide on yet. */
  read(input: string, start: number, last: boolean): number {
    let at = start;
    while (at < input.length && this.state === 'reading') {
      const next =
        this.#expected === 'string'
          ? this.#readInString(input, at, last)
          : this.#readToken(input, at, last);
      if (next === at) break;
      at = next;
    }
    if (last && this.state === 'reading') {
      if (this.#string) this.#endString('');
      this.#breakOff();
    }
    return at;
  }

  /** The pieces that have been read, up to the first field that waits for its label. */
  take(): Piece[] {
    const [first] = this.#waiting.values();
    const count = first ? first.firstPiece - this.#piecesTaken : this.#pieces.length;
    this.#piecesTaken += count;
    return this.#pieces.splice(0, count);
  }

  #readToken(input: string, at: number, last: boolean): number {
    const space = matchAt(SPACE, input, at);
    if (space) {
      this.#addSyntax(space);
      return at + space.length;
    }
    const character = input.charAt(at);
    if (this.#accept(character)) return at + 1;
    if (this.state !== 'reading') return at;
    if (this.#expected === 'value') {
      const scalar = matchAt(SCALAR, input, at);
      if (scalar && this.#countValue()) return at + this.#addScalar(scalar);
      if (!scalar && !last && matchAt(OPEN_SCALAR, input, at)) return at;
    }
    this.#breakOff();
    return at;
  }

  /** Takes a bracket, a quote, a colon or a comma, if it may stand here. */
  #accept(character: string): boolean {
    const container = this.#containers.at(-1);
    const expected = this.#expected;
    if (character === '"' && expected === 'key') this.#startString(undefined);
    else if (character === '"' && expected === 'value' && this.#countValue())
      this.#startValueString();
    else if ((character === '[' || character === '{') && expected === 'value') {
      return this.#open(character);
    } else if (character === ':' && expected === 'colon') {
      this.#addSyntax(character);
      this.#expected = 'value';
    } else if (character === ',' && expected === 'comma' && container) {
      this.#addSyntax(character);
      this.#startMember(container);
    } else if (character === container?.closer && expected !== 'colon') this.#close(character);
    else return false;
    return true;
  }

  #open(opener: '[' | '{'): boolean {
    const { maxDepth } = this.#options.limits;
    if (this.#containers.length >= maxDepth) return this.#stopAtLimit(tooDeep(maxDepth));
    if (!this.#countValue()) return false;
    const { place, key } = this.#valueField(undefined);
    const closer = opener === '[' ? ']' : '}';
    const container: Container = { closer, place, index: 0, key, valuePlace: place };
    this.#containers.push(container);
    this.#labeller.open(opener === '[');
    this.#unconfirmed += opener;
    this.#startMember(container);
    return true;
  }

  #startMember(container: Container): void {
    this.#expected = container.closer === '}' ? 'key' : 'value';
    if (container.closer === '}') return;
    container.valuePlace = new JsonPlace(container.place, `[${container.index++}]`);
  }

  #close(closer: string): void {
    this.#addConfirmed(closer);
    this.#containers.pop();
    this.#labeller.close();
    this.#endValue();
  }

  #endValue(): void {
    this.#expected = 'comma';
    if (this.#containers.length === 0) this.state = 'complete';
  }

  #addScalar(written: string): number {
    if (/^[tfn]/.test(written)) {
      this.#addConfirmed(written);
      this.#labeller.endValue(undefined);
    } else {
      this.#addConfirmed('');
      const field = this.#beginValue(written);
      this.#pieces.push(pieceOf('content', written, field), pieceOf('end', '', field));
      if (!this.#labeller.endValue(this.#valueCount)) this.#waiting.delete(this.#valueCount);
    }
    this.#endValue();
    return written.length;
  }

  #startValueString(): void {
    this.#addConfirmed('"');
    this.#startString(this.#beginValue(undefined));
  }

  #startString(field: ReplyField | undefined): void {
    this.#string = { field, text: '', keyParts: [] };
    this.#expected = 'string';
  }

  #readInString(input: string, at: number, last: boolean): number {
    if (input[at] === '"') {
      this.#endString('"');
      return at + 1;
    }
    const plain = matchAt(PLAIN_RUN, input, at);
    if (plain) return at + this.#addToString(plain, plain);
    if (!last && matchAt(OPEN_ESCAPE, input, at)) return at;
    // A backslash that starts no escape stays as it is.
    const written = matchAt(ESCAPE, input, at) ?? '\\';
    return at + this.#addToString(written, written === '\\' ? written : JSON.parse(`"${written}"`));
  }

  #addToString(written: string, text: string): number {
    const string = this.#string;
    if (!string) return 0;
    string.text += text;
    (string.field ? this.#pieces : string.keyParts).push(
      pieceOf('content', written, string.field, text),
    );
    const waits = string.field !== undefined && this.#waiting.has(this.#valueCount);
    if (waits && WORD_END.test(text) && isRunningText(string.text)) {
      this.#waiting.delete(this.#valueCount);
    }
    return written.length;
  }

  #endString(quote: string): void {
    const { field, text = '', keyParts = [] } = this.#string ?? {};
    this.#string = undefined;
    this.#pieces.push(pieceOf('end', '', field ?? this.#addKey(text, keyParts)));
    if (quote) this.#addSyntax(quote);
    if (!field) this.#expected = 'colon';
    else {
      if (!this.#labeller.endValue(this.#valueCount, text)) this.#waiting.delete(this.#valueCount);
      if (quote) this.#endValue();
    }
  }

  #addKey(key: string, parts: readonly Piece[]): ReplyField {
    const object = this.#containers.at(-1) as Container;
    const place = new JsonPlace(object.place, pathStep(key));
    object.key = key;
    object.valuePlace = place;
    this.#labeller.key(key);
    const field: ReplyField = {
      place,
      key: undefined,
      part: 'key',
      original: key,
      label: undefined,
    };
    this.#addConfirmed('"');
    for (const part of parts) this.#pieces.push({ ...part, field });
    return field;
  }

  #valueField(number: string | undefined): ReplyField {
    const { valuePlace = new JsonPlace(), key } = this.#containers.at(-1) ?? {};
    const part = number === undefined ? undefined : 'number';
    return { place: valuePlace, key, part, original: number, label: undefined };
  }

  #beginValue(number: string | undefined): ReplyField {
    const field = this.#valueField(number);
    this.#labeller.beginValue();
    field.label = this.#labeller.label || undefined;
    const firstPiece = this.#piecesTaken + this.#pieces.length;
    if (this.#labeller.mayWait) this.#waiting.set(this.#valueCount, { field, firstPiece });
    return field;
  }

  #settle(id: number, label: string | undefined): void {
    const field = this.#waiting.get(id)?.field;
    if (field && label) field.label = label;
    this.#waiting.delete(id);
  }

  #addSyntax(written: string): void {
    if (this.#unconfirmed) this.#unconfirmed += written;
    else this.#pieces.push(pieceOf('syntax', written));
  }

  /** Adds syntax which shows that the brackets before it did open JSON. */
  #addConfirmed(written: string): void {
    const syntax = this.#unconfirmed + written;
    this.#unconfirmed = '';
    if (syntax) this.#pieces.push(pieceOf('syntax', syntax));
  }

  #countValue(): boolean {
    const { maxValues } = this.#options.limits;
    return ++this.#valueCount <= maxValues || this.#stopAtLimit(tooMany(maxValues));
  }

  #stopAtLimit(exceeded: LimitExceeded): false {
    this.#options.onLimit(exceeded);
    this.#breakOff();
    return false;
  }

  #breakOff(): void {
    if (this.#unconfirmed) this.#pieces.push(pieceOf('prose', this.#unconfirmed));
    this.#unconfirmed = '';
    this.#labeller.closeAll();
    this.state = 'broken';
  }
}
