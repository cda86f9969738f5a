import { matchAt } from '../../support/text.js';
import { lazily } from '../lazily.js';
import { type Reach, reachOf } from '../pattern-detector/reach.js';
import { LINE_PREFIX } from '../reading/line-prefix.js';
import { isPlaceholder, isStockPassword } from './placeholders.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { decodedText } from './values.js';

// Every value under the `data` or `stringData` of a Secret is a secret, whatever its name.
// A manifest that is written by hand has its `kind` first, and kubectl prints it after the data.

/** How far above its data the `kind` of a manifest is looked for. */
const KIND_REACH = 900;

const DATA_KEY = /[dD]ata\\?"?: ?(?:\{|(?=\r?\n))/g;
const KIND = /\bkind\\?"?: ?\\?["']?(\w+)/y;
const END_OF_MANIFEST = /\n---|```/;
const SECRET_KIND = /^[\s},]*(?:[^\n]{0,200}?)\bkind\\?"?: ?\\?["']?Secret\b/;
const JSON_ENTRY = /(\s{0,40}\\?"[\w.-]{1,253}\\?": ?\\?")([^"\\\n]*)\\?",?/y;
const OPEN_JSON_ENTRY = /\s{0,40}(?:\\?(?:"[\w.-]{0,253}\\?(?:"(?:: ?\\?(?:"[^"\n]*)?)?)?)?)?$/y;

const yamlLine = lazily(() => new RegExp(`\\r?\\n(${LINE_PREFIX}? {0,40})([^\\r\\n]*)`, 'y'));
const YAML_ENTRY = /^([\w.-]{1,253}: +["']?)(.*?)["']?(?: #.*)?$/;

interface Entry {
  readonly start: number;
  readonly value: string;
}

/** The entries of a map, and the index up to which the text was read to find its end. */
interface DataMap {
  readonly entries: Entry[];
  readonly end: number;
  readonly readTo: number;
}

function readJsonMap(text: string, start: number): DataMap {
  const entries: Entry[] = [];
  for (let end = start; ; end = JSON_ENTRY.lastIndex) {
    JSON_ENTRY.lastIndex = end;
    const [, lead, value = ''] = JSON_ENTRY.exec(text) ?? [];
    if (lead === undefined) {
      const isOpen = matchAt(OPEN_JSON_ENTRY, text, end) !== undefined;
      return { entries, end, readTo: isOpen ? text.length : end };
    }
    entries.push({ start: end + lead.length, value });
  }
}

/** Reads the lines below a key that stands `column` characters into its own line. */
function readYamlMap(text: string, start: number, column: number): DataMap {
  const entries: Entry[] = [];
  const line = yamlLine();
  let entryColumn: number | undefined;
  for (let end = start; ; end = line.lastIndex) {
    line.lastIndex = end;
    const [, indent, content = ''] = line.exec(text) ?? [];
    if (indent === undefined) return { entries, end, readTo: end + 1 };
    const readTo = line.lastIndex;
    if (content === '' || content.startsWith('#')) continue;
    // A line number may grow by a digit, so one more column is not yet an indent.
    if (indent.length < column + 2) return { entries, end, readTo };
    entryColumn ??= indent.length;
    // A line that is indented further belongs to a value of several lines.
    const isContinued = indent.length >= entryColumn + 2;
    const [, key = '', value = ''] = isContinued
      ? ['', '', content]
      : (YAML_ENTRY.exec(content) ?? []);
    if (!/^[|>][+-]?$/.test(value))
      entries.push({ start: readTo - content.length + key.length, value });
  }
}

function isSecretAbove(text: string, index: number): boolean {
  const above = text.slice(Math.max(0, index - KIND_REACH), index);
  KIND.lastIndex = Math.max(0, above.lastIndexOf('kind:'), above.lastIndexOf('"kind') + 1);
  const kind = KIND.exec(above);
  return kind?.[1] === 'Secret' && !END_OF_MANIFEST.test(above.slice(kind.index));
}

/** Whether a value in the data of a Secret is more than a placeholder. */
export function isKubernetesSecret(value: string): boolean {
  const plain = decodedText(value) ?? value;
  const isDescription = /base64|encoded/i.test(value);
  return value.length >= 4 && !isDescription && !isPlaceholder(plain) && !isStockPassword(plain);
}

/** The first entry of a map, if its value has the characters of base64. */
const firstEncodedEntry = lazily(() => {
  const entry = String.raw`(?:\r?\n${LINE_PREFIX}?)? {0,40}\\?"?[\w.-]{1,253}\\?"?: ?\\?"?([A-Za-z\d+/]+=*)(?![^\\"\r\n])`;
  const whole = new RegExp(entry, 'y');
  return { whole, unfinished: (reachOf(whole) as Reach).unfinished };
});

/** Whether a map whose `kind` is yet to come is worth reading. Other maps flow on in a stream. */
function mayBeSecretData(search: SecretSearch, start: number): boolean {
  const { text } = search;
  const { whole, unfinished } = firstEncodedEntry();
  const begun = matchAt(unfinished, text, start);
  if (begun === undefined) return false;
  keepUnbroken(search, start, start + begun.length);
  whole.lastIndex = start;
  const value = whole.exec(text)?.[1] ?? '';
  return value.length % 4 === 0 && (value.length > 20 || decodedText(value) !== undefined);
}

/** How much text after the data may be needed to see the `kind`. */
const KIND_AFTER_REACH = 240;

/** Finds the values of a Kubernetes Secret, in YAML or in JSON that stands in a text. */
export function findInKubernetesSecrets(search: SecretSearch): void {
  const { text, from } = search;
  DATA_KEY.lastIndex = Math.max(0, from - 16);
  // A manifest has a colon, and searching for one is far quicker than the expression.
  if (!text.includes(':', DATA_KEY.lastIndex)) return;
  for (let key = DATA_KEY.exec(text); key; key = DATA_KEY.exec(text)) {
    const start = DATA_KEY.lastIndex;
    const keyStart = key.index - (key[0][0] === 'D' ? 'string'.length : 0);
    const above = text.slice(Math.max(0, keyStart - 200), Math.max(0, keyStart));
    if (start < from || /\w/.test(above.slice(-1))) continue;
    if (keyStart < key.index && !text.startsWith('string', keyStart)) continue;
    const isKindAbove = isSecretAbove(text, key.index);
    if (!isKindAbove && !mayBeSecretData(search, start)) continue;

    const column = above.length - above.lastIndexOf('\n') - 1;
    const map = key[0].endsWith('{') ? readJsonMap(text, start) : readYamlMap(text, start, column);
    const after = text.slice(map.end, map.end + KIND_AFTER_REACH);
    const isSecret = isKindAbove || SECRET_KIND.test(after.replace(/.*immutable.*\n/, ''));
    keepUnbroken(search, start, Math.max(map.readTo, isKindAbove ? 0 : map.end + KIND_AFTER_REACH));
    if (!isSecret) continue;
    for (const entry of map.entries) {
      if (isKubernetesSecret(entry.value))
        addSecret(search, entry.start, entry.value, 'CREDENTIAL');
    }
    DATA_KEY.lastIndex = map.end;
  }
}
