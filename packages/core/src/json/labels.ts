import { type KeyRole, NO_ROLE, roleOfKey, SURE_NAME_RANK } from './key-roles.js';

/** The label of each value in the data of a Kubernetes Secret. */
const SECRET_LABEL = 'secret';
const SECRET_TYPE = /^(?:Opaque$|(?:bootstrap\.)?kubernetes\.io\/)/;
const BASE64 = /^[A-Za-z\d+/]{6,}={0,2}$/;

const LONGEST_LABEL = 128;
const MOST_CACHED_ROLES = 1000;
const HEADER_CELL = /^(?!.*\d{3})[\p{L}_#][\p{L}\p{M}\d _.()/#%'-]{0,47}$/u;
const FLAG = /^--?([A-Za-z][\w-]{2,47})$/;
const SHORT_FLAG = /^-[A-Za-z]$/;
/** Two columns under a header look like a list of pairs. A first cell like this marks a pair. */
const PAIR_NAME =
  /pass(?:w|phrase|code|$)|pwd|secret|token|key$|auth|cookie|session|credential|ssn|phone|card|birth|host|url/i;

/** Words are counted by what ends them, also in scripts that have no spaces. */
export const WORD_END = /[\s、。，]/;
const EIGHT_WORDS = /^(?:[^\s、。，]*[\s、。，]){8}/;

/** Running text takes no label from what follows it, so that a stream need not hold it back. */
export const isRunningText = (text: string): boolean => EIGHT_WORDS.test(text);

// What a value waits for. A number from 0 up is the column whose header it waits for.
const NAME = -1;
const SECRET_KIND = -2;

/** An object or an array that is being read. */
class Container {
  readonly parent: Container | undefined;
  readonly isArray: boolean;
  /** How many values have been read in it. */
  length = 0;

  // For an object:
  key = '';
  role = NO_ROLE;
  name: string | undefined = undefined;
  nameRank = 0;
  /** It is `undefined` until the object has said what kind it is. */
  isSecret: boolean | undefined = undefined;
  /** Pairs of a field and what it waits for. */
  waiting: number[] | undefined = undefined;

  /** An object's list of columns, or the header row of an array of rows. */
  columns: readonly (string | undefined)[] | undefined = undefined;

  // For an array:
  /** Its items as names, for as long as they may turn out to be the columns of a table. */
  names: (string | undefined)[] | undefined = undefined;
  previousItem: string | undefined = undefined;
  firstItem: string | undefined = undefined;

  constructor(parent: Container | undefined, isArray: boolean) {
    this.parent = parent;
    this.isArray = isArray;
  }
}

/**
 * Works out the name that a sibling field or a column header gives to each value. It reads JSON once
 * from start to end, so whole and streamed JSON get the same labels.
 */
export class Labeller {
  /** The label of the value that has begun, as far as the JSON before it says. */
  label: string | undefined;
  readonly #settle: (field: number, label: string | undefined) => void;
  readonly #roles = new Map<string, KeyRole>();
  #current: Container | undefined;
  /** The object in which a later member may still label the value that has begun. */
  #waitsIn: Container | undefined;
  #waitsFor = NAME;

  /** `settle` is called once for each field that had to wait, with its new label if it has one. */
  constructor(settle: (field: number, label: string | undefined) => void) {
    this.#settle = settle;
  }

  /** Whether later JSON may still change `label`. */
  get mayWait(): boolean {
    return this.#waitsIn !== undefined;
  }

  open(isArray: boolean): void {
    const parent = this.#current;
    const opened = new Container(parent, isArray);
    if (isArray && parent && (parent.isArray ? parent.length === 0 : parent.role.isColumns)) {
      opened.names = [];
    }
    // The API leaves out the `kind` of each item in a `SecretList`.
    if (parent?.isArray && parent.parent?.key === 'items' && parent.parent.isSecret) {
      opened.isSecret = true;
    }
    this.#current = opened;
  }

  close(): void {
    const closed = this.#current as Container;
    const { parent, names } = closed;
    this.#current = parent;
    if (closed.waiting) this.#settleWaiting(closed, true);
    if (!parent) return;
    parent.length++;
    parent.previousItem = undefined;
    parent.names?.push(closed.isArray ? undefined : closed.name);
    if (!names?.some((name) => name !== undefined)) return;
    if (parent.isArray && !names.every((name) => name === '' || HEADER_CELL.test(name ?? '')))
      return;
    const areFirst = !parent.columns;
    parent.columns = names;
    if (parent.waiting && areFirst) this.#settleWaiting(parent, false);
  }

  key(key: string, role = this.#roleOf(key)): void {
    const object = this.#current as Container;
    object.key = key;
    object.role = role;
  }

  /** A string, a number or a literal begins. This sets `label` and `mayWait`. */
  beginValue(): void {
    this.label = undefined;
    this.#waitsIn = undefined;
    const container = this.#current;
    if (!container) return;
    if (container.isArray) this.#labelItem(container);
    else this.#labelMember(container);
  }

  /** The value has ended. `text` is given for a string. Returns whether it waits for `settle`. */
  endValue(field: number | undefined, text?: string): boolean {
    const container = this.#current;
    if (!container) return false;
    const waitsIn = this.#waitsIn;
    const waits =
      waitsIn !== undefined && field !== undefined && this.#isWorthWaiting(waitsIn, text);
    if (waits) {
      waitsIn.waiting ??= [];
      waitsIn.waiting.push(field, this.#waitsFor);
    }
    const name = text !== undefined && text.length <= LONGEST_LABEL ? text : undefined;
    if (container.isArray) this.#noteItem(container, name);
    else if (name) this.#noteMember(container, name);
    container.length++;
    return waits;
  }

  /** The JSON has broken off, so no later label will come. */
  closeAll(): void {
    while (this.#current) this.close();
  }

  #roleOf(key: string): KeyRole {
    let role = this.#roles.get(key);
    if (role) return role;
    role = roleOfKey(key);
    if (this.#roles.size < MOST_CACHED_ROLES) this.#roles.set(key, role);
    return role;
  }

  #wait(object: Container, what: number): void {
    this.#waitsIn = object;
    this.#waitsFor = what;
  }

  #takeNameOf(object: Container): void {
    this.label = object.name;
    if (object.nameRank < SURE_NAME_RANK) this.#wait(object, NAME);
  }

  #labelMember(object: Container): void {
    const { parent } = object;
    const isData = parent !== undefined && (parent.key === 'data' || parent.key === 'stringData');
    if (isData && parent.isSecret) this.label = SECRET_LABEL;
    else if (object.role.isValue) {
      // OpenTelemetry wraps a value in an object that gives its type: `value: { stringValue }`.
      const isWrapper = parent?.role.isValue && object.length === 0 && object.key.endsWith('Value');
      this.#takeNameOf(isWrapper ? parent : object);
    } else if (isData && parent.isSecret === undefined) this.#wait(parent, SECRET_KIND);
  }

  #labelItem(array: Container): void {
    const { parent, previousItem, length: index } = array;
    if (parent?.isArray) this.#labelCell(array, parent);
    else if (parent?.role.isRows && parent.columns) this.label = parent.columns[index];
    else if (parent?.role.isValue) this.#takeNameOf(parent);
    if (previousItem?.[0] !== '-') return;
    this.label ??= FLAG.exec(previousItem)?.[1];
    // What a flag of one letter means depends on the program, as in `curl -u`.
    if (SHORT_FLAG.test(previousItem)) this.label ??= `${array.firstItem ?? ''} ${previousItem}`;
  }

  #labelCell(row: Container, rows: Container): void {
    const { length: index, previousItem } = row;
    const table = rows.parent?.role.isRows ? rows.parent : undefined;
    const columns = table?.columns ?? rows.columns;
    if (table && !table.columns) this.#wait(table, index);
    const header = columns?.[index];
    const mayBePairs = !columns || (columns.length === 2 && !table?.columns);
    if (header && row.name && this.#roleOf(header).isValue) this.label = row.name;
    else if (index === 1 && mayBePairs && (!header || PAIR_NAME.test(previousItem ?? ''))) {
      this.label = previousItem;
    } else this.label = header;
  }

  #isWorthWaiting(object: Container, text: string | undefined): boolean {
    if (text === undefined) return this.#waitsFor !== SECRET_KIND;
    if (isRunningText(text)) return false;
    if (this.#waitsFor !== SECRET_KIND || object.key === 'stringData') return true;
    return text.length % 4 === 0 && BASE64.test(text);
  }

  #noteItem(array: Container, name: string | undefined): void {
    array.previousItem = name;
    if (array.length === 0) array.firstItem = name;
    const rows = array.parent?.isArray ? array.parent : undefined;
    // A header row holds nothing but names.
    if (rows && name === undefined) array.names = undefined;
    array.names?.push(name);
    if (!rows || !name) return;
    const header = (rows.parent?.columns ?? rows.columns)?.[array.length];
    if (header) this.#noteName(array, name, this.#roleOf(header).nameRank);
  }

  #noteMember(object: Container, text: string): void {
    const { key, isSecret, nameRank } = object;
    if (key === 'kind') object.isSecret ||= text === 'Secret' || text === 'SecretList';
    else if (key === 'type' && SECRET_TYPE.test(text)) object.isSecret = true;
    this.#noteName(object, text, object.role.nameRank);
    const hasLearned = object.isSecret !== isSecret || object.nameRank !== nameRank;
    if (object.waiting && hasLearned) this.#settleWaiting(object, false);
  }

  #noteName(container: Container, name: string, rank: number): void {
    if (rank <= container.nameRank) return;
    container.name = name;
    container.nameRank = rank;
  }

  /** Settles the fields whose label is now known, or all of them if the object has ended. */
  #settleWaiting(object: Container, hasEnded: boolean): void {
    const { waiting = [], columns, isSecret } = object;
    const hasName = object.nameRank >= SURE_NAME_RANK;
    const stillWaiting: number[] = [];
    for (let index = 0; index < waiting.length; index += 2) {
      const field = waiting[index] as number;
      const what = waiting[index + 1] as number;
      if (what === NAME && (hasName || hasEnded)) this.#settle(field, object.name);
      else if (what === SECRET_KIND && (isSecret !== undefined || hasEnded)) {
        this.#settle(field, isSecret ? SECRET_LABEL : undefined);
      } else if (what >= 0 && (columns || hasEnded)) this.#settle(field, columns?.[what]);
      else stillWaiting.push(field, what);
    }
    object.waiting = stillWaiting.length > 0 ? stillWaiting : undefined;
  }
}
