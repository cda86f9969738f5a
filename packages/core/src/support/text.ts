export const isAsciiLetter = (unit: number): boolean =>
  (unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x7a;

export const isDigit = (unit: number): boolean => unit >= 0x30 && unit <= 0x39;

/** The source of a pattern that matches exactly this text. */
export const escapeRegExp = (text: string): string => text.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&');

/** What a sticky pattern matches at `index`. */
export function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/**
 * The text's UTF-8 bytes in base64.
 *
 * @example
 * toBase64('café'); // 'Y2Fmw6k='
 */
export function toBase64(text: string): string {
  let binary = '';
  for (const byte of new TextEncoder().encode(text)) binary += String.fromCharCode(byte);
  return btoa(binary);
}
