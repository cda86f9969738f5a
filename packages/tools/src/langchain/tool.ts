import { GuardrailBlockedError, type Refusal } from '@banister/core';
import {
  type ExchangeOptions,
  isAsyncIterable,
  isRecord,
  refusalError,
  ToolRun,
  toolNote,
  valueOrThrowNote,
} from '@banister/core/internal';
import { withCallOptions } from '../options.js';
import { overlay } from '../overlay.js';
import { messageWith, outputLayout, pairLayout, scopeOfState } from './messages.js';

interface ToolCall {
  readonly id?: string;
  readonly args: unknown;
}

interface Config {
  readonly configurable?: unknown;
  readonly callbacks?: unknown;
  readonly signal?: AbortSignal;
  readonly state?: unknown;
  readonly toolCall?: ToolCall;
}

export interface LangChainTool {
  readonly name: string;
  readonly responseFormat?: string;
  invoke(input: unknown, config?: Config): Promise<unknown>;
  /** Both are absent from a tool made by `runnable.asTool()`. */
  call?(input: unknown, config?: Config): Promise<unknown>;
  _call?(...parameters: unknown[]): unknown;
}

export const isLangChainTool = (tool: unknown): tool is LangChainTool =>
  isRecord(tool) && typeof tool.invoke === 'function' && typeof tool.name === 'string';

const isToolCall = (input: unknown): input is ToolCall =>
  isRecord(input) && input.type === 'tool_call';

/**
 * The tool for one run, guarded where it produces its result: any later, and callbacks, events and
 * the `tools` stream have published it. A withheld result throws.
 */
export function withGuardedResult(tool: LangChainTool, run: ToolRun): LangChainTool {
  const layout = tool.responseFormat === 'content_and_artifact' ? pairLayout : outputLayout;
  async function guarded(work: () => unknown): Promise<unknown> {
    const result = await run.attempt(work);
    if (isAsyncIterable(result)) return run.stream(result, layout);
    return valueOrThrowNote(await run.checkResult(result, layout));
  }
  if (tool._call) {
    return overlay(tool, {
      _call: (...parameters: unknown[]) => guarded(() => tool._call?.(...parameters)),
    });
  }
  return overlay(tool, {
    invoke: (input: unknown, config?: Config) =>
      guarded(() => tool.invoke(input, { ...config, callbacks: [] })),
  });
}

/**
 * Answers a tool call with an error message. A throw would not do: it ends the run of any agent
 * that has a `wrapToolCall`. The tool itself builds the message, as its class cannot be imported.
 */
async function refuse(tool: LangChainTool, refusal: Refusal, toolCall?: ToolCall) {
  if (!toolCall?.id || !tool._call) throw refusalError(refusal);
  const messenger = overlay(tool, {
    schema: {},
    responseFormat: 'content',
    callbacks: undefined,
    _call: () => toolNote(refusal),
  });
  const message = await messenger.invoke({ ...toolCall, args: {} }, { callbacks: [] });
  return messageWith(message as object, { status: 'error' });
}

/** Arguments are checked ahead of the schema and the callbacks, which then see the cleared ones. */
export function guardLangChainTool(tool: LangChainTool, settings: ExchangeOptions): LangChainTool {
  async function enter(method: 'invoke' | 'call', input: unknown, config?: Config) {
    const toolCall = isToolCall(input) ? input : config?.toolCall;
    const options = withCallOptions(settings, config?.configurable);
    const run = new ToolRun(tool.name, {
      ...options,
      scope: options.scope ?? scopeOfState(config?.state),
      signal: config?.signal,
      callId: toolCall?.id,
    });
    const cleared = await run.checkArguments(isToolCall(input) ? input.args : input);
    if (cleared.refusal) return refuse(tool, cleared.refusal, toolCall);
    const given = isToolCall(input) ? { ...input, args: cleared.value } : cleared.value;
    try {
      return await withGuardedResult(tool, run)[method]?.(given, config);
    } catch (error) {
      const blocked = GuardrailBlockedError.find(error);
      if (blocked?.stage !== 'toolResult' || run.isControlFlow(error)) throw error;
      return refuse(tool, blocked, toolCall);
    }
  }

  return overlay(tool, {
    invoke: (input: unknown, config?: Config) => enter('invoke', input, config),
    ...(tool.call && { call: (input: unknown, config?: Config) => enter('call', input, config) }),
    // A binding, as `asTool()` makes, would stream and batch its inner runnable directly.
    ...(!tool._call && {
      stream: async (input: unknown, config?: Config) => only(await enter('invoke', input, config)),
      batch: (inputs: unknown[], config?: Config) =>
        Promise.all(inputs.map((input) => enter('invoke', input, config))),
    }),
  });
}

async function* only(value: unknown): AsyncGenerator<unknown> {
  yield value;
}
