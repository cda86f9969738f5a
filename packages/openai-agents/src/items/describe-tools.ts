import type { Part } from '@banister/core/adapter';
import type { Item, ItemDraft, Path } from './draft.js';

/** Where each kind of call keeps its arguments, in the order in which to look. */
const ARGUMENT_FIELDS = ['arguments', 'actions', 'action', 'operation', 'code', 'queries', 'input'];
const HOSTED_RESULT_FIELDS = ['results', 'outputs', 'error'];
/** These say nothing that a model or a tool wrote. */
const BOOKKEEPING = new Set(['mcp_list_tools', 'mcp_approval_response', 'tool_search_output']);

export const isResultItem = ({ type = '' }: Item): boolean => /_(?:result|output)$/.test(type);

/** The API's own type, which the SDK keeps aside for hosted tools and for items it does not know. */
function apiTypeOf({ type = '', name, providerData }: Item): string {
  if (type !== 'hosted_tool_call' && type !== 'unknown') return type;
  return String(providerData?.type ?? name ?? '');
}

/** A function's or an MCP tool's own name, or else the built-in tool's, such as `shell`. */
function toolNameOf(item: Item): string {
  const isHosted = item.type === 'hosted_tool_call' || item.type === 'unknown';
  const name = isHosted ? item.providerData?.name : item.name;
  if (typeof name === 'string') return name;
  return (item.name ?? apiTypeOf(item)).replace(/(?:_call)?(?:_result|_output)?$/, '');
}

function describeCall(draft: ItemDraft, isProviderRun: boolean): Part {
  const { item } = draft;
  const paths = [
    ...ARGUMENT_FIELDS.map((field) => [field]),
    ...ARGUMENT_FIELDS.map((field) => ['providerData', field]),
  ];
  const path = paths.find((candidate) => draft.get(candidate) !== undefined);
  function replace(value: unknown, isWithheld: boolean) {
    // Only a function takes empty arguments, and a provider runs its own copy of an approved call.
    const cannotChange = isWithheld
      ? item.type !== 'function_call'
      : apiTypeOf(item) === 'mcp_approval_request';
    if (cannotChange || !path) return draft.remove();
    draft.set(path, value);
    if (path[0] === 'actions') draft.set(['action'], (value as unknown[])[0]);
  }
  return {
    kind: 'toolCall',
    value: (path && draft.get(path)) ?? {},
    toolName: toolNameOf(item),
    callId: item.callId ?? item.id,
    namespace: (item.namespace ?? item.providerData?.server_label) as string | undefined,
    isProviderRun,
    isSigned: isProviderRun,
    replace,
    remove: draft.remove,
  };
}

function resultPaths(draft: ItemDraft): Path[] {
  const texts = [['output'], ...draft.membersOf('output')]
    .flatMap((path) => [path, ...['text', 'stdout', 'stderr'].map((key) => [...path, key])])
    .filter((path) => typeof draft.get(path) === 'string');
  const hosted = HOSTED_RESULT_FIELDS.map((field) => ['providerData', field]);
  return [...texts, ...hosted.filter((path) => draft.get(path))];
}

function describeResults(draft: ItemDraft, isProviderRun: boolean): Part[] {
  const { item } = draft;
  const result = {
    kind: 'toolResult',
    toolName: toolNameOf(item),
    callId: item.callId ?? item.id,
    isProviderRun,
    isSigned: isProviderRun,
    remove: draft.remove,
  } as const;
  const paths = apiTypeOf(item) === 'image_generation_call' ? [] : resultPaths(draft);
  // A result of pictures alone cannot be read, but `toolPolicy` must still know of it.
  if (paths.length === 0) return [{ ...result, value: undefined, replace() {} }];
  return paths.map((path) => ({
    ...result,
    value: draft.get(path),
    replace(value, isWithheld) {
      if (!isWithheld || path[0] !== 'providerData') return draft.set(path, value);
      // The provider's field has a shape of its own, which a note would break.
      draft.set(path, undefined);
      draft.set(['output'], value);
    },
  }));
}

/** Describes a call, a result, or a hosted tool's item, which is both. An unknown item is a call. */
export function describeToolItem(
  draft: ItemDraft,
  isAnswered: (callId?: string) => boolean = () => false,
): Part[] {
  const { type, callId } = draft.item;
  const apiType = apiTypeOf(draft.item);
  if (type === 'compaction' || BOOKKEEPING.has(apiType)) return [];
  if (apiType === 'mcp_approval_request') return [describeCall(draft, false)];
  if (type === 'hosted_tool_call' || type === 'unknown') {
    return [describeCall(draft, true), ...describeResults(draft, true)];
  }
  const isProviderRun = type === 'program' || type === 'program_output' || isAnswered(callId);
  return isResultItem(draft.item)
    ? describeResults(draft, isProviderRun)
    : [describeCall(draft, isProviderRun)];
}
