import type { ConversationMessage } from '@banister/core/internal';
import { itemShape } from '../dialects/openai-responses-shapes.js';
import { messageShape } from '../dialects/parts.js';
import { isListOfObjects, isObject, type Json, objectOr, stringOr } from '../dialects/protocol.js';
import {
  handled,
  instructions,
  type Piece,
  Reading,
  read,
  type Shape,
  text,
} from '../dialects/shape.js';

/** A request in one of the dialects, taken apart. */
export interface Conversation {
  readonly messages: readonly ConversationMessage[];
  /** System messages, tool definitions and schemas. */
  readonly instructions: readonly Piece[];
  /** The fields beside the history that no dialect accounts for. */
  readonly extras: readonly Piece[];
  readonly wantsJson: boolean;
}

const SETTINGS = ['tools', 'tool_choice', 'response_format', 'stop', 'stop_sequences'];
const asInstructions = (keys: string[]): Shape =>
  Object.fromEntries([...SETTINGS, ...keys].map((key) => [key, instructions]));

const MESSAGES_REQUEST = asInstructions([
  'system',
  'functions',
  'function_call',
  'thinking',
  'output_config',
  'output_format',
]);
const RESPONSES_REQUEST = asInstructions(['instructions', 'reasoning']);

const AROUND = {
  messages: { ...MESSAGES_REQUEST, messages: handled },
  message: { ...MESSAGES_REQUEST, message: handled },
  input: {
    ...RESPONSES_REQUEST,
    input: handled,
    // An object here sets the answer's format.
    text: (body, key, reading) => (isObject(body.text) ? instructions : text)(body, key, reading),
  },
} satisfies Record<string, Shape>;

interface History {
  readonly key: keyof typeof AROUND;
  readonly entries: readonly Json[];
}

const hasRole = ({ role }: Json) => typeof role === 'string';

function findHistory(body: Json): History | undefined {
  const { messages, message, input } = body;

  if (isListOfObjects(messages) && messages.length > 0 && messages.every(hasRole)) {
    return { key: 'messages', entries: messages };
  }
  // An AI SDK client may send only its latest message.
  if (isObject(message) && hasRole(message) && Array.isArray(message.parts)) {
    return { key: 'message', entries: [message] };
  }

  const hasModel = typeof body.model === 'string';
  if (typeof input === 'string' && hasModel) return { key: 'input', entries: [] };
  const isItems =
    isListOfObjects(input) &&
    (hasModel ? input.length > 0 : input.some(hasRole)) &&
    input.every((item) => hasRole(item) || 'type' in item);
  return isItems ? { key: 'input', entries: input } : undefined;
}

function roleOf({ role, type }: Json, pieces: readonly Piece[]): ConversationMessage['role'] {
  if (role === 'system' || role === 'developer') return 'system';
  if (pieces.length > 0 && pieces.every(({ kind }) => kind === 'toolResult')) return 'tool';
  const isModels = role === 'assistant' || (role === undefined && type !== 'message');
  return isModels ? 'assistant' : 'user';
}

function asksForJson(body: Json): boolean {
  const formats = [
    body.response_format,
    objectOr(body.text).format,
    objectOr(body.output_config).format,
    body.output_format,
  ];
  return formats.some((format) => /^json/.test(stringOr(objectOr(format).type)));
}

/**
 * Reads an OpenAI chat, OpenAI Responses, Anthropic or AI SDK request. The fields in `named` are
 * guarded whatever the dialect says about them.
 */
export function readConversation(body: Json, named: readonly string[]): Conversation | undefined {
  const history = findHistory(body);
  if (!history) return undefined;
  const reading = new Reading();
  const takePieces = () => reading.pieces.splice(0);

  const messages = history.entries.map((entry) => {
    read(entry, history.key === 'input' ? itemShape(entry) : messageShape(entry), reading);
    const parts = takePieces();
    return { role: roleOf(entry, parts), parts };
  });
  if (typeof body[history.key] === 'string') {
    text(body, history.key, reading);
    messages.push({ role: 'user', parts: takePieces() });
  }
  const overrides = named.filter((key) => key !== history.key).map((key) => [key, text]);
  const around = AROUND[history.key];
  const shape = overrides.length > 0 ? { ...around, ...Object.fromEntries(overrides) } : around;
  read(body, shape, reading);

  const system = messages.filter(({ role }) => role === 'system').flatMap(({ parts }) => parts);
  return {
    messages,
    instructions: [...system, ...reading.instructions],
    extras: takePieces(),
    wantsJson: asksForJson(body),
  };
}
