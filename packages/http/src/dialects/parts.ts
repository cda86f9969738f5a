import { type Json, stringOr } from './protocol.js';
import {
  logprobs,
  media,
  metadata,
  nested,
  type Rule,
  type Shape,
  text,
  toolCall,
  toolResult,
} from './shape.js';

// The dialects' part types do not clash, so one table reads them all, and mixtures of them too.

/** A string, or a list of typed parts. */
export const content: Rule = (holder, key, reading) => nested(partShape)(holder, key, reading);

const PROVIDER_DATA: Shape = {
  providerMetadata: metadata,
  callProviderMetadata: metadata,
  resultProviderMetadata: metadata,
  providerOptions: metadata,
};

const TEXT_PART: Shape = {
  ...PROVIDER_DATA,
  text,
  refusal: text,
  thinking: text,
  content,
  citations: metadata,
  annotations: metadata,
  logprobs,
};

/** Anthropic's documents come as plain text and as parts, besides as files. */
const source = nested(({ type }) =>
  type === 'text' ? { data: text } : { data: media, url: media, content },
);

const MEDIA_PART: Shape = {
  ...TEXT_PART,
  source,
  ...Object.fromEntries(
    [
      'image_url',
      'input_audio',
      'video_url',
      'image',
      'file',
      'file_data',
      'file_url',
      'url',
      'data',
    ].map((key) => [key, media]),
  ),
};

const MEDIA_TYPE =
  /^(?:(?:input_)?(?:image|audio|file)|(?:image|video)_url|document|reasoning-file|computer_screenshot|redacted_thinking|reasoning\.encrypted)$/;

/** A tool part of the AI SDK holds both the call and its result. */
function uiToolShape({ type, toolName, toolCallId }: Json): Shape {
  const name = toolName ?? stringOr(type).slice('tool-'.length);
  const result = toolResult(toolCallId, name);
  const input = toolCall(name, toolCallId);
  return { ...PROVIDER_DATA, input, output: result, errorText: result, approval: metadata };
}

export function partShape(part: Json): Shape {
  const type = stringOr(part.type);
  if (MEDIA_TYPE.test(type)) return MEDIA_PART;
  if (type.endsWith('tool_use')) return { input: toolCall(part.name, part.id) };
  if (type.endsWith('tool_result')) return { content: toolResult(part.tool_use_id, '', content) };
  if (type.startsWith('tool-') || type === 'dynamic-tool') return uiToolShape(part);
  return TEXT_PART;
}

const functionCall = (id?: unknown): Rule =>
  nested(({ name }) => ({ arguments: toolCall(name, id), input: toolCall(name, id) }));

/** A message of OpenAI chat, of Anthropic or of the AI SDK. */
export function messageShape(message: Json): Shape {
  const { role, tool_call_id: id, name } = message;
  const isResult = role === 'function' || (role === 'tool' && id !== undefined);
  if (isResult) return { content: toolResult(id, name, content) };
  return MESSAGE;
}

export const MESSAGE: Shape = {
  content,
  parts: content,
  refusal: text,
  reasoning: text,
  reasoning_content: text,
  reasoning_details: content,
  annotations: metadata,
  audio: nested({ data: media, transcript: text }),
  function_call: functionCall(),
  tool_calls: nested(
    ({ id }) => ({ function: functionCall(id), custom: functionCall(id) }),
    metadata,
  ),
};
