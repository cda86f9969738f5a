import type { GuardEvent } from '@banister/core';
import { isRecord, stringifyJson } from '@banister/core/adapter';
import * as z from 'zod';

const plain = (value: unknown) => JSON.parse(stringifyJson(value));

/** A schema that cannot be converted says nothing, and the client is left to judge. */
function fits(value: unknown, schema: unknown): boolean {
  try {
    return z.fromJSONSchema(plain(schema)).safeParse(plain(value)).success;
  } catch {
    return true;
  }
}

/**
 * A client throws if structured content misses the tool's output schema, as `[EMAIL]` misses an
 * e-mail format. Such a result goes on as an error result, which is not validated. It keeps its
 * guarded content, and says what happened.
 */
export function withSchemaNote(
  original: unknown,
  guarded: unknown,
  schema: unknown,
  findings: readonly GuardEvent[],
): unknown {
  if (!schema || !isRecord(original) || !isRecord(guarded) || guarded.isError) return guarded;
  const { structuredContent, content, ...others } = guarded;
  const isEdited = structuredContent !== original.structuredContent;
  if (!isEdited || fits(structuredContent, schema)) return guarded;
  const guards = [...new Set(findings.map(({ guard }) => guard))].join(', ');
  const note = `[The tool did run. A guardrail${guards && ` (${guards})`} edited its result, which no longer fits the tool's output schema.]`;
  const hasContent = Array.isArray(content) && content.length > 0;
  const blocks = hasContent ? content : [{ type: 'text', text: stringifyJson(structuredContent) }];
  return { ...others, content: [...blocks, { type: 'text', text: note }], isError: true };
}
