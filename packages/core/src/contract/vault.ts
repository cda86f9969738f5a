import * as z from 'zod/mini';
import { parseJson } from '../json/lossless.js';
import { labelKey, labelOf, lookalikesIn, PLACEHOLDER, plainLabel } from './placeholder.js';
import { createRestorer, type Restorer, type VaultContents } from './restorer.js';
import { optional, safeParse } from './schema.js';
import { ValueFinder } from './value-finder.js';

/** The stored form of a vault. It holds the real values: protect it like the conversation. */
export interface SerializedVault {
  version: 1;
  /** From placeholder to real value. */
  values: Record<string, string>;
  /** Placeholders that someone typed, exactly or nearly, and that are therefore not given out. */
  reserved: string[];
  /** From a part of a value, such as a surname, to the label it is hidden under. Absent if none. */
  parts?: Record<string, string>;
}

/** The map between placeholders and real values, for one call or one conversation. */
export interface Vault {
  /** How many values it holds. */
  readonly size: number;
  /**
   * The value's placeholder, such as `[EMAIL_1]`. A new value gets the label's next number.
   * `conceal` will also hide the `parts`, each under a number of its own once it occurs.
   */
  placeholderFor(label: string, value: string, parts?: readonly string[]): string;
  /** The value's placeholder, if it has one. */
  find(value: string): string | undefined;
  /** Keeps placeholders that occur in `text`, exactly or nearly, from being given out. */
  reserve(text: string): void;
  /** Swaps known values and their parts for their placeholders. */
  conceal(text: string): string;
  /** Swaps known placeholders for their values, also if their brackets or case were changed. */
  restore(text: string): string;
  toJSON(): SerializedVault;
}

const AROUND_PLACEHOLDERS = new RegExp(`(${PLACEHOLDER.source})`);

// Kept on the methods themselves, so that a copy of a vault which overrides one is not bypassed.
const CONTENTS = Symbol.for('banister.vault.contents');

const contentsBehind = (method: object) => (method as { [CONTENTS]?: VaultContents })[CONTENTS];

/** A restorer for one stream, unless the vault's `restore` is the user's own. */
export function restorerOf({ restore }: Vault): Restorer | undefined {
  const contents = contentsBehind(restore);
  return contents && createRestorer(contents);
}

/** Gives a test for the placeholders that the vault has given out or reserved so far. */
export function takenIn(vault: Vault): (placeholder: string) => boolean {
  const contents = contentsBehind(vault.toJSON);
  if (contents) return (one) => contents.values.has(one) || contents.reserved.has(one);
  const { values, reserved } = vault.toJSON();
  return (one) => one in values || reserved.includes(one);
}

const placeholderSchema = z.string().check(z.regex(new RegExp(`^${PLACEHOLDER.source}$`)));
const storedSchema = z.object({
  version: z.literal(1, 'this release reads version 1'),
  values: z.record(placeholderSchema, z.string()),
  reserved: z.array(placeholderSchema),
  parts: optional(z.record(z.string(), z.string())),
});

function readStored(stored: unknown): SerializedVault {
  const parsed = safeParse(
    storedSchema,
    typeof stored === 'string' ? parseJson(stored)?.value : stored,
  );
  if (parsed.success) return parsed.data;
  const [issue] = parsed.error.issues;
  const place = issue?.path.length ? `"${String(issue.path[0])}": ` : '';
  throw new TypeError(`createVault: not a serialised vault: ${place}${issue?.message}`);
}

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
  const partLabels = new Map<string, string>();
  const labels = new Map<string, string>();
  const usedLabels = new Set<string>();
  const lastNumbers = new Map<string, number>();
  let finder: ValueFinder | undefined;

  function watchFor(value: string): void {
    finder ??= new ValueFinder();
    finder.add(value);
  }

  function keep(placeholder: string, value: string): void {
    values.set(placeholder, value);
    placeholders.set(value, placeholder);
    partLabels.delete(value);
    watchFor(value);
    const label = labelOf(placeholder);
    if (usedLabels.has(label)) return;
    usedLabels.add(label);
    // `ZIP_CODE` and `ZIPCODE` have one key. The later one is then restored only as it is written.
    labels.set(labels.has(labelKey(label)) ? `[${label}]` : labelKey(label), label);
  }

  function keepPart(part: string, label: string): void {
    if (placeholders.has(part) || partLabels.has(part)) return;
    partLabels.set(part, label);
    watchFor(part);
  }

  function placeholderFor(label: string, value: string, parts: readonly string[] = []): string {
    let placeholder = placeholders.get(value);
    if (placeholder === undefined) {
      const stem = plainLabel(label);
      let number = lastNumbers.get(stem) ?? 0;
      do placeholder = `[${stem}_${++number}]`;
      while (values.has(placeholder) || reserved.has(placeholder));
      lastNumbers.set(stem, number);
      keep(placeholder, value);
    }
    for (const part of parts) keepPart(part, label);
    return placeholder;
  }

  const hide = (value: string) => placeholderFor(partLabels.get(value) ?? '', value);

  function conceal(text: string): string {
    if (!finder || values.size === 0) return text;
    if (!text.includes('[')) return finder.replaceIn(text, hide);
    // Around placeholders, or a short value such as an age would be found in their numbers.
    const pieces = text.split(AROUND_PLACEHOLDERS);
    let hasChanged = false;
    for (let index = 0; index < pieces.length; index += 2) {
      const piece = pieces[index] as string;
      pieces[index] = finder.replaceIn(piece, hide);
      hasChanged ||= pieces[index] !== piece;
    }
    return hasChanged ? pieces.join('') : text;
  }

  for (const [placeholder, value] of Object.entries(saved?.values ?? {})) keep(placeholder, value);
  for (const [part, label] of Object.entries(saved?.parts ?? {})) keepPart(part, label);

  const contents = { values, labels, reserved };
  // Every placeholder has a number, so most texts need no closer look.
  const restore = (text: string) => (/\d/.test(text) ? createRestorer(contents)(text, true) : text);
  const toJSON = (): SerializedVault => ({
    version: 1,
    values: Object.fromEntries(values),
    reserved: [...reserved],
    ...(partLabels.size > 0 && { parts: Object.fromEntries(partLabels) }),
  });

  return {
    get size() {
      return values.size;
    },

    find: (value) => placeholders.get(value),

    placeholderFor,

    reserve(text) {
      for (const literal of text.match(PLACEHOLDER) ?? []) {
        if (!values.has(literal)) reserved.add(literal);
      }
      // If `[EMAIL_1]` is already given out, reserving it keeps `email_1` from being restored.
      for (const { placeholder, isUpper } of lookalikesIn(text)) {
        if (!isUpper || !values.has(placeholder)) reserved.add(placeholder);
      }
    },

    conceal,

    restore: Object.assign(restore, { [CONTENTS]: contents }),

    toJSON: Object.assign(toJSON, { [CONTENTS]: contents }),
  };
}
