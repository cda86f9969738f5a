export const isHighSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xd800;
const isLowSurrogate = (unit: number): boolean => (unit & 0xfc00) === 0xdc00;

/** True if `index` lies between the two halves of one character. */
export function splitsPair(text: string, index: number): boolean {
  return isLowSurrogate(text.charCodeAt(index)) && isHighSurrogate(text.charCodeAt(index - 1));
}

export interface OffsetConverter {
  toCodePoints(utf16Offset: number): number;
  toUtf16(codePointOffset: number): number;
}

/** Converts between JavaScript's offsets and the code-point offsets of Python services. */
export function offsetsIn(text: string): OffsetConverter {
  const pairs = Array.from(text.matchAll(/[\u{10000}-\u{10FFFF}]/gu), (match) => match.index);

  function countPairs(isBefore: (start: number, ordinal: number) => boolean): number {
    let low = 0;
    let high = pairs.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (isBefore(pairs[middle] as number, middle)) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  return {
    toCodePoints: (offset) => offset - countPairs((start) => start + 1 < offset),
    toUtf16: (offset) => offset + countPairs((start, ordinal) => start - ordinal < offset),
  };
}
