import { isObject, type Json, objectsIn, stringOr } from '../../body/json.js';
import { content, reasoning, signedReasoning, TEXT_PART } from '../shared/content.js';
import {
  citations,
  each,
  type FieldReader,
  media,
  metadata,
  nested,
  type Shape,
  text,
  WHOLE_OBJECT,
} from '../shared/shape.js';
import { addUnreadResult, callShape, resultShape } from '../shared/tools.js';

const ARGUMENT_KEYS = ['arguments', 'input'];

const functionCall = (id?: unknown) =>
  nested(({ name, namespace }) => callShape({ name, namespace, id }, ARGUMENT_KEYS));

/** An entry of `tool_calls` keeps its name and arguments under the key that its type names. */
function toolCallShape(call: Json): Shape {
  const { id, type, name } = call;
  const keys = [...new Set(['function', 'custom', stringOr(type)])];
  const present = keys.filter((key) => Object.hasOwn(call, key) && isObject(call[key]));
  if (present.length > 0) return each(present, functionCall(id));
  return callShape({ name: name ?? type, id }, [...ARGUMENT_KEYS, 'args']);
}

/** A search by the provider leaves no call in a chat message, only the pages that it cites. */
export const annotations: FieldReader = (holder, key, body) => {
  if (objectsIn(holder[key]).some(({ type }) => type === 'url_citation')) {
    addUnreadResult({ name: 'web_search', isProviderRun: true }, body);
  }
  citations(holder, key, body);
};

export const MESSAGE: Shape = {
  content,
  parts: content,
  refusal: text,
  ...each(['reasoning', 'reasoning_content', 'reasoning_details', 'thinking_blocks'], reasoning),
  annotations,
  // LiteLLM repeats the signed blocks here.
  provider_specific_fields: nested({ thinking_blocks: reasoning }, metadata),
  images: media,
  audio: nested({ data: media, transcript: text }),
  function_call: functionCall(),
  tool_calls: nested(toolCallShape, metadata),
};

export function messageShape(message: Json): Shape {
  const { role, tool_call_id, toolCallId, name, tool_name } = message;
  if (role !== 'tool' && role !== 'function') return MESSAGE;
  // The AI SDK's model messages keep each result in a part that names its own tool.
  const parts = message.content;
  if (Array.isArray(parts) && parts.some((part) => part?.type === 'tool-result')) return MESSAGE;
  const tool = { id: tool_call_id ?? toolCallId, name: name ?? tool_name };
  return resultShape(tool, ['content', 'parts'], content);
}

const SIGNED_DETAIL: Shape = {
  ...TEXT_PART,
  text: signedReasoning((detail) => delete detail.signature),
};

const UNSIGNED_CLAUDE_DETAIL: Shape = {
  ...TEXT_PART,
  [WHOLE_OBJECT](_, body) {
    if (body.removeEntry) body.leftovers.push(body.removeEntry);
  },
};

/** An entry of OpenRouter's `reasoning_details`. */
export function reasoningDetailShape(type: string, { signature, format }: Json): Shape | undefined {
  if (type !== 'reasoning.text') return undefined;
  if (signature) return SIGNED_DETAIL;
  return stringOr(format).startsWith('anthropic') ? UNSIGNED_CLAUDE_DETAIL : undefined;
}
