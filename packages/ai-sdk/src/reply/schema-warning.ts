// A redaction can break the caller's schema, as `[EMAIL]` breaks `z.email()`. The SDK then throws
// its own error, which says nothing of guards. This finds the edits that may be the cause.
import type { GuardEvent } from '@banister/core';
import { isAppliedEdit, isRecord } from '@banister/core/adapter';

const MOST_EDITS_NAMED = 10;
/** What a placeholder, which is a string, may fail in a serialised JSON Schema. */
const CONSTRAINT = /"(?:format|pattern|enum|const|m(?:in|ax)Length|\$ref)":|"(?:number|integer)"/;
const LAST_KEY = /\.(\w+)(?:\[\d+\])*$/;

/** The schemas of all properties with this name, at any depth. */
function schemasOf(key: string, schema: unknown): unknown[] {
  if (!isRecord(schema) && !Array.isArray(schema)) return [];
  const { properties } = schema as { properties?: unknown };
  const own = isRecord(properties) && Object.hasOwn(properties, key) ? [properties[key]] : [];
  return [...own, ...Object.values(schema).flatMap((inner) => schemasOf(key, inner))];
}

function mayBreak(schema: unknown, { outcome, path }: GuardEvent): boolean {
  // A field that was filtered out may have been required.
  if (outcome === 'filter') return true;
  const key = LAST_KEY.exec(path)?.[1];
  return CONSTRAINT.test(JSON.stringify(key ? schemasOf(key, schema) : schema));
}

/** Names the guards that changed a field which the schema constrains, if any did. */
export function schemaWarning(
  schema: unknown,
  findings: readonly GuardEvent[],
): string | undefined {
  if (schema === undefined) return undefined;
  const edits = findings
    .filter((event) => event.stage === 'output' && isAppliedEdit(event) && mayBreak(schema, event))
    .map(({ guard, path }) => `the guardrail ${guard} changed ${path}`);
  if (edits.length === 0) return undefined;
  const named = [...new Set(edits)].slice(0, MOST_EDITS_NAMED).join(', ');
  // The warning goes into a terminal and a header, so it is kept to printable ASCII.
  return `The structured output may no longer fit its schema: ${named.replace(/[^ -~]/g, '?')}`;
}
