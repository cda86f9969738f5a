// Where LangChain's integrations record the tools that a provider ran itself.
import { isRecord } from '@banister/core/adapter';

type Fields = Record<string, unknown>;

/** One call or result of a provider's own tool. */
interface ProviderTool {
  readonly kind: 'toolCall' | 'toolResult';
  /** The content block, or the item of `additional_kwargs.tool_outputs`, that holds it. */
  readonly item: Fields;
  /** The member of `item` with the arguments or the result. It is absent if there is none to read. */
  readonly key?: string;
  readonly toolName?: string;
  readonly callId?: string;
}

const CALL_BLOCK = /^(?:server_tool_use|mcp_tool_use|server_tool_call(?:_chunk)?|executableCode)$/;
const RESULT_BLOCK = /_tool_result$|^(?:server_tool_call_result|codeExecutionResult)$/;
const ARGUMENT_KEYS = [
  'args',
  'arguments',
  'input',
  'action',
  'actions',
  'operation',
  'queries',
  'code',
  'executableCode',
];
const RESULT_KEYS = [
  'output',
  'outputs',
  'results',
  'content',
  'error',
  'tools',
  'codeExecutionResult',
];

const keyIn = (item: Fields, keys: readonly string[]) => keys.find((key) => item[key] != null);
const firstText = (...values: unknown[]) => values.find((value) => typeof value === 'string');

/** Anthropic's and Gemini's blocks, and LangChain's standard ones. */
function inBlock(item: Fields): ProviderTool[] {
  const type = String(item.type);
  const toolName = firstText(item.name, /code/i.test(type) ? 'code_execution' : undefined);
  if (CALL_BLOCK.test(type)) {
    const key = keyIn(item, ARGUMENT_KEYS);
    return [{ kind: 'toolCall', item, key, toolName, callId: firstText(item.id) }];
  }
  if (!RESULT_BLOCK.test(type)) return [];
  const callId = firstText(item.tool_use_id, item.toolCallId);
  const key = keyIn(item, RESULT_KEYS);
  // A result with an id takes its name from its call.
  return [{ kind: 'toolResult', item, key, callId, toolName: callId ? undefined : toolName }];
}

/** An item of OpenAI's Responses API may hold a call, a result, or both. */
function inOutputItem(item: Fields): ProviderTool[] {
  const type = String(item.type);
  const callId = firstText(item.call_id, item.id);
  const toolName = firstText(item.name) ?? type.replace(/_call(?:_output)?$/, '');
  const [argumentKey, resultKey] = [keyIn(item, ARGUMENT_KEYS), keyIn(item, RESULT_KEYS)];
  const found: ProviderTool[] = [];
  if (argumentKey || type.endsWith('_call')) {
    found.push({ kind: 'toolCall', item, key: argumentKey, toolName, callId });
  }
  if (resultKey) found.push({ kind: 'toolResult', item, key: resultKey, toolName, callId });
  return found;
}

const recordsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/**
 * The calls and results of the tools that the provider ran, in one of LangChain's AI messages.
 *
 * @example
 * langChainProviderTools(reply).map(({ toolName }) => toolName); // ['web_search']
 */
export function langChainProviderTools(message: object): ProviderTool[] {
  const { content, tool_calls, additional_kwargs, response_metadata } = message as Fields;
  const [kwargs = {}, metadata = {}] = [additional_kwargs, response_metadata] as Fields[];
  const blocks = recordsIn(content).map((block) =>
    block.type === 'non_standard' && isRecord(block.value) ? block.value : block,
  );
  // Some items only repeat one of the app's own calls.
  const ownIds = new Set(recordsIn(tool_calls).map(({ id }) => id));
  const items = recordsIn(kwargs.tool_outputs).filter(
    ({ call_id }) => !call_id || !ownIds.has(call_id),
  );
  // Gemini reports a search only by its sources.
  const searches = recordsIn([kwargs.groundingMetadata ?? metadata.groundingMetadata])
    .filter((item) => Object.keys(item).length > 0)
    .map((item): ProviderTool => ({ kind: 'toolResult', item, toolName: 'google_search' }));
  return [...blocks.flatMap(inBlock), ...items.flatMap(inOutputItem), ...searches];
}
