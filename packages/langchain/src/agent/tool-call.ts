import { GuardrailBlockedError, type ToolScope } from '@banister/core';
import { Exchange, type ExchangeOptions, isRecord, toolNote } from '@banister/core/adapter';
import { LangChainToolRun } from '@banister/tools';
import { AIMessage, type BaseMessage, type ToolCall, ToolMessage } from '@langchain/core/messages';
import { type CallConfig, optionsFor } from '../call-options.js';
import { denialIn } from '../messages/calls.js';
import { guardHistory } from '../messages/history.js';
import { latestStep } from './steps.js';

export interface ToolRequest {
  readonly toolCall: ToolCall;
  readonly tool?: unknown;
  readonly state: { readonly messages: readonly BaseMessage[] };
  readonly runtime: CallConfig;
}

const SECRET_PLACEHOLDER = /\[SECRET_\d+\]/g;

const errorMessage = ({ id = '', name }: ToolCall, content: string) =>
  new ToolMessage({ content, name, tool_call_id: id, status: 'error' });

/** Arguments that miss the tool's schema: the agent reports that to the model by itself. */
const isMisfit = (error: unknown) => isRecord(error) && error['~brand'] === 'ToolInvocationError';

/**
 * Stands in for the model call's vault in a resumed run. The thread keeps real values and each model
 * call hides them afresh, so this vault need only know the same values.
 */
async function vaultFromThread({ toolCall, state }: ToolRequest, options: ExchangeOptions) {
  const exchange = new Exchange(options);
  // This opens the vault, if any guard is reversible.
  await exchange.checkConversation([]);
  const { vault } = exchange;
  if (!vault) return undefined;
  // Secrets are restored only now, so their placeholders must get the numbers that they had.
  vault.reserve(JSON.stringify(toolCall.args).replace(SECRET_PLACEHOLDER, ''));
  const reply = state.messages.findLastIndex((message) => AIMessage.isInstance(message));
  await guardHistory(exchange, state.messages.slice(0, reply)).catch((error) => {
    // Refusing the conversation is the model call's business.
    if (!GuardrailBlockedError.isInstance(error)) throw error;
  });
  return vault;
}

/** Other middleware may have kept earlier results from the model, and those still count as read. */
function scopeAfter({ scope }: Exchange, messages: readonly BaseMessage[]): ToolScope {
  const earlierReplies = messages.filter((message) => AIMessage.isInstance(message)).slice(0, -1);
  const called = earlierReplies.flatMap(({ tool_calls = [] }) =>
    tool_calls.map(({ name }) => name),
  );
  return { toolsRead: new Set([...(scope?.toolsRead ?? []), ...called]) };
}

async function openRun(request: ToolRequest, settings: ExchangeOptions): Promise<LangChainToolRun> {
  const { toolCall, tool, state, runtime } = request;
  const options = optionsFor(settings, runtime);
  const common = { ...options, tool, callId: toolCall.id, revealsResults: !options.vault };
  const step = latestStep(state.messages);
  if (!step) {
    const vault = options.vault ?? (await vaultFromThread(request, options));
    return new LangChainToolRun(toolCall.name, { ...common, state, vault });
  }
  const { exchange, tools } = step;
  return new LangChainToolRun(toolCall.name, {
    ...common,
    tools,
    vault: exchange.vault,
    scope: options.scope ?? scopeAfter(exchange, state.messages),
    conversation: () => exchange.conversation,
  });
}

export async function guardToolCall(
  request: ToolRequest,
  handler: (request: ToolRequest) => unknown,
  settings: ExchangeOptions,
): Promise<unknown> {
  const { toolCall } = request;
  const denial = denialIn(toolCall.args);
  if (denial) return errorMessage(toolCall, denial);
  const run = await openRun(request, settings);
  const cleared = await run.checkArguments(toolCall.args);
  if (cleared.refusal) return errorMessage(toolCall, toolNote(cleared.refusal));

  const tool = run.withGuardedResult(request.tool);
  try {
    const result = await handler({
      ...request,
      tool,
      toolCall: { ...toolCall, args: cleared.value },
    });
    // Later middleware may have answered in the tool's place.
    return run.hasOutcome ? result : await run.guardOutcome(() => result);
  } catch (thrown) {
    if (run.isControlFlow(thrown) || isMisfit(thrown)) throw thrown;
    const error = run.hasOutcome ? thrown : await run.guardError(thrown);
    const blocked = GuardrailBlockedError.find(error);
    // Any `wrapToolCall` makes the agent die of a tool's error, so its usual answer is given here.
    return errorMessage(
      toolCall,
      blocked ? toolNote(blocked) : `${error}\n Please fix your mistakes.`,
    );
  }
}
