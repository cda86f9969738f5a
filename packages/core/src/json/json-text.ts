import {
  type Field,
  finalText,
  type GuardedDocument,
  type Limits,
  openDocument,
} from './document.js';
import { parseJson, stringifyJson, type Token, tooLong } from './lossless.js';

/** Writes edited values into the source, keeping its layout. It cannot drop a field or rename a key. */
function splice(
  source: string,
  tokens: readonly Token[],
  fields: readonly Field[],
  edit?: (text: string) => string,
): string | undefined {
  let result = '';
  let copied = 0;
  for (const [index, field] of fields.entries()) {
    const { start, end, text: written } = tokens[index] as Token;
    // JavaScript puts integer keys first, so fields are not always in source order.
    if (field.dropped || written !== field.original) return undefined;
    const text = finalText(field, edit);
    if (text === written) continue;
    if (field.part === 'key') return undefined;
    result += source.slice(copied, start) + JSON.stringify(text);
    copied = end;
  }
  return result + source.slice(copied);
}

/** Like `openDocument` for text that may be serialised JSON. Unedited, it stays byte for byte. */
export function openJsonText(source: string, limits: Limits): GuardedDocument {
  if (source.length > limits.maxChars) throw tooLong(limits.maxChars);
  const tokens: Token[] = [];
  const parsed = /^\s*["[{]/.test(source) ? parseJson(source, limits.maxDepth, tokens) : undefined;
  if (!parsed) return openDocument(source, limits);
  const { fields, rebuild } = openDocument(parsed.value, limits);
  return {
    fields,
    rebuild(edit) {
      if (parsed.hasDuplicateKeys) return stringifyJson(rebuild(edit));
      const spliced = splice(source, tokens, fields, edit);
      if (spliced !== undefined) return spliced;
      const built = rebuild(edit);
      return built === parsed.value ? source : stringifyJson(built);
    },
  };
}
