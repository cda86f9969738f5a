import { isRecord } from '@banister/core/adapter';
import type { ProviderData, ReplyPart } from '../host.js';

/** What providers need back on the next turn, and that holds none of a part's text. */
const OUTLIVES_AN_EDIT = new Set(['phase', 'namespace', 'caller', 'async']);
/** Gemini refuses a call that comes back without its signature, which does not cover the arguments. */
const CALL_SIGNATURE = 'thoughtSignature';
/** OpenRouter and LiteLLM repeat the reasoning, with its signature, on the parts that follow it. */
const REASONING_COPY = /^(?:reasoning_?details|thinking_?blocks)$/i;
const NAMES_NO_TEXT = /(?:^id|Id|_id|[tT]ier)$/;

export function filterProviderData(
  data: ProviderData,
  keep: (key: string) => boolean,
): ProviderData {
  const entries = Object.entries(data)
    .map(([provider, fields]) => {
      const kept = Object.entries(fields ?? {}).filter(([key]) => keep(key));
      return [provider, kept] as const;
    })
    .filter(([, kept]) => kept.length > 0);
  return Object.fromEntries(
    entries.map(([provider, kept]) => [provider, Object.fromEntries(kept)]),
  );
}

/**
 * A part that no longer says what the model wrote, without its quotes, offsets, signature and
 * stored id. It always has metadata, since on an end part that replaces the metadata of the start.
 */
export function edited({ citations: _, ...part }: ReplyPart): ReplyPart {
  const kept = filterProviderData(
    part.providerMetadata ?? {},
    (key) => OUTLIVES_AN_EDIT.has(key) || (key === CALL_SIGNATURE && part.type === 'tool-call'),
  );
  return { ...part, providerMetadata: { ...kept, banister: { edited: true } } };
}

export const isReasoningCopy = (key: string): boolean => REASONING_COPY.test(key);

/** A part of an edited reply, without any copy of the reasoning in its metadata. */
export function withoutReasoningCopy(part: ReplyPart): ReplyPart {
  const { providerMetadata } = part;
  if (!providerMetadata) return part;
  const keys = Object.values(providerMetadata).flatMap((fields) => Object.keys(fields ?? {}));
  if (!keys.some(isReasoningCopy)) return part;
  const kept = filterProviderData(providerMetadata, (key) => !isReasoningCopy(key));
  return { ...part, providerMetadata: kept };
}

export const isMarkedEdited = (part: ReplyPart): boolean =>
  part.providerMetadata?.banister?.edited === true;

function countsAndIds(fields: Record<string, unknown>): Record<string, unknown> {
  const entries = Object.entries(fields).flatMap(([key, value]) => {
    if (isRecord(value)) return /logprob/i.test(key) ? [] : [[key, countsAndIds(value)]];
    const mayHoldText = typeof value === 'string' ? !NAMES_NO_TEXT.test(key) : Array.isArray(value);
    return mayHoldText ? [] : [[key, value]];
  });
  return Object.fromEntries(entries);
}

/** A reply's metadata, without the strings and lists that may copy it, such as log probabilities. */
export const withoutText = (metadata: ProviderData = {}) => countsAndIds(metadata) as ProviderData;
