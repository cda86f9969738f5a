import { content, MESSAGE } from './parts.js';
import { type Json, stringOr } from './protocol.js';
import {
  instructions,
  media,
  metadata,
  nested,
  type Shape,
  text,
  toolCall,
  toolResult,
} from './shape.js';

/** The provider runs these by itself, and reports its progress as it goes. */
const HOSTED_CALL = /^(?:web_search|file_search|image_generation)_call$/;

export const isCall = ({ type }: Json) =>
  /_call$|^mcp_approval_request$/.test(stringOr(type)) && !HOSTED_CALL.test(stringOr(type));

/** Each kind of call has its own name for the arguments. */
export function argumentsShape(item: Json): Shape {
  const name = item.name ?? stringOr(item.type).replace(/_call$/, '');
  const rule = toolCall(name, item.call_id ?? item.id);
  return { arguments: rule, input: rule, action: rule, code: rule, operation: rule };
}

/** An item of a request's `input` or a response's `output`. */
export function itemShape(item: Json): Shape {
  const type = stringOr(item.type);
  const output = toolResult(item.call_id ?? item.id, item.name, content);
  if (isCall(item)) return { ...argumentsShape(item), output };
  if (type.endsWith('_call_output')) return { output };
  if (type === 'image_generation_call') return { result: media };
  return { ...MESSAGE, summary: content };
}

/** A response repeats the settings of its request. */
export const RESPONSE: Shape = {
  output: nested(itemShape),
  output_text: text,
  instructions,
  tools: instructions,
  tool_choice: instructions,
  text: instructions,
  reasoning: metadata,
};
