import { isRecord, RawNumber } from '@banister/core/adapter';

export type Json = Record<string, unknown>;

export const isObject = (value: unknown): value is Json =>
  isRecord(value) && !(value instanceof RawNumber);

export const isListOfObjects = (value: unknown): value is Json[] =>
  Array.isArray(value) && value.every(isObject);

/** The value if it is an object, and otherwise an empty one. */
export const objectOr = (value: unknown): Json => (isObject(value) ? value : {});

/** The value if it is a string, and otherwise an empty one. */
export const stringOr = (value: unknown): string => (typeof value === 'string' ? value : '');

/** The objects in a list, or none if the value is not a list. */
export const objectsIn = (value: unknown): Json[] =>
  Array.isArray(value) ? value.filter(isObject) : [];
