import { GuardrailBlockedError, type Refusal } from '@banister/core';
import {
  type Checked,
  type ExchangeOptions,
  isRecord,
  type Layout,
  ToolRun,
  type ToolRunOptions,
  toolNote,
} from '@banister/core/adapter';
import { definitionOf } from '../definitions.js';
import { withContext } from '../options.js';
import { overlay } from '../overlay.js';
import { copyLangChainMessage, historyOf } from './messages.js';
import { outputLayout, pairLayout } from './output-layout.js';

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
 * A `ToolRun` for adapters of hosts that are built on LangChain. It reads the conversation from a
 * graph's `state` and MCP annotations from the `tool`, and it keeps a `ToolMessage`, a `Command`
 * or a list of documents in its class.
 *
 * @example
 * const run = new LangChainToolRun(toolCall.name, { pipeline, state, tool });
 * const args = valueOrThrow(await run.checkArguments(toolCall.args));
 * await run.withGuardedResult(tool).invoke({ ...toolCall, args });
 */
export class LangChainToolRun extends ToolRun {
  constructor(
    toolName: string,
    options: ToolRunOptions & { readonly state?: unknown; readonly tool?: unknown },
  ) {
    const { state, tool, tools = [definitionOf(toolName, tool)] } = options;
    super(toolName, { history: () => historyOf(state), ...options, tools });
  }

  override checkResult<T>(result: T, layout: Layout = outputLayout): Promise<Checked<T>> {
    return super.checkResult(result, layout);
  }

  /**
   * A view of the tool whose result is guarded where it is produced. Any later, and callbacks,
   * events and the `tools` stream would have published it. A withheld result throws.
   */
  withGuardedResult<Tool>(tool: Tool): Tool {
    if (!isLangChainTool(tool)) return tool;
    const layout = tool.responseFormat === 'content_and_artifact' ? pairLayout : outputLayout;
    if (tool._call) {
      return overlay(tool, {
        _call: (...parameters: unknown[]) =>
          this.guardOutcome(() => tool._call?.(...parameters), layout),
      });
    }
    return overlay(tool, {
      invoke: (input: unknown, config?: Config) =>
        this.guardOutcome(() => tool.invoke(input, { ...config, callbacks: [] }), layout),
    });
  }
}

/**
 * Answers a tool call with an error message. A throw would not do: it ends the run of any agent
 * that has a `wrapToolCall`. The tool itself builds the message, as its class cannot be imported.
 */
async function refuse(tool: LangChainTool, refusal: Refusal, toolCall?: ToolCall) {
  if (!toolCall?.id || !tool._call) throw ToolRun.errorFor(refusal);
  const messenger = overlay(tool, {
    schema: {},
    responseFormat: 'content',
    callbacks: undefined,
    _call: () => toolNote(refusal),
  });
  const message = await messenger.invoke({ ...toolCall, args: {} }, { callbacks: [] });
  return copyLangChainMessage(message as object, { status: 'error' });
}

/** Arguments are checked ahead of the schema and the callbacks, which then see the cleared ones. */
export function guardLangChainTool(tool: LangChainTool, settings: ExchangeOptions): LangChainTool {
  async function enter(method: 'invoke' | 'call', input: unknown, config?: Config) {
    const toolCall = isToolCall(input) ? input : config?.toolCall;
    const run = new LangChainToolRun(tool.name, {
      ...withContext(settings, config?.configurable),
      state: config?.state,
      signal: config?.signal,
      callId: toolCall?.id,
    });
    const cleared = await run.checkArguments(isToolCall(input) ? input.args : input);
    if (cleared.refusal) return refuse(tool, cleared.refusal, toolCall);
    const given = isToolCall(input) ? { ...input, args: cleared.value } : cleared.value;
    try {
      return await run.withGuardedResult(tool)[method]?.(given, config);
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
