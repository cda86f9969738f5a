import type { ConversationPart } from '@banister/core/internal';
import { isEncoded, isObject, isProtocol, isToken, type Json, stringOr } from './protocol.js';

/** Something in a body that is to be guarded, and the way to put the result back. */
export interface Piece extends ConversationPart {
  readonly callId?: string;
}

/** What reading a body has turned up. */
export class Reading {
  readonly pieces: Piece[] = [];
  /** What the app's developer wrote: system prompts, tool definitions, schemas. */
  readonly instructions: Piece[] = [];
  /** Each removes a copy of the text that cannot be redacted, such as log probabilities. */
  readonly erasers: (() => void)[] = [];
  /** The tool behind each call id, since a result does not name it. */
  readonly toolNames = new Map<unknown, string>();
  depth = 0;
}

/** Reads one field of an object. */
export type Rule = (holder: Json, key: string, reading: Reading) => void;

/** The known fields of an object. Any other is guarded, unless it belongs to the protocol. */
export type Shape = Readonly<Record<string, Rule | undefined>>;

/** Below this, a value goes to the engine whole, which has its own limit. */
const DEEPEST_SHAPE = 16;

function pieceAt(holder: Json, key: string, kind: Piece['kind'], tool?: Partial<Piece>): Piece {
  const replace = (value: unknown, withheld: boolean) => {
    // A note in place of an object or a list would no longer be valid in the dialect.
    const isMisfit = withheld && kind === 'text' && typeof holder[key] !== 'string';
    holder[key] = isMisfit ? undefined : value;
  };
  return { kind, value: holder[key], replace, ...tool };
}

/** Some fields of an object as one piece, so that their keys are guarded and serve as context. */
export function fieldsPiece(holder: Json, keys: readonly string[]): Piece {
  const fields = Object.fromEntries(keys.map((key) => [key, holder[key]]));
  const noted = (note: unknown) =>
    keys.filter((key) => isToken(key) && typeof fields[key] === 'string').map((key) => [key, note]);
  return {
    kind: 'text',
    value: fields,
    replace(value, withheld) {
      const next: Json = withheld ? Object.fromEntries(noted(value)) : (value as Json);
      for (const key of keys) if (!Object.hasOwn(next, key)) delete holder[key];
      // Defined rather than assigned, since a key may be `__proto__`.
      Object.defineProperties(holder, Object.getOwnPropertyDescriptors(next));
    },
  };
}

export function read(holder: Json, shape: Shape, reading: Reading, otherwise?: Rule): Reading {
  const unknown: string[] = [];
  for (const key of Object.keys(holder)) {
    const value = holder[key];
    const rule = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (rule && value !== null) rule(holder, key, reading);
    else if (isProtocol(key, value)) continue;
    else if (otherwise && typeof value === 'object' && isToken(key))
      otherwise(holder, key, reading);
    else unknown.push(key);
  }
  if (unknown.length > 0) reading.pieces.push(fieldsPiece(holder, unknown));
  return reading;
}

export const text: Rule = (holder, key, { pieces }) => {
  if (holder[key] !== '') pieces.push(pieceAt(holder, key, 'text'));
};

export const instructions: Rule = (holder, key, reading) => {
  reading.instructions.push(pieceAt(holder, key, 'text'));
};

/** A field that is guarded elsewhere. */
export const handled: Rule = () => {};

/** A string that a stream takes through a gate. Anything else in its place is guarded whole. */
export const streamed: Rule = (holder, key, reading) => {
  if (typeof holder[key] !== 'string') text(holder, key, reading);
};

export const logprobs: Rule = (holder, key, { erasers }) => {
  erasers.push(() => {
    holder[key] = Array.isArray(holder[key]) ? [] : null;
  });
};

/** An object or a list of objects, each with the shape that `shapeOf` gives. Else, text. */
export function nested(shapeOf: Shape | ((inner: Json) => Shape), otherwise?: Rule): Rule {
  return (holder, key, reading) => {
    const value = holder[key];
    const items: unknown[] = Array.isArray(value) ? value : [value];
    if (reading.depth >= DEEPEST_SHAPE || !items.some(isObject)) {
      if (items.length > 0) text(holder, key, reading);
      return;
    }
    reading.depth++;
    items.forEach((item, index) => {
      if (!isObject(item)) text(items as unknown as Json, String(index), reading);
      else read(item, typeof shapeOf === 'function' ? shapeOf(item) : shapeOf, reading, otherwise);
    });
    reading.depth--;
  };
}

/** A provider's own data, with protocol fields at any depth. */
export const metadata: Rule = (holder, key, reading) =>
  nested({ logprobs }, metadata)(holder, key, reading);

/** An image, a sound or a file, inline or by address. */
export const media: Rule = (holder, key, reading) => {
  if (!isEncoded(holder[key])) {
    nested({ url: media, data: media, file_data: media })(holder, key, reading);
  }
};

export function toolCall(name: unknown, id: unknown): Rule {
  const tool = { toolName: stringOr(name), callId: stringOr(id) || undefined };
  return (holder, key, { pieces, toolNames }) => {
    toolNames.set(id, tool.toolName);
    pieces.push(pieceAt(holder, key, 'toolCall', tool));
  };
}

/** A tool's result. With `parts`, a list in its place is read by that rule. */
export function toolResult(id: unknown, name?: unknown, parts?: Rule): Rule {
  return (holder, key, reading) => {
    const toolName = reading.toolNames.get(id) ?? stringOr(name);
    const { pieces } = reading;
    if (!parts || typeof holder[key] === 'string') {
      pieces.push(pieceAt(holder, key, 'toolResult', { toolName }));
      return;
    }
    const first = pieces.length;
    parts(holder, key, reading);
    for (const piece of pieces.splice(first))
      pieces.push({ ...piece, kind: 'toolResult', toolName });
  };
}
