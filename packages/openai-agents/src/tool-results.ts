// Calls are judged in the model's reply. Results are guarded here, as soon as a tool gives them, so
// that the run's events, history and session never hold the raw ones.
import { createVault } from '@banister/core';
import {
  isRecord,
  type Layout,
  membersLayout,
  resultLayout,
  structural,
  ToolRun,
  toolNote,
  whole,
} from '@banister/core/adapter';
import type { FunctionTool, Tool, ToolOutputGuardrailDefinition } from '@openai/agents';
import { type GuardAgentOptions, optionsForRun } from './options.js';
import { recordOf } from './run-record.js';

const BLOCK_TYPES = ['text', 'image', 'file'];
const blockLayout = membersLayout({
  ...structural('type', 'image', 'file', 'detail'),
  text: whole,
});

const isBlock = (value: unknown) =>
  isRecord(value) && BLOCK_TYPES.some((type) => value.type === type && type in value);

/** A tool may answer with one block of text, an image or a file, or with a list of such blocks. */
const outputLayout: Layout = (output, swap) => {
  if (isBlock(output)) return blockLayout(output, swap);
  if (!Array.isArray(output) || !output.every(isBlock)) return resultLayout(output, swap);
  return output.map((block) => blockLayout(block, swap));
};

function resultGuardrail(agentOptions: GuardAgentOptions): ToolOutputGuardrailDefinition {
  return {
    type: 'tool_output',
    name: 'banister',
    async run({ context, toolCall: { name: toolName, callId, arguments: toolArgs }, output }) {
      const options = optionsForRun(agentOptions, context);
      const { exchanges } = recordOf(context);
      const exchange = exchanges.get(callId);
      exchanges.delete(callId);
      const call = { kind: 'toolCall', toolName, callId, value: toolArgs } as const;
      const checked = await new ToolRun(toolName, {
        ...options,
        ...(exchange && {
          conversation: () => exchange.conversation,
          history: () => [{ role: 'assistant', parts: [call] }],
        }),
        callId,
        toolArgs,
        // Without the caller's vault, the next model call numbers the placeholders itself.
        vault: options.vault ?? createVault(),
        revealsResults: !options.vault,
      }).checkResult(output, outputLayout);
      const guarded = checked.refusal ? toolNote(checked.refusal) : checked.value;
      if (guarded === output) return { behavior: { type: 'allow' } };
      // The SDK takes the message as the tool's output, so it may be any value.
      return { behavior: { type: 'rejectContent', message: guarded as string } };
    },
  };
}

/** The SDK finds the agent behind such a tool by the tool's identity, so it must not be copied. */
const isAgentAsTool = (tool: FunctionTool) => 'on' in tool;

/**
 * A copy of a function tool with a guardrail on its results. The SDK keys what it knows of a tool
 * by its `invoke`, which therefore stays as it is.
 */
export function withResultGuard(tool: Tool, options: GuardAgentOptions): Tool {
  if (tool.type !== 'function' || isAgentAsTool(tool as FunctionTool)) return tool;
  const members: PropertyDescriptorMap = Object.getOwnPropertyDescriptors(tool);
  // The tool has checked its own output against `outputSchema`. A note or a placeholder would fail
  // a second check, and that would end the run.
  for (const key of Object.getOwnPropertySymbols(members)) {
    if (key.description?.endsWith('OutputValidator')) delete members[key];
  }
  const value = [...(tool.outputGuardrails ?? []), resultGuardrail(options)];
  members.outputGuardrails = { value, enumerable: true, writable: true, configurable: true };
  return Object.create(Object.getPrototypeOf(tool), members);
}
