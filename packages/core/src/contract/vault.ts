import { z } from 'zod';
import { parseJson } from '../json/lossless.js';
import { isAsciiLetter } from '../support/text.js';

/** The stored form of a vault. It holds the real values: protect it like the conversation. */
export interface SerializedVault {
  version: 1;
  /** From placeholder to real value. */
  values: Record<string, string>;
  /** Placeholders that someone typed literally, and that are therefore never given out. */
  reserved: string[];
}

/** The map between placeholders and real values, for one call or one conversation. */
export interface Vault {
  /** How many values it holds. */
  readonly size: number;
  /** The value's placeholder, such as `[EMAIL_1]`. A new value gets the label's next number. */
  placeholderFor(label: string, value: string): string;
  /** The value's placeholder, if it has one. */
  find(value: string): string | undefined;
  /** Keeps placeholders that occur literally in `text` from being given out. */
  reserve(text: string): void;
  /** Swaps known values for their placeholders. */
  conceal(text: string): string;
  /** Swaps known placeholders for their values. */
  restore(text: string): string;
  toJSON(): SerializedVault;
}

const MAX_LABEL_LENGTH = 48;
const PLACEHOLDER = /\[[A-Z0-9_]{1,48}_\d{1,9}\]/g;
const AROUND_PLACEHOLDERS = new RegExp(`(${PLACEHOLDER.source})`);
const OPEN_PLACEHOLDER = /^\[[A-Z0-9_]{0,58}$/;

/** Where an unfinished placeholder starts at the end of `text`; else the text's length. */
export function openPlaceholderAt(text: string): number {
  const start = text.lastIndexOf('[');
  return start >= 0 && OPEN_PLACEHOLDER.test(text.slice(start)) ? start : text.length;
}

const placeholderSchema = z.string().regex(new RegExp(`^${PLACEHOLDER.source}$`));
const storedSchema = z.object({
  version: z.literal(1, 'this release reads version 1'),
  values: z.record(placeholderSchema, z.string()),
  reserved: z.array(placeholderSchema),
});

function readStored(stored: unknown): SerializedVault {
  const parsed = storedSchema.safeParse(
    typeof stored === 'string' ? parseJson(stored)?.value : stored,
  );
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = issue?.path.length ? `"${String(issue.path[0])}": ` : '';
  throw new TypeError(`createVault: not a serialised vault: ${place}${issue?.message}`);
}

function isAlphanumeric(unit: number): boolean {
  return (unit >= 0x30 && unit <= 0x39) || isAsciiLetter(unit);
}

const isInsideWord = (text: string, index: number) =>
  isAlphanumeric(text.charCodeAt(index)) && isAlphanumeric(text.charCodeAt(index - 1));

const openingAt = (text: string, index: number) =>
  (text.charCodeAt(index) << 14) ^ text.charCodeAt(index + 1);

/**
 * Makes a vault for one conversation, empty or from what `JSON.stringify(vault)` gave.
 *
 * @example
 * const vault = createVault(saved.vault);
 * await pipeline.validateInput(text, { vault });
 * saved.vault = JSON.stringify(vault);
 */
export function createVault(stored?: SerializedVault | string): Vault {
  const saved = stored === undefined ? undefined : readStored(stored);
  const values = new Map<string, string>();
  const placeholders = new Map<string, string>();
  const reserved = new Set(saved?.reserved);
  const lastNumbers = new Map<string, number>();
  // The lengths of the values by their first two units, longest first, to find them in one pass.
  const lengths = new Map<number, number[]>();

  function keep(placeholder: string, value: string): void {
    values.set(placeholder, value);
    placeholders.set(value, placeholder);
    if (value.length < 2) return;
    const known = new Set(lengths.get(openingAt(value, 0))).add(value.length);
    lengths.set(
      openingAt(value, 0),
      [...known].sort((a, b) => b - a),
    );
  }

  function valueAt(text: string, start: number): string | undefined {
    for (const length of lengths.get(openingAt(text, start)) ?? []) {
      const candidate = text.slice(start, start + length);
      if (placeholders.has(candidate) && !isInsideWord(text, start + length)) return candidate;
    }
    return undefined;
  }

  function concealIn(text: string): string {
    let result = '';
    let copied = 0;
    for (let index = 0; index < text.length - 1; index++) {
      const value = isInsideWord(text, index) ? undefined : valueAt(text, index);
      if (value === undefined) continue;
      result += text.slice(copied, index) + placeholders.get(value);
      copied = index + value.length;
      index = copied - 1;
    }
    return result + text.slice(copied);
  }

  for (const [placeholder, value] of Object.entries(saved?.values ?? {})) keep(placeholder, value);

  return {
    get size() {
      return values.size;
    },

    find: (value) => placeholders.get(value),

    placeholderFor(label, value) {
      let placeholder = placeholders.get(value);
      if (placeholder !== undefined) return placeholder;
      const plainLabel = label.toUpperCase().replace(/[^A-Z0-9]+/g, '_');
      const stem = plainLabel.slice(0, MAX_LABEL_LENGTH) || 'VALUE';
      let number = lastNumbers.get(stem) ?? 0;
      do placeholder = `[${stem}_${++number}]`;
      while (values.has(placeholder) || reserved.has(placeholder));
      lastNumbers.set(stem, number);
      keep(placeholder, value);
      return placeholder;
    },

    reserve(text) {
      for (const literal of text.match(PLACEHOLDER) ?? []) {
        if (!values.has(literal)) reserved.add(literal);
      }
    },

    // Around placeholders, or a short value such as an age would be found in their numbers.
    conceal: (text) =>
      values.size === 0
        ? text
        : text
            .split(AROUND_PLACEHOLDERS)
            .map((piece, index) => (index % 2 === 0 ? concealIn(piece) : piece))
            .join(''),

    restore: (text) =>
      text.replace(PLACEHOLDER, (placeholder) => values.get(placeholder) ?? placeholder),

    toJSON: () => ({ version: 1, values: Object.fromEntries(values), reserved: [...reserved] }),
  };
}
