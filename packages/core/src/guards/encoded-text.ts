// Reading text that was written in base64, hexadecimal or percent escapes.
const ENCODED_RUN = /(?<![\w+/-])[\w+/-]{12,}={0,2}/g;
const HEXADECIMAL = /^(?:[\da-f]{2})+$/i;
const READABLE = /^[\P{C}\t\r\n]+$/u;

function asText(bytes: Uint8Array): string | undefined {
  const text = new TextDecoder().decode(bytes);
  return READABLE.test(text) && !text.includes('\ufffd') ? text : undefined;
}

/** What a run of base64 or hexadecimal says, if that is readable text. */
export function decodeRun(run: string): string | undefined {
  if (HEXADECIMAL.test(run)) {
    return asText(Uint8Array.from(run.match(/../g) ?? [], (pair) => Number.parseInt(pair, 16)));
  }
  const digits = run.replaceAll('=', '').replaceAll('-', '+').replaceAll('_', '/');
  if (digits.length % 4 === 1 || !/^[A-Za-z\d+/]+$/.test(digits)) return undefined;
  // Most long words are not base64, and their first bytes already show that.
  if (/[^\t\n\r -~\x80-\xf4]/.test(atob(digits.slice(0, Math.min(12, digits.length & ~3)))))
    return undefined;
  const binary = atob(digits);
  return asText(new Uint8Array(binary.length).map((_, index) => binary.charCodeAt(index)));
}

/** The readable texts that `text` holds in base64 or hexadecimal. */
export const decodedRunsIn = (text: string): string[] =>
  (text.match(ENCODED_RUN) ?? []).flatMap((run) => decodeRun(run) ?? []);

const PERCENT_ESCAPES = /(?:%[\da-f]{2})+/gi;

export function decodePercent(text: string): string {
  return text.replace(PERCENT_ESCAPES, (escapes) => {
    try {
      return decodeURIComponent(escapes);
    } catch {
      return escapes;
    }
  });
}
