import { lazily } from '../lazily.js';
import { LINE_PREFIX } from '../reading/line-prefix.js';

// Reads records in running text that keep a name and its value in two fields: the YAML of a
// Kubernetes `env`, JSON inside prose, XML attributes and elements, a Terraform variable.

/** How far from a value the rest of its record is read. */
const SIBLING_REACH = 320;

const QUOTE = String.raw`\\?["']`;
const ASSIGN = `(?:${QUOTE})? {0,16}(?:=>|[:=>]) {0,16}`;

/** The source of an expression for a field that holds a value, up to where the value starts. */
export const VALUE_FIELD = `(?:value(?:string)?|default)${ASSIGN}(?:${QUOTE})?`;

const AFTER_VALUE_FIELD = new RegExp(`(?<=(${VALUE_FIELD}))`, 'iy');
const nameField = lazily(
  () =>
    new RegExp(
      String.raw`(?:name|key|\b(?:label|title|type|kind|field|variable|header|system|attribute|property|setting|parameter|id))${ASSIGN}(?:${QUOTE})?([\p{L}\d_./:-]{1,80}(?: [\p{L}\d_.-]{1,24}){0,4})`,
      'giu',
    ),
);
const BLOCK_NAME = /\b(?:variable|output) "([\w-]{1,64})" \{[^{}]*$/;

/** A brace, an empty line, the next item of a YAML list, or the next tag with attributes. */
const RECORD_EDGE = String.raw`[{}]|\n[ \t\r]*\n|\n${LINE_PREFIX}? *- (?=\S)|<\w+ |<\/?(?:property|entry|item|param\w*)>`;
// An earlier value ends a record too, unless it is the old line of a diff.
const edgeBefore = lazily(
  () => new RegExp(`${RECORD_EDGE}|(?<!\\n- {2,40}|</)value${ASSIGN}`, 'gi'),
);
const edgeAfter = lazily(() => new RegExp(RECORD_EDGE));

const namesIn = (record: string) =>
  Array.from(record.matchAll(nameField()), ([, name = '']) => name);

/**
 * The names that earlier fields of its record give the value at `start`, nearest first.
 * Nothing, if the value is not in a field such as `value`.
 */
export function siblingNamesBefore(text: string, start: number): string[] | undefined {
  AFTER_VALUE_FIELD.lastIndex = start;
  const field = AFTER_VALUE_FIELD.exec(text)?.[1];
  if (field === undefined) return undefined;
  const before = text.slice(Math.max(0, start - SIBLING_REACH), start - field.length + 1);
  let recordStart = 0;
  for (const { 0: edge, index } of before.matchAll(edgeBefore())) recordStart = index + edge.length;
  const blockName = BLOCK_NAME.exec(before)?.[1];
  return blockName ? [blockName] : namesIn(before.slice(recordStart)).reverse();
}

/**
 * The names that later fields of its record give the value that ends at `end`, and the index up to
 * which the text was read. That is `Infinity` if more text could add to the record.
 */
export function siblingNamesAfter(text: string, end: number): { names: string[]; readTo: number } {
  const after = text.slice(end, end + SIBLING_REACH);
  const edge = edgeAfter().exec(after);
  const names = namesIn(after.slice(0, edge?.index));
  if (!edge && after.length < SIBLING_REACH) return { names, readTo: Infinity };
  return { names, readTo: end };
}
