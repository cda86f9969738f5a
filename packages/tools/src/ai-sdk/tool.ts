// AI SDK tools, and Mastra's, which have the same `execute` with another context.
import { type ExchangeOptions, ToolRun, withCallOptions } from '@banister/core/adapter';
import { itemsOf, kindOf } from '../function-kind.js';
import { withContext } from '../options.js';
import { copyWith } from '../overlay.js';
import { type HostMessage, historyOf } from './history.js';

interface Step {
  readonly toolCallId?: string;
  /** Mastra: the whole conversation. */
  getMessages?(): readonly HostMessage[];
}

interface Execution extends Step {
  readonly messages?: readonly HostMessage[];
  readonly abortSignal?: AbortSignal;
  /** AI SDK 7. */
  readonly context?: unknown;
  /** AI SDK 5 and 6. */
  readonly experimental_context?: unknown;
  /** Mastra. */
  readonly agent?: Step;
  readonly requestContext?: { get?(key: string): unknown };
}

export interface AiSdkTool {
  execute(input: unknown, execution?: Execution): unknown;
}

export const isAiSdkTool = (tool: object): tool is AiSdkTool =>
  'execute' in tool && typeof tool.execute === 'function';

function messagesOf(execution: Execution): readonly HostMessage[] | undefined {
  const { agent, requestContext, messages } = execution;
  const step = agent ?? execution;
  if (step.getMessages) return step.getMessages();
  // Mastra's `messages` lack this run's tool results, so they would hide what has been read.
  return agent || requestContext ? undefined : messages;
}

function openRun(name: string, settings: ExchangeOptions, execution: Execution): ToolRun {
  const { context, experimental_context, requestContext, agent } = execution;
  const options = withContext(settings, context ?? experimental_context);
  return new ToolRun(name, {
    ...withCallOptions(options, requestContext?.get?.('banister'), 'banister'),
    history: () => historyOf(messagesOf(execution)),
    signal: execution.abortSignal,
    callId: execution.toolCallId ?? agent?.toolCallId,
  });
}

async function lastOf(items: AsyncIterable<unknown>): Promise<unknown> {
  let last: unknown;
  for await (const item of items) last = item;
  return last;
}

/** The SDK turns what `execute` throws into an error result for the model, and goes on. */
export function guardAiSdkTool(name: string, tool: AiSdkTool, settings: ExchangeOptions): object {
  const results = (input: unknown, execution?: Execution) =>
    itemsOf(() =>
      openRun(name, settings, execution ?? {}).call(input, (args) => tool.execute(args, execution)),
    );

  const wrapper: AiSdkTool =
    kindOf(tool.execute) === 'generator'
      ? {
          async *execute(input, execution) {
            yield* results(input, execution);
          },
        }
      : { execute: async (input, execution) => lastOf(results(input, execution)) };
  return copyWith(tool, wrapper);
}
