import type { GuardInput } from '../../../contract/guard.js';
import { siblingNamesBefore } from '../../labels/siblings.js';
import { columnAt, HEADER_REACH } from '../../labels/table.js';
import { LINE_PREFIX } from '../../reading/line-prefix.js';
import { type CodeKind, CodeReader, type Fence } from './code.js';
import {
  CUE_REACH,
  isDenial,
  type Label,
  labelAcrossMarkup,
  labelBefore,
  type Mentions,
  mentionsBefore,
} from './cues.js';
import { advance, type Column, type TablePlace } from './table.js';
import type { Topic } from './vocabulary.js';
import { isLower, wordBefore } from './words.js';

/** The most characters before a value that a `Context` reads. */
export const CONTEXT_REACH = HEADER_REACH + 1;

const CELL_OPENING = new RegExp(
  `(?<=(?:^|[\\n,;|│\\t(]| {2}|\\n${LINE_PREFIX}) {0,40}(?:N'|["'\`*]{0,2}))`,
  'y',
);
// The qualifiers that X12 puts before a telephone number and a social security number.
const X12_QUALIFIER = /(?<=\*(?:(TE|FX|HP|WP|CP)|SY|34)\*)/y;

/** The number of an account or a wallet may be that of a card or a telephone. */
const HOLDS_MANY_THINGS: readonly (Topic | undefined)[] = ['ACCOUNT', 'CRYPTO_WALLET'];

const labelOfName = (name: string) => labelBefore(`${name}:`, name.length + 1);

/** A key such as `number` takes its meaning from the keys above it. */
function labelOfKey(key: string, path: string): Label | undefined {
  const lastWord = wordBefore(key, key.length, 0);
  return lastWord && !lastWord.meaning ? undefined : labelOfName(`${path} ${key}`);
}

/** Says what surrounds a candidate: the words before it, its column's header, or its field's name. */
export class Context {
  readonly text: string;
  readonly #input: GuardInput;
  readonly #from: number;
  readonly #tableAtFrom: TablePlace;
  #table: TablePlace;
  #tableAt: number;
  readonly #fenceAtFrom: Fence;
  #codeReader: CodeReader | undefined;

  #start = -1;
  #isAfterWord = false;
  // `null` until asked for: most candidates are settled by their shape alone.
  #label: Label | undefined | null = null;
  #mentions: Mentions | undefined;

  constructor(text: string, from: number, table: TablePlace, input: GuardInput, fence?: Fence) {
    this.text = text;
    this.#input = input;
    this.#from = from;
    this.#tableAtFrom = table;
    this.#table = table;
    this.#tableAt = from;
    this.#fenceAtFrom = fence;
  }

  /** Where the candidate starts. */
  get start(): number {
    return this.#start;
  }

  moveTo(start: number): void {
    if (start === this.#start) return;
    this.#start = start;
    const { text } = this;
    this.#isAfterWord =
      start > 1 && text.charCodeAt(start - 1) === 0x20 && isLower(text.charCodeAt(start - 2));
    this.#label = null;
    this.#mentions = undefined;
  }

  /** What the candidate is called. */
  get label(): Topic | undefined {
    return this.#knownLabel()?.topic;
  }

  /** Whether it has a label that names it, rather than one that only leads up to it. */
  get isNamed(): boolean {
    return this.#knownLabel()?.isTight === true;
  }

  /** What kind of code the candidate stands in, if any. */
  get code(): CodeKind | undefined {
    this.#codeReader ??= new CodeReader(this.text, this.#from, this.#fenceAtFrom);
    return this.#codeReader.kindAt(this.#start);
  }

  /** Whether it is named as anything but `topic`. */
  isCalledOtherThan(topic: Topic): boolean {
    return this.isNamed && this.label !== topic && !HOLDS_MANY_THINGS.includes(this.label);
  }

  /** Like `isCalledOtherThan`, but yields to a label for `topic` close by: "SSN or other ID: ". */
  rulesOut(topic: Topic): boolean {
    if (!this.isCalledOtherThan(topic)) return false;
    return !this.#readMentions().ownCues.some((cue) => cue.topic === topic && cue.role === 'label');
  }

  /** Whether `topic` comes up at all shortly before it. */
  mentions(topic: Topic): boolean {
    return this.#readMentions().cues.some((cue) => cue.topic === topic);
  }

  /** Whether `topic` comes up in the words that lead to it: "call the branch at ". */
  suggests(topic: Topic): boolean {
    const { ownCues, leadsIn } = this.#readMentions();
    return leadsIn && ownCues.some((cue) => cue.topic === topic);
  }

  /** Whether `topic` is the last thing named in those words: "SSN of the spouse: ". */
  isNear(topic: Topic): boolean {
    const { ownCues, leadsIn } = this.#readMentions();
    return leadsIn && ownCues.find(({ role }) => role === 'label')?.topic === topic;
  }

  /** Whether a sticky look-behind holds at the candidate's start. */
  follows(lookbehind: RegExp): boolean {
    lookbehind.lastIndex = this.#start;
    return lookbehind.test(this.text);
  }

  /**
   * `follows`, for a look-behind that wants a digit, a capital or punctuation just before the
   * candidate. It is not even tried in the commonest place, after a word and a space.
   */
  followsMark(lookbehind: RegExp): boolean {
    return !this.#isAfterWord && this.follows(lookbehind);
  }

  #knownLabel(): Label | undefined {
    if (this.#label === null) this.#label = this.#readLabel();
    return this.#label;
  }

  #readLabel(): Label | undefined {
    const { text, start } = this;
    if (this.#opensJsonValue()) {
      const { label, key, path = '' } = this.#input;
      const bySibling = label === undefined ? undefined : labelOfName(label);
      return bySibling ?? (key === undefined ? undefined : labelOfKey(key, path));
    }
    if (this.#isAfterWord) return labelBefore(text, start);
    if (text[start - 1] === '*') {
      X12_QUALIFIER.lastIndex = start;
      const qualifier = X12_QUALIFIER.exec(text);
      if (qualifier) return { topic: qualifier[1] ? 'PHONE' : 'SSN', isTight: true };
    }
    const column = this.#column();
    if (column && (column.label || this.#table.cell === 0)) return column.label;
    return this.#siblingLabel() ?? labelBefore(text, start) ?? labelAcrossMarkup(text, start);
  }

  /** What another field of the same record, in YAML or in JSON inside a text, calls the candidate. */
  #siblingLabel(): Label | undefined {
    const labels = siblingNamesBefore(this.text, this.#start)?.map(labelOfName);
    return labels?.find((label) => label && !isDenial(label.topic));
  }

  #readMentions(): Mentions {
    if (this.#mentions) return this.#mentions;
    if (this.#opensJsonValue()) {
      const field = `${this.#input.key ?? ''} ${this.#input.label ?? ''}`.trimEnd();
      this.#mentions = mentionsBefore(`${field}:`, field.length + 1);
    } else {
      this.#mentions = this.#column() ?? mentionsBefore(this.text, this.#start);
    }
    return this.#mentions;
  }

  /** Whether the text is a JSON value with a name, and no word in it stands before the candidate. */
  #opensJsonValue(): boolean {
    const { key, label } = this.#input;
    if ((key === undefined && label === undefined) || this.#start > CUE_REACH) return false;
    return !wordBefore(this.text, this.#start, 0);
  }

  /** The column, if the candidate opens a cell. */
  #column(): Column | undefined {
    if (!this.followsMark(CELL_OPENING)) return undefined;
    if (this.#start < this.#tableAt) {
      this.#table = this.#tableAtFrom;
      this.#tableAt = this.#from;
    }
    this.#table = advance(this.#table, this.text, this.#tableAt, this.#start);
    this.#tableAt = this.#start;
    return columnAt(this.#table);
  }
}
