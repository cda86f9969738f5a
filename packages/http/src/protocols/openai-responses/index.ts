import { isListOfObjects, isObject, type Json, objectOr, stringOr } from '../../body/json.js';
import type { Protocol } from '../protocol.js';
import { content } from '../shared/content.js';
import { hasRole, isJsonFormat, REQUEST_SETTINGS, toolsIn } from '../shared/messages.js';
import { type Shape, setting, systemPrompt, text } from '../shared/shape.js';
import { responsesCalls } from './calls.js';
import { FILTERED, itemShape, items, RESPONSE_FIELDS } from './items.js';
import { ResponsesEventGuard } from './stream.js';

const REQUEST_FIELDS: Shape = {
  ...REQUEST_SETTINGS,
  instructions: systemPrompt(content),
  reasoning: setting,
  // An object here sets the format of the answer.
  text: (request, key, body) => (isObject(request.text) ? setting : text)(request, key, body),
};

function isRequest({ model, input, previous_response_id, conversation }: Json): boolean {
  const namesModel = typeof model === 'string' || typeof previous_response_id === 'string';
  if (input === undefined) return namesModel && Boolean(previous_response_id ?? conversation);
  if (typeof input === 'string') return namesModel;
  return (
    isListOfObjects(input) &&
    (namesModel || input.some((item) => hasRole(item) && 'content' in item)) &&
    input.every((item) => hasRole(item) || 'type' in item || 'id' in item)
  );
}

/** The OpenAI Responses API. */
export const openaiResponses: Protocol = {
  name: 'openai-responses',
  requestLayout(request) {
    if (!isRequest(request)) return undefined;
    return {
      historyKey: 'input',
      entryShape: itemShape,
      // An item without a role is the model's own: a call, or its reasoning.
      roleOf: ({ role, type }) =>
        role === undefined && type !== undefined && type !== 'message' ? 'assistant' : undefined,
      otherFields: REQUEST_FIELDS,
      wantsJson: isJsonFormat(objectOr(request.text).format),
      hasHiddenHistory: Boolean(request.previous_response_id ?? request.conversation),
      tools: request.tools ? toolsIn(request.tools) : undefined,
    };
  },
  calls: responsesCalls,
  reply: {
    matches: (body) => body.object === 'response' && Array.isArray(body.output),
    shape: { ...RESPONSE_FIELDS, output: items },
    emptied: ({ id, object, created_at, model, usage }) => ({
      ...{ id, object, created_at, model, usage },
      ...{ ...FILTERED, output: [] },
    }),
  },
  stream: {
    matches: ({ type, response, output_index, item_id, delta }) =>
      stringOr(type).startsWith('response.') &&
      ((response ?? output_index ?? item_id) !== undefined || typeof delta === 'string'),
    guard: (session) => new ResponsesEventGuard(session),
  },
};
