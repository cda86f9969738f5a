// Finds the single values inside a text that has fields of its own, such as XML or GraphQL.
import { parseJson } from '@banister/core/adapter';
import { isSingleValue } from './values.js';

/** A text longer than this is checked in pieces that end at line breaks. */
const LONGEST_PIECE = 1_000_000;

// In each pattern, a match ends with the value, and `key` is the name of its field.
const XML_TEXT = /<(?<key>[\w:.-]{1,80})(?: [^<>]{0,500})?>(?<value>[^<]+)(?=<\/)/;
const XML_ATTRIBUTE = /\b(?<attribute>[\w:.-]{1,80})="(?<quoted>[^"<]*)(?=")/;
const XML_VALUE = /* @__PURE__ */ new RegExp(`${XML_TEXT.source}|${XML_ATTRIBUTE.source}`, 'g');
const TABLE_CELL = /(?<=^|[,;\t])(?<value>"?[^\s,;"]+"?)(?=$|[,;\t\r])/gm;
const YAML_VALUE = /^[ -]{0,80}(?<key>[\w.-]{1,80}): ["']?(?<value>[^\r\n]+?)(?=["']?\r?$)/gm;
/** A string in JSON or GraphQL. */
const QUOTED_VALUE = /\b(?<key>[\w-]{1,80})"?: ?"(?<value>(?:[^"\\]|\\.){1,8192})(?=")/g;

export const isGraphQl = (text: string): boolean =>
  /^\s*(?:(?:query|mutation|subscription)\b[\w ]{0,80}[({]|\{\s*\w)/.test(text) &&
  text.trimEnd().endsWith('}');

/** Where a body of this media type has its values, if it has any. */
export function valuesOfType(mediaType: string): RegExp | undefined {
  if (/\/(?:csv|tab-separated-values)$/.test(mediaType)) return TABLE_CELL;
  if (mediaType.endsWith('xml')) return XML_VALUE;
  if (mediaType.endsWith('yaml')) return YAML_VALUE;
  return mediaType.endsWith('graphql') ? QUOTED_VALUE : undefined;
}

/** Where a field's text has its values, if that text is a GraphQL query or serialised JSON. */
export function valuesOfField(key: string, text: string, isProse: boolean): RegExp | undefined {
  const isDocument =
    (key === 'query' && isGraphQl(text)) || (!isProse && /^\s*[[{]/.test(text) && parseJson(text));
  return isDocument ? QUOTED_VALUE : undefined;
}

/** Cuts a document into what is to be guarded (the even pieces) and single values (the odd ones). */
export function cutAtValues(source: string, pattern: RegExp | undefined): string[] {
  const pieces: string[] = [];
  let cutAt = 0;
  const addProse = (end: number) => {
    while (end - cutAt > LONGEST_PIECE) {
      const lineEnd = source.lastIndexOf('\n', cutAt + LONGEST_PIECE) + 1;
      if (lineEnd <= cutAt) break;
      pieces.push(source.slice(cutAt, lineEnd), '');
      cutAt = lineEnd;
    }
    pieces.push(source.slice(cutAt, end));
  };
  for (const match of pattern ? source.matchAll(pattern) : []) {
    const { attribute = '', quoted = '', key = attribute, value = quoted } = match.groups ?? {};
    if (value === '' || !isSingleValue(key, value)) continue;
    const end = match.index + match[0].length;
    addProse(end - value.length);
    pieces.push(value);
    cutAt = end;
  }
  addProse(source.length);
  return pieces;
}
