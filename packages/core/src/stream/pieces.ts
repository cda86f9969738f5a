// A reply's text goes from guard to guard as pieces, which say what is prose and what is JSON.
import { HIDDEN_STEP, keyNamer, ROOT_PATH } from '../json/path.js';

/** Where a value stands in a reply's JSON. A key shares the place of its value. */
export class JsonPlace {
  /** A guard has objected to the key that leads here. */
  isHidden = false;
  readonly parent: JsonPlace | undefined;
  readonly #step: string;

  constructor(parent?: JsonPlace, step = ROOT_PATH) {
    this.parent = parent;
    this.#step = step;
  }

  /** The path for events, without the keys that a guard objected to. */
  get path(): string {
    return (this.parent?.path ?? '') + (this.isHidden ? HIDDEN_STEP : this.#step);
  }

  get fullPath(): string {
    return (this.parent?.fullPath ?? '') + this.#step;
  }
}

/** A key, a string or a number in a reply's JSON. */
export interface ReplyField {
  readonly place: JsonPlace;
  readonly key: string | undefined;
  readonly part: 'key' | 'number' | undefined;
  /** A key or a number as the model wrote it. */
  readonly original: string | undefined;
  label: string | undefined;
}

export interface Piece {
  /** `content` is a part of a field's text, and `end` is an empty piece after the last such part. */
  readonly kind: 'prose' | 'syntax' | 'content' | 'end';
  readonly written: string;
  /** It differs from `written` only if the piece is one escape, such as `\n`. */
  readonly text: string;
  /** As it is written, but without an escape that JSON does not need, such as `\u0040`. */
  readonly readable: string;
  readonly field: ReplyField | undefined;
}

/** Takes pieces and gives those that may go on. With `last`, it holds nothing back. */
export type PieceStep = (pieces: readonly Piece[], last: boolean) => readonly Piece[];

export function pieceOf(
  kind: Piece['kind'],
  written: string,
  field?: ReplyField,
  text = written,
): Piece {
  const readable = text === written ? text : JSON.stringify(text).slice(1, -1);
  return { kind, written, text, readable, field };
}

export const isEscape = ({ text, written }: Piece): boolean => text.length !== written.length;

const ESCAPE_OR_RUN = /\\u.{4}|\\.|[^\\]+/g;

/** The pieces that write a new text in a field, or in prose if there is no field. */
export function piecesFor(text: string, field: ReplyField | undefined): Piece[] {
  if (text === '') return [];
  if (!field || field.part === 'number') return [pieceOf(field ? 'content' : 'prose', text, field)];
  const parts = JSON.stringify(text).slice(1, -1).match(ESCAPE_OR_RUN) ?? [];
  return parts.map((part) => pieceOf('content', part, field, JSON.parse(`"${part}"`)));
}

/** The keys that one object has been given so far. */
interface ObjectKeys {
  readonly uniqueName: (wanted: string) => string;
  /** What was added to a key to make it unique, by the key's original and its edited text. */
  readonly suffixes: Map<string, string>;
}

/** Turns pieces back into text. An edited number becomes a string, and edited keys stay distinct. */
export function pieceWriter(): (pieces: readonly Piece[]) => string {
  const keysByObject = new WeakMap<JsonPlace, ObjectKeys>();
  let fieldText = '';

  /** A key that the model repeated stays repeated. Keys that only became equal are numbered. */
  function suffixOfKey({ place, original }: ReplyField, edited: string): string {
    const object = place.parent as JsonPlace;
    const keys = keysByObject.get(object) ?? { uniqueName: keyNamer(), suffixes: new Map() };
    keysByObject.set(object, keys);
    const identity = JSON.stringify([original, edited]);
    const suffix = keys.suffixes.get(identity) ?? keys.uniqueName(edited).slice(edited.length);
    keys.suffixes.set(identity, suffix);
    return suffix;
  }

  function write({ kind, written, text, field }: Piece): string {
    if (!field?.part) return written;
    if (kind === 'content') {
      fieldText += text;
      return field.part === 'key' ? written : '';
    }
    const edited = fieldText;
    fieldText = '';
    if (field.part === 'key') return suffixOfKey(field, edited);
    return edited === field.original ? edited : JSON.stringify(edited);
  }

  return (pieces) => {
    let text = '';
    for (const piece of pieces) text += write(piece);
    return text;
  };
}
