import type { ToolScope } from '@banister/core';
import { type ExchangeOptions, isRecord, ToolRun } from '@banister/core/internal';
import { itemsOf, kindOf } from './function-kind.js';
import { withCallOptions } from './options.js';
import { copyWith } from './overlay.js';

interface Execution {
  readonly toolCallId?: string;
  readonly messages?: readonly { readonly content?: unknown }[];
  readonly abortSignal?: AbortSignal;
  /** AI SDK 7. */
  readonly context?: unknown;
  /** AI SDK 5 and 6. */
  readonly experimental_context?: unknown;
}

export interface AiSdkTool {
  execute(input: unknown, execution?: Execution): unknown;
}

export const isAiSdkTool = (tool: object): tool is AiSdkTool =>
  'execute' in tool && typeof tool.execute === 'function';

/** Results of tools that the provider ran sit in assistant messages, so every role is searched. */
function scopeOf(messages: Execution['messages']): ToolScope | undefined {
  if (!Array.isArray(messages)) return undefined;
  const names = messages
    .flatMap(({ content }) => content)
    .filter((part) => isRecord(part) && part.type === 'tool-result')
    .map(({ toolName }) => toolName ?? '');
  return { toolsRead: new Set(names) };
}

async function lastOf(items: AsyncIterable<unknown>): Promise<unknown> {
  let last: unknown;
  for await (const item of items) last = item;
  return last;
}

/** The SDK turns what `execute` throws into an error result for the model, and goes on. */
export function guardAiSdkTool(name: string, tool: AiSdkTool, settings: ExchangeOptions): object {
  function results(input: unknown, execution?: Execution) {
    return itemsOf(() => {
      const context = execution?.context ?? execution?.experimental_context;
      const options = withCallOptions(settings, context);
      const run = new ToolRun(name, {
        ...options,
        scope: options.scope ?? scopeOf(execution?.messages),
        signal: execution?.abortSignal,
        callId: execution?.toolCallId,
      });
      return run.call(input, (args) => tool.execute(args, execution));
    });
  }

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
