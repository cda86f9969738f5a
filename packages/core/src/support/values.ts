export function isPromise<T>(value: T | PromiseLike<T>): value is PromiseLike<T> {
  return typeof (value as PromiseLike<T> | undefined)?.then === 'function';
}

/**
 * True for any object that is not an array or `null`.
 *
 * @example
 * isRecord({ a: 1 }); // true
 * isRecord([1]); // false
 */
export function isRecord(value: unknown): value is Record<string, unknown> {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/**
 * A copy without the keys that hold `null` or `undefined`.
 *
 * @example
 * compact({ a: 1, b: undefined, c: null }); // { a: 1 }
 */
export function compact<T extends object>(object: T): { [K in keyof T]: Exclude<T[K], null> } {
  const entries = Object.entries(object).filter(([, value]) => value != null);
  return Object.fromEntries(entries) as { [K in keyof T]: Exclude<T[K], null> };
}
