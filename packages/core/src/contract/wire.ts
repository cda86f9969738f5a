import { offsetsIn, splitsPair } from '../support/offsets.js';
import { compact, isRecord } from '../support/values.js';
import type { GuardOutput } from './guard.js';
import { invalidOutput, parseOutput } from './output.js';

/** any-guardrail's JSON form of a result. Its offsets count code points. */
export interface WireOutput {
  valid: boolean;
  explanation?: string | null;
  score?: number | null;
  categories?: {
    name: string;
    description?: string | null;
    triggered?: boolean | null;
    score?: number | null;
    severity?: number | null;
  }[];
  spans?:
    | {
        start: number;
        end: number;
        label?: string | null;
        score?: number | null;
        text?: string | null;
      }[]
    | null;
  modified_text?: string | null;
  action?: string | null;
  extra?: Record<string, unknown> | null;
  raw?: unknown;
  usage?: {
    model_id?: string | null;
    latency_ms?: number | null;
    prompt_tokens?: number | null;
    completion_tokens?: number | null;
  } | null;
}

function requireText(owner: string, text: unknown): void {
  if (typeof text !== 'string') {
    throw new TypeError(`${owner}: the checked text is needed to convert offsets`);
  }
}

/**
 * Converts a guard output about `text` to any-guardrail's snake_case JSON.
 *
 * @example
 * Response.json(toWire(await guard.validate({ text, stage: 'input' }), text));
 */
export function toWire(output: GuardOutput, text: string): WireOutput {
  requireText('toWire', text);
  const { modifiedText, categories = [], spans, usage, ...same } = parseOutput(output, text);
  const { toCodePoints } = offsetsIn(text);
  return compact({
    ...same,
    categories: categories.map(compact),
    spans: spans?.map((span) =>
      compact({
        ...span,
        start: toCodePoints(span.start - Number(splitsPair(text, span.start))),
        end: toCodePoints(span.end),
      }),
    ),
    modified_text: modifiedText,
    usage:
      usage &&
      compact({
        model_id: usage.modelId,
        latency_ms: usage.latencyMs,
        prompt_tokens: usage.promptTokens,
        completion_tokens: usage.completionTokens,
      }),
  });
}

/** Leaves anything but a list of objects as it is, for validation to name. */
function mapItems(list: unknown, convert: (item: Record<string, unknown>) => object): unknown {
  if (!Array.isArray(list)) return list;
  return list.map((item) => (isRecord(item) ? compact(convert(item)) : item));
}

/**
 * Reads a guard output about `text` from any-guardrail's JSON, parsed or as a string. Throws if
 * the JSON is not an output.
 *
 * @example
 * const output = fromWire(await response.json(), text);
 */
export function fromWire(json: unknown, text: string): GuardOutput {
  requireText('fromWire', text);
  const wire = typeof json === 'string' ? parseWire(json) : json;
  if (!isRecord(wire)) throw invalidOutput('expected an object');
  const { toUtf16 } = offsetsIn(text);
  const convert = (offset: unknown) => (typeof offset === 'number' ? toUtf16(offset) : offset);
  const { usage, score } = wire;
  const candidate = {
    ...wire,
    // The wire schema sets no bounds, and some backends overshoot.
    score: typeof score === 'number' ? Math.min(1, Math.max(0, score)) : score,
    modifiedText: wire.modified_text,
    categories: mapItems(wire.categories, (category) => category),
    spans: mapItems(wire.spans, (span) => ({
      ...span,
      start: convert(span.start),
      end: convert(span.end),
    })),
    usage: isRecord(usage)
      ? compact({
          modelId: usage.model_id,
          latencyMs: usage.latency_ms,
          promptTokens: usage.prompt_tokens,
          completionTokens: usage.completion_tokens,
        })
      : usage,
  };
  const { categories, ...output } = parseOutput(compact(candidate), text);
  return categories?.length ? { ...output, categories } : output;
}

function parseWire(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw invalidOutput('not JSON');
  }
}
