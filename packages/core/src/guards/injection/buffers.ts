// The detector keeps its arrays from one text to the next, which spares a short text any allocation.
type NumberArray = Int32Array | Uint16Array | Float64Array;

const LONGEST_KEPT = 1 << 16;

const create = <T extends NumberArray>(like: T, length: number) =>
  new (like.constructor as new (length: number) => T)(length);

/** A copy of `array` with room for twice `length` numbers. */
export function enlarged<T extends NumberArray>(array: T, length: number): T {
  const larger = create(array, length * 2);
  larger.set(array);
  return larger;
}

/** The array, or a small empty one in its place if it grew for a very long text. */
export const trimmed = <T extends NumberArray>(array: T): T =>
  array.length > LONGEST_KEPT ? create(array, 256) : array;
