// Guards the prose in the app's own data, and leaves its single values alone.
import { type Exchange, LimitExceeded, valueOrThrow } from '@banister/core/adapter';
import { isObject, type Json, objectOr, stringOr } from '../body/json.js';
import { visitStrings } from '../body/json-source.js';
import { isToken } from '../protocols/shared/protocol-fields.js';
import { cutAtValues, valuesOfField } from './documents.js';
import { fillsItsField, isProseKey, isSingleValue } from './values.js';

export type ProseStage = 'input' | 'output';

const BATCH_SIZE = 2000;
const DEEPEST_VALUE = 1000;

/** The distinct prose strings of one body. Each is checked by itself, so no total can be too large. */
class ProseSet {
  /** For each key, its texts and what the guards made of them. */
  readonly #byKey = new Map<string, Map<string, string>>();

  add(key: string, text: string): void {
    if (isSingleValue(key, text)) return;
    const texts = this.#byKey.get(key) ?? new Map<string, string>();
    this.#byKey.set(key, texts.set(text, text));
  }

  guarded(key: string, text: string): string {
    return this.#byKey.get(key)?.get(text) ?? text;
  }

  /** Tells whether any text must change. A block throws. */
  async check(exchange: Exchange, stage: ProseStage): Promise<boolean> {
    const all = [...this.#byKey].flatMap(([key, texts]) =>
      Array.from(texts.keys(), (text) => ({ key, text, texts })),
    );
    let isEdited = false;
    for (let start = 0; start < all.length; start += BATCH_SIZE) {
      // Other requests get a turn between batches.
      if (start > 0) await new Promise((resolve) => setTimeout(resolve));
      const batch = all.slice(start, start + BATCH_SIZE);
      // The key goes with the text, since it tells some guards what a value is.
      const values = batch.map(({ key, text }) => (key && isToken(key) ? { [key]: text } : text));
      const results = await checkAll(exchange, stage, values);
      for (const [index, { key, text, texts }] of batch.entries()) {
        const result = results[index];
        let guarded = stringOr(isObject(result) ? Object.values(objectOr(result))[0] : result);
        if (guarded === text || fillsItsField(key, text, guarded)) continue;
        // A text with fields of its own can be blocked for any of them, but only its prose is edited.
        const pattern = valuesOfField(key, text, isProseKey(key));
        if (pattern) guarded = await guardProseInText(exchange, stage, text, pattern);
        if (guarded === text) continue;
        texts.set(text, guarded);
        isEdited = true;
      }
    }
    return isEdited;
  }
}

async function checkAll<T>(exchange: Exchange, stage: ProseStage, values: T[]): Promise<T[]> {
  const checked =
    stage === 'input' ? exchange.checkInputs(values) : exchange.checkEach(stage, values);
  return (await checked).map(valueOrThrow);
}

/**
 * Guards the prose in JSON text, and gives the text with every other byte as it was. Gives nothing
 * if a string in it is malformed.
 */
export async function guardProseInJson(exchange: Exchange, stage: ProseStage, source: string) {
  const prose = new ProseSet();
  if (!visitStrings(source, (key, text) => prose.add(key, text))) return undefined;
  if (!(await prose.check(exchange, stage))) return source;
  let edited = '';
  let copiedTo = 0;
  visitStrings(source, (key, text, start, end) => {
    const guarded = prose.guarded(key, text);
    if (guarded === text) return;
    edited += source.slice(copiedTo, start) + JSON.stringify(guarded);
    copiedTo = end;
  });
  return edited + source.slice(copiedTo);
}

type Edit = (key: string, text: string) => string;

/** Applies `edit` to each string and key of a parsed value, in place. */
function editStrings(key: string, value: unknown, edit: Edit, depth = 0): unknown {
  if (typeof value === 'string') return edit(key, value);
  if (typeof value !== 'object' || value === null || ArrayBuffer.isView(value)) return value;
  if (depth >= DEEPEST_VALUE) throw new LimitExceeded('The value is nested too deeply');
  if (Array.isArray(value)) {
    for (let index = 0; index < value.length; index++) {
      const item = editStrings(key, value[index], edit, depth + 1);
      if (item !== value[index]) value[index] = item;
    }
    return value;
  }
  const members = value as Json;
  for (const name of Object.keys(members)) {
    const member = editStrings(name, members[name], edit, depth + 1);
    const newName = edit('', name);
    if (newName !== name) delete members[name];
    if (newName !== name || member !== members[name]) members[newName] = member;
  }
  return value;
}

/** Guards the prose in a parsed object or list, in place. Tells whether any changed. */
export async function guardProseInValue(
  exchange: Exchange,
  stage: ProseStage,
  value: unknown,
  mayEdit = true,
): Promise<boolean> {
  const prose = new ProseSet();
  editStrings('', value, (key, text) => {
    prose.add(key, text);
    return text;
  });
  const isEdited = await prose.check(exchange, stage);
  if (isEdited && mayEdit) editStrings('', value, (key, text) => prose.guarded(key, text));
  return isEdited;
}

/** Guards a text, except for the single values that `pattern` finds in it. */
export async function guardProseInText(
  exchange: Exchange,
  stage: ProseStage,
  source: string,
  pattern: RegExp | undefined,
) {
  const pieces = cutAtValues(source, pattern);
  const distinct = [...new Set(pieces.filter((_, index) => index % 2 === 0))];
  const results = await checkAll(exchange, stage, distinct);
  const guarded = new Map(distinct.map((text, index) => [text, results[index]]));
  return pieces.map((piece, index) => (index % 2 === 0 ? guarded.get(piece) : piece)).join('');
}
