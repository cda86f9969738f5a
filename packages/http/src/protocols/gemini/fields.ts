// Google's APIs accept each field in camelCase and in snake_case, and one object in place of a list.
import { isObject, type Json } from '../../body/json.js';
import { holdsOnlyTokens } from '../shared/protocol-fields.js';
import { type FieldReader, type Shape, text } from '../shared/shape.js';

export const snakeCase = (name: string) =>
  name.replace(/[A-Z]/g, (capital) => `_${capital.toLowerCase()}`);

/** The names that have been looked up. They all come from this folder's code, so they are few. */
const snakeNames = /* @__PURE__ */ new Map<string, string>();

function snakeNameOf(name: string): string {
  if (!snakeNames.has(name)) snakeNames.set(name, snakeCase(name));
  return snakeNames.get(name) as string;
}

/** The value of a field in either spelling. Python's client writes an absent field as `null`. */
export const fieldOf = (holder: Json, name: string): unknown =>
  holder[name] ?? holder[snakeNameOf(name)] ?? undefined;

/** Takes a field out in both spellings, and gives its value. */
export function takeField(holder: Json, name: string): unknown {
  const value = fieldOf(holder, name);
  delete holder[name];
  delete holder[snakeNameOf(name)];
  return value;
}

/** The objects in a repeated field. */
export const listed = (value: unknown): Json[] =>
  (Array.isArray(value) ? value : [value]).filter(isObject);

/** The same shape for both spellings of its fields. */
export function inBothSpellings(shape: Shape): Shape {
  const inSnakeCase = Object.entries(shape).map(([name, read]) => [snakeNameOf(name), read]);
  return { ...shape, ...Object.fromEntries(inSnakeCase) };
}

/** A field of ids, counts or enum values. If it holds prose, it is guarded after all. */
export const tokens: FieldReader = (holder, key, body) => {
  if (!holdsOnlyTokens(holder[key])) text(holder, key, body);
};
