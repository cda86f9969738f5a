// Calls are judged in the model's reply. Results are guarded here, as soon as a tool gives them, so
// that stream chunks and memory never hold the raw ones.
import { createVault } from '@banister/core';
import { isRecord, ToolRun } from '@banister/core/adapter';
import type { StepArguments } from './host.js';
import { describeInstructions, describeMessage } from './messages.js';
import type { GuardProcessorOptions } from './options.js';

interface Execution {
  readonly toolCallId?: string;
  readonly abortSignal?: AbortSignal;
}

interface Tool {
  execute(input: unknown, execution?: Execution): unknown;
}

const runsHere = (tool: unknown): tool is Tool =>
  isRecord(tool) && typeof tool.execute === 'function';

/** Copies of a step's tools. Mastra tells the model what a tool throws, and goes on. */
export function withGuardedResults(
  args: StepArguments,
  options: GuardProcessorOptions,
): Record<string, unknown> {
  const history = () => [
    ...describeInstructions(args),
    ...args.messageList.get.all.db().flatMap((message) => describeMessage(message)),
  ];

  function guardedCopy(name: string, tool: Tool): Tool {
    async function execute(input: unknown, execution?: Execution) {
      const run = new ToolRun(name, {
        ...options,
        history,
        toolArgs: input,
        callId: execution?.toolCallId,
        signal: execution?.abortSignal,
        // Without the caller's vault, the next model call numbers the placeholders itself.
        vault: options.vault ?? createVault(),
        revealsResults: !options.vault,
      });
      const checked = await run.checkResult(
        await run.attempt(() => tool.execute(input, execution)),
      );
      if (checked.refusal) throw ToolRun.errorFor(checked.refusal);
      return checked.value;
    }
    return Object.create(Object.getPrototypeOf(tool), {
      ...Object.getOwnPropertyDescriptors(tool),
      execute: { value: execute, enumerable: true, writable: true, configurable: true },
    });
  }

  return Object.fromEntries(
    Object.entries(args.tools ?? {}).map(([name, tool]) => [
      name,
      runsHere(tool) ? guardedCopy(name, tool) : tool,
    ]),
  );
}
