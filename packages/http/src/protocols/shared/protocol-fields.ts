// Tells the fields that run a protocol from those that hold content.
import { RawNumber } from '@banister/core/adapter';
import type { Json } from '../../body/json.js';

const words = (list: string) => new Set(list.trim().split(/\s+/));

/** Fields that hold a word. Apps use these names too, so a number or a key in one is guarded. */
const LABEL_KEYS = /* @__PURE__ */ words(`
  type object role name toolName status state event trigger detail format namespace execution phase
`);

/** Fields that identify, count or configure, in any of the protocols. */
const PROTOCOL_KEYS = /* @__PURE__ */ words(`
  id model index done created created_at
  completed_at expires_at timestamp usage service_tier system_fingerprint obfuscation sequence_number
  finish_reason finishReason stop_reason done_reason incomplete_details
  output_index content_index summary_index annotation_index start_index end_index
  item_id itemId call_id tool_call_id tool_use_id toolCallId messageId sourceId
  approvalId file_id response_id responseId previous_response_id container_id
  caller caller_id command_index approval_request_id max_output_length fingerprint
  media_type mediaType cache_control
  stream stream_options temperature top_p top_k n seed max_tokens max_completion_tokens
  max_output_tokens frequency_penalty presence_penalty top_logprobs logit_bias reasoning_effort
  modalities include truncation prompt_cache_key prompt_cache_retention
`);

/** Fields that hold a provider's signed or encrypted data. */
const SIGNED_KEYS = /* @__PURE__ */ words(`
  signature encrypted_content encrypted_index reasoningEncryptedContent redactedData
  thoughtSignature thought_signature partial_image_b64
`);

const TOKEN = /^[\w.:/+=-]{0,200}$/;
const LABEL = /^(?=.{0,64}$)[a-z_.-]*(?:\d{1,3}[a-z_.-]*)?$/i;
const DEEPEST_SETTING = 4;

/** Whether a text is short and has only the characters of an id. */
export const isToken = (text: string) => TOKEN.test(text);

export function holdsOnlyTokens(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return isToken(value);
  if (typeof value !== 'object' || value === null || value instanceof RawNumber) return true;
  return (
    depth < DEEPEST_SETTING &&
    Object.entries(value).every(([key, inner]) => isToken(key) && holdsOnlyTokens(inner, depth + 1))
  );
}

/** Whether a value is base64 or a URL, as opposed to words. */
export const isEncoded = (value: unknown) =>
  typeof value === 'string' && (value.startsWith('data:') || !value.includes(' '));

const isBlank = (value: unknown) =>
  value === null ||
  value === undefined ||
  value === '' ||
  typeof value === 'boolean' ||
  (Array.isArray(value) && value.length === 0);

/** Whether a field has nothing to guard. A protocol field that holds prose is guarded after all. */
export function isProtocolField(key: string, value: unknown): boolean {
  if (LABEL_KEYS.has(key) && typeof value === 'string') return LABEL.test(value);
  if (PROTOCOL_KEYS.has(key)) return holdsOnlyTokens(value);
  return SIGNED_KEYS.has(key) && typeof value === 'string'
    ? isEncoded(value)
    : isBlank(value) && isToken(key);
}

/** The fields of a delta that hold text. Servers stream it under names of their own too. */
export const textKeysOf = (delta: Json): string[] =>
  Object.keys(delta).filter(
    (key) => typeof delta[key] === 'string' && !isProtocolField(key, delta[key]),
  );

const UUID = /^(?:[a-z]+[_-]+)?[\da-f]{8}(?:-[\da-f]{4}){3}-[\da-f]{12}$/i;
const TIME = /^\d{4}-\d\d-\d\d(?:T[\d:.]+(?:Z|[+-][\d:]+)?)?$/;
/** A counter, or a time in seconds or milliseconds since 1970. */
const COUNT = /^(?:\d{1,8}|1\d{9}(?:\d{3})?)(?:[.-]\d{1,6})?$/;

/** Whether a text is a single word, a counter, a time or a UUID, and so cannot be a caught value. */
export const isPlainId = (text: string) =>
  LABEL.test(text) || COUNT.test(text) || UUID.test(text) || TIME.test(text);

/**
 * The stricter test for a stream in the app's own format. Its `id` may hold anything, such as a key
 * or a card number, so the name of a field is not enough.
 */
export function isPlainField(key: string, value: unknown): boolean {
  if (!isProtocolField(key, value)) return false;
  if (SIGNED_KEYS.has(key) || isBlank(value)) return true;
  if (value instanceof RawNumber) return isPlainId(value.source);
  return typeof value !== 'object' && isPlainId(String(value));
}
