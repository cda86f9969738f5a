import { decode } from '../body/bytes.js';
import { objectOr } from '../body/json.js';

const ESCAPED_BYTES = /(?:%[89a-f][\da-f])+/gi;

/** A form's values by name; a list where a name repeats. */
export function parseForm(text: string, charset = 'utf-8'): Record<string, string | string[]> {
  const asUtf8 = (escapes: string) => {
    const bytes = Uint8Array.from(escapes.slice(1).split('%'), (hex) => Number.parseInt(hex, 16));
    return encodeURIComponent(decode(bytes, charset));
  };
  const source = charset === 'utf-8' ? text : text.replace(ESCAPED_BYTES, asUtf8);
  const form = new Map<string, string | string[]>();
  for (const [name, value] of new URLSearchParams(source)) {
    const earlier = form.get(name);
    if (Array.isArray(earlier)) earlier.push(value);
    else form.set(name, earlier === undefined ? value : [earlier, value]);
  }
  return Object.fromEntries(form);
}

export function stringifyForm(form: unknown): string {
  const pairs = Object.entries(objectOr(form)).flatMap(([name, values]) =>
    [values].flat().map((value) => [name, String(value)]),
  );
  return new URLSearchParams(pairs).toString();
}
