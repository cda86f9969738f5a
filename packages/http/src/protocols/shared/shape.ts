// A protocol describes its JSON as shapes: tables that say how each known field is read.
import { stringifyJson } from '@banister/core/adapter';
import { isObject, type Json, stringOr } from '../../body/json.js';
import { type BodyParts, DEEPEST_SHAPE, holdsExempt, type PartTraits } from './body-parts.js';
import { isEncoded, isProtocolField, isToken } from './protocol-fields.js';

/** Reads one field of an object, and adds the parts that it finds to `body`. */
export type FieldReader = (holder: Json, key: string, body: BodyParts) => void;

/** How the fields of an object are read. A field that is not listed is guarded as text. */
export type Shape = Readonly<Record<string, FieldReader | undefined>> & {
  /** Runs first, whatever fields the object has. It adds the call or the result that the object is. */
  readonly [WHOLE_OBJECT]?: (object: Json, body: BodyParts) => void;
};

export const WHOLE_OBJECT = Symbol('whole object');

/** Reads an object by its shape. `readOther` takes the objects and lists that the shape omits. */
export function readObject(holder: Json, shape: Shape, body: BodyParts, readOther?: FieldReader) {
  shape[WHOLE_OBJECT]?.(holder, body);
  let unknown: string[] | undefined;
  for (const key of Object.keys(holder)) {
    const value = holder[key];
    const read = Object.hasOwn(shape, key) ? shape[key] : undefined;
    if (read && value !== null) read(holder, key, body);
    else if (body.isProtocolField(key, value)) continue;
    else if (readOther && typeof value === 'object' && isToken(key)) readOther(holder, key, body);
    else if (unknown) unknown.push(key);
    else unknown = [key];
  }
  if (unknown) body.addUnknownFields(holder, unknown);
}

/** Reads one entry of a list, so that the parts inside it can remove it. */
export function readEntry(
  list: unknown[],
  entry: unknown,
  body: BodyParts,
  read: () => void,
  onEmptied?: () => void,
): void {
  const outer = body.removeEntry;
  body.removeEntry = () => {
    const index = list.indexOf(entry);
    if (index < 0) return;
    list.splice(index, 1);
    body.isEdited = true;
    if (list.length === 0) onEmptied?.();
  };
  read();
  body.removeEntry = outer;
}

/** The same reader for several keys. */
export const each = (keys: readonly string[], read: FieldReader): Shape =>
  Object.fromEntries(keys.map((key) => [key, read]));

/** A field that is guarded in some other way, or must not be guarded. */
export const ignored: FieldReader = () => {};

/** A text, or any value that is guarded as one. */
export const text: FieldReader = (holder, key, body) => {
  const value = holder[key];
  if (value === '') return;
  const hasMedia = typeof value === 'object' && holdsExempt(key, value, body.isExempt);
  if (hasMedia) body.addAroundExempt(key, value);
  else body.addField(holder, key);
};

/** A string that a stream guards as it flows. Anything else in its place is guarded whole. */
export const streamed: FieldReader = (holder, key, body) => {
  if (typeof holder[key] !== 'string') text(holder, key, body);
};

/** Gives the parts that `read` finds these traits. */
export function withTraits(
  traitsOf: (holder: Json, body: BodyParts, key: string) => PartTraits,
  read: FieldReader,
): FieldReader {
  return (holder, key, body) => {
    const outer = body.traits;
    body.traits = traitsOf(holder, body, key);
    read(holder, key, body);
    body.traits = outer;
  };
}

/** An object or a list of objects, each with the shape that `shapeOf` gives. Other values are text. */
export function nested(
  shapeOf: Shape | ((inner: Json, body: BodyParts) => Shape),
  readOther?: FieldReader,
): FieldReader {
  const read = (inner: Json, body: BodyParts) =>
    readObject(
      inner,
      typeof shapeOf === 'function' ? shapeOf(inner, body) : shapeOf,
      body,
      readOther,
    );
  return (holder, key, body) => {
    const value = holder[key];
    if (Array.isArray(value) && value.length === 0) return;
    const hasObject = Array.isArray(value) ? value.some(isObject) : isObject(value);
    if (body.depth >= DEEPEST_SHAPE || !hasObject) return text(holder, key, body);
    body.depth++;
    if (!Array.isArray(value)) read(value as Json, body);
    else {
      // Providers refuse a message without content, so a message goes with its last part.
      const isContent =
        body.direction === 'request' && body.depth === 1 && /^(?:content|parts)$/.test(key);
      const onEmptied = isContent ? body.removeEntry : undefined;
      for (const item of value) {
        if (isObject(item)) readEntry(value, item, body, () => read(item, body), onEmptied);
      }
      addLooseItems(value, body);
    }
    body.depth--;
  };
}

/** Adds the items of a list that are not objects. Entries may be removed before they are edited. */
function addLooseItems(list: unknown[], body: BodyParts): void {
  for (const item of list) {
    if (isObject(item) || item === '') continue;
    body.add(item, (value) => list.splice(list.indexOf(item), 1, value));
  }
}

/** Moves the parts that `read` finds to another of the body's lists. */
const collectedIn =
  (list: 'systemParts' | 'settingParts', read: FieldReader): FieldReader =>
  (holder, key, body) => {
    const { parts } = body;
    body.parts = body[list];
    read(holder, key, body);
    body.parts = parts;
  };

/** A request's system prompt. */
export const systemPrompt = (read: FieldReader) => collectedIn('systemParts', read);

/** Tool definitions, schemas and the like, which are trusted as the system prompt is. */
export const settingReadBy = (read: FieldReader) => collectedIn('settingParts', read);
export const setting = settingReadBy((holder, key, body) => body.addField(holder, key));

export const logprobs: FieldReader = (holder, key, { erasers }) => {
  erasers.push(() => {
    holder[key] = Array.isArray(holder[key]) ? [] : null;
  });
};

/** Adds an object as a citation, which is kept whole or removed. */
export function addCitation(source: Json, body: BodyParts, remove = body.removeEntry): void {
  const keys = Object.keys(source).filter((key) => !isProtocolField(key, source[key]));
  if (keys.length > 0) body.addFields(source, keys, { kind: 'citation', remove });
}

/** A list of citations. */
export const citations: FieldReader = (holder, key, body) => {
  const list = holder[key];
  const isList = Array.isArray(list) && list.every(isObject);
  if (!isList || body.traits.kind === 'toolResult') return metadata(holder, key, body);
  for (const source of list) readEntry(list, source, body, () => addCitation(source, body));
};

/** A setting that a reply repeats. A finding in it empties it, and never blocks the answer. */
export const echoedSetting: FieldReader = (holder, key, body) => {
  const value = holder[key];
  if (value === '' || (Array.isArray(value) && value.length === 0)) return;
  const remove = () => {
    holder[key] = key === 'tools' ? [] : null;
    body.isEdited = true;
  };
  body.add(stringOr(value) || stringifyJson(value), remove, { kind: 'citation', remove });
};

/** A provider's own data, with protocol fields at any depth. */
export const metadata: FieldReader = (holder, key, body) => readMetadata(holder, key, body);
const readMetadata = nested({ logprobs, citations, annotations: citations }, metadata);

/** An image, a sound or a file, inline or by address. */
export const media: FieldReader = (holder, key, body) => {
  const value = holder[key];
  const isMedia = Array.isArray(value) ? value.every(isEncoded) : isEncoded(value);
  if (!isMedia) readMedia(holder, key, body);
};
const readMedia = nested(each(['url', 'data', 'file_data', 'image_url', 'source', 'bytes'], media));
