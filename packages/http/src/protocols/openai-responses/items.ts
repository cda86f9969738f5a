// The items of a request's `input` and of a response's `output`.
import { type Json, objectOr, stringOr } from '../../body/json.js';
import { content, reasoning } from '../shared/content.js';
import { isProtocolField } from '../shared/protocol-fields.js';
import {
  each,
  echoedSetting,
  type FieldReader,
  ignored,
  media,
  metadata,
  nested,
  type Shape,
  text,
  WHOLE_OBJECT,
} from '../shared/shape.js';
import { callShape, combineShapes, resultShape } from '../shared/tools.js';

const PROVIDER_CALL =
  /^(?:(?:web_search|file_search|image_generation|code_interpreter|mcp)_call|program)$/;
const ARGUMENT_KEYS = ['arguments', 'input', 'action', 'actions', 'code', 'operation', 'queries'];
const RESULT_KEYS = ['output', 'outputs', 'result', 'results', 'error', 'tools'];
const NOT_ARGUMENTS = ['server_label', 'environment', 'pending_safety_checks', 'created_by'];

export const isResultItem = ({ type }: Json) => /_(?:output|result)$/.test(stringOr(type));

/** An item of an unknown type is a call too, if it has a call id or a name with arguments. */
export function isCallItem(item: Json): boolean {
  const type = stringOr(item.type);
  if (/_call$|^(?:mcp_approval_request|program)$/.test(type)) return true;
  if (isResultItem(item) || 'role' in item) return false;
  return 'call_id' in item || ('name' in item && ARGUMENT_KEYS.some((key) => key in item));
}

export const isProviderCall = ({ type, execution, environment }: Json) =>
  PROVIDER_CALL.test(stringOr(type)) ||
  (type === 'tool_search_call' && execution === 'server') ||
  (type === 'shell_call' && stringOr(objectOr(environment).type).startsWith('container'));

/** Each kind of call has its own name for the arguments. For an unknown kind, it is every field. */
function argumentKeysOf(item: Json): string[] {
  const known = ARGUMENT_KEYS.filter((key) => key in item);
  if (known.length > 0 || isProviderCall(item)) return known;
  return Object.keys(item).filter(
    (key) => !isProtocolField(key, item[key]) && ![...RESULT_KEYS, ...NOT_ARGUMENTS].includes(key),
  );
}

const SHELL_OUTPUT = nested({ stdout: text, stderr: text, outcome: metadata });

function resultReaderFor(type: string): FieldReader {
  if (type === 'image_generation_call') return media;
  return type === 'shell_call_output' ? SHELL_OUTPUT : content;
}

const MESSAGE_ITEM: Shape = { content, parts: content };
const REASONING_ITEM: Shape = each(['summary', 'content'], reasoning);

/** An item that stands for others, which only the provider can read. */
const STAND_IN_ITEM: Shape = {
  [WHOLE_OBJECT](_, body) {
    body.hasHiddenHistory = true;
  },
};

/** A reference to a message or to reasoning brings in no tool's result. */
const standsForResults = ({ type, id, role }: Json) =>
  type === 'compaction' ||
  ((type ?? role ?? 'item_reference') === 'item_reference' && !/^(?:msg|rs)_/.test(stringOr(id)));

export function itemShape(item: Json): Shape {
  const type = stringOr(item.type);
  const id = item.call_id ?? item.id;
  const readResult = resultReaderFor(type);
  if (isResultItem(item)) return resultShape({ id, name: item.name }, RESULT_KEYS, readResult);
  if (isCallItem(item)) {
    const tool = {
      id,
      name: item.name ?? type.replace(/_call$/, ''),
      namespace: item.namespace ?? item.server_label,
      isProviderRun: isProviderCall(item),
    };
    const keys = argumentKeysOf(item);
    const call = callShape(tool, keys, !keys.some((key) => ARGUMENT_KEYS.includes(key)));
    const hasResult = RESULT_KEYS.some((key) => item[key] !== undefined && item[key] !== null);
    return hasResult ? combineShapes(call, resultShape(tool, RESULT_KEYS, readResult)) : call;
  }
  if (standsForResults(item)) return STAND_IN_ITEM;
  return type === 'reasoning' ? REASONING_ITEM : MESSAGE_ITEM;
}

export const items = nested(itemShape);

/** A response without its output. It repeats the settings of its request. */
export const RESPONSE_FIELDS: Shape = {
  ...each(['instructions', 'tools', 'prompt'], echoedSetting),
  ...each(['tool_choice', 'text'], ignored),
  output_text: text,
  reasoning: metadata,
};

export const FILTERED = { status: 'incomplete', incomplete_details: { reason: 'content_filter' } };
