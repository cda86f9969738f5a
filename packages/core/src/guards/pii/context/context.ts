import type { GuardInput } from '../../../contract/guard.js';
import {
  CUE_REACH,
  type Label,
  labelAcrossMarkup,
  labelBefore,
  type Mentions,
  mentionsBefore,
} from './cues.js';
import { advance, type Column, columnAt, HEADER_REACH, type TablePlace } from './table.js';
import type { Topic } from './vocabulary.js';
import { wordBefore } from './words.js';

/** The most characters before a value that a `Context` reads. */
export const CONTEXT_REACH = HEADER_REACH + 1;

const CELL_OPENING = /(?<=(?:^|[\n,;|\t(]) {0,40}(?:N'|["'`*]{0,2}))/y;
// The qualifiers that X12 puts before a telephone number and a social security number.
const X12_QUALIFIER = /(?<=\*(?:(TE|FX|HP|WP|CP)|SY|34)\*)/y;

/** Says what surrounds a candidate: the words before it, its column's header, or its JSON key. */
export class Context {
  readonly text: string;
  readonly #input: GuardInput;
  readonly #from: number;
  readonly #tableAtFrom: TablePlace;
  #table: TablePlace;
  #tableAt: number;

  #start = -1;
  // `null` until asked for: most candidates are settled by their shape alone.
  #label: Label | undefined | null = null;
  #mentions: Mentions | undefined;

  constructor(text: string, from: number, table: TablePlace, input: GuardInput) {
    this.text = text;
    this.#input = input;
    this.#from = from;
    this.#tableAtFrom = table;
    this.#table = table;
    this.#tableAt = from;
  }

  /** Where the candidate starts. */
  get start(): number {
    return this.#start;
  }

  moveTo(start: number): void {
    if (start === this.#start) return;
    this.#start = start;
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

  /** Whether it is named as anything but `topic`. An account number may be many things. */
  isCalledOtherThan(topic: Topic): boolean {
    return this.isNamed && this.label !== topic && this.label !== 'ACCOUNT';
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

  #knownLabel(): Label | undefined {
    if (this.#label === null) this.#label = this.#readLabel();
    return this.#label;
  }

  #readLabel(): Label | undefined {
    const { text, start } = this;
    const key = this.#key();
    if (key !== undefined) {
      const field = `${this.#input.path ?? ''} ${key}:`;
      return labelBefore(field, field.length);
    }
    if (text[start - 1] === '*') {
      X12_QUALIFIER.lastIndex = start;
      const qualifier = X12_QUALIFIER.exec(text);
      if (qualifier) return { topic: qualifier[1] ? 'PHONE' : 'SSN', isTight: true };
    }
    const column = this.#column();
    if (column && (column.label || this.#table.cell === 0)) return column.label;
    return labelBefore(text, start) ?? labelAcrossMarkup(text, start);
  }

  #readMentions(): Mentions {
    if (this.#mentions) return this.#mentions;
    const key = this.#key();
    this.#mentions =
      key === undefined
        ? (this.#column() ?? mentionsBefore(this.text, this.#start))
        : mentionsBefore(`${key}:`, key.length + 1);
    return this.#mentions;
  }

  /** The JSON key, if no word stands between it and the candidate. */
  #key(): string | undefined {
    const { key } = this.#input;
    if (key === undefined || this.#start > CUE_REACH) return undefined;
    return wordBefore(this.text, this.#start, 0) ? undefined : key;
  }

  /** The column, if the candidate opens a cell. */
  #column(): Column | undefined {
    if (!this.follows(CELL_OPENING)) return undefined;
    if (this.#start < this.#tableAt) {
      this.#table = this.#tableAtFrom;
      this.#tableAt = this.#from;
    }
    this.#table = advance(this.#table, this.text, this.#tableAt, this.#start);
    this.#tableAt = this.#start;
    return columnAt(this.#table);
  }
}
