// The checks that look at a tool call as a whole.
import type { ToolCallInput, ToolScope } from '../contract/guard.js';
import { decodeIfJson } from '../json/lossless.js';
import { callGuardOnToolCall } from './call-guard.js';
import type { ValueCheck } from './check.js';
import { decide } from './decision.js';
import type { CheckContext, Engine, StageGuard } from './engine.js';
import { startTiming, stopTiming } from './report.js';

/** A caller who passes a conversation has said what was read, and need not keep a scope too. */
function scopeOf({ scope, conversation }: CheckContext): ToolScope | undefined {
  const messages = scope ? undefined : conversation?.();
  if (!messages) return scope;
  const names = messages.flatMap((message) => (message.role === 'tool' ? [message.toolName] : []));
  return { toolsRead: new Set(names) };
}

function callInputFor(
  check: ValueCheck,
  context: CheckContext,
  readsConversation: boolean,
): ToolCallInput {
  const { toolName = '', namespace, callId, checkedAt } = check.request;
  const { metadata, signal } = context;
  const args = decodeIfJson(check.value);
  const call = {
    toolName,
    namespace,
    args,
    callId,
    checkedAt,
    scope: scopeOf(context),
    metadata,
    signal,
  };
  if (!readsConversation) return call;
  return {
    ...call,
    conversation: context.conversation?.(),
    tools: context.tools,
    vault: context.vault,
  };
}

const allTextOf = (check: ValueCheck): string => [...check.document.texts()].join('\n');

/** A call in the history has already happened, so nobody is asked to approve it again. */
const isOpen = ({ refusal, request }: ValueCheck) => !refusal && !request.history;

export async function judgeCall(
  engine: Engine,
  guard: StageGuard,
  check: ValueCheck,
  context: CheckContext,
) {
  if (!isOpen(check)) return;
  const timing = startTiming(engine, context);
  const text = allTextOf(check);
  const call = callInputFor(check, context, guard.readsConversation);
  const output = await callGuardOnToolCall(guard, call, () => text);
  context.signal?.throwIfAborted();
  // A call is allowed or refused as a whole: there is no text to repair or drop.
  const { onFail } = guard;
  const repairs = typeof onFail === 'function' || onFail === 'fix' || onFail === 'filter';
  const strict: StageGuard = { ...guard, onFail: repairs ? 'block' : onFail };
  const unrepaired = 'valid' in output ? { ...output, modifiedText: undefined } : output;
  const decision = await decide(strict, { text, stage: 'tool' }, unrepaired);
  stopTiming(timing);
  check.applyToWhole(guard, text, decision, timing);
}

/**
 * Lets the guards that redact what the model reads keep their placeholders out of files. Each may
 * deny the call or restore its values. Only a denial is reported.
 */
export function judgeWriteBack(engine: Engine, check: ValueCheck, context: CheckContext): void {
  const { history, role } = check.request;
  if (engine.writeBackGuards.length === 0 || check.refusal || history || role) return;
  if (!allTextOf(check).includes('[')) return;
  for (const guard of engine.writeBackGuards) {
    if (check.refusal) return;
    const result = guard.writeBack?.(callInputFor(check, context, true));
    if (typeof result === 'function') check.editLast(result);
    else if (result) {
      check.applyToWhole(guard, allTextOf(check), { outcome: 'block', output: result }, undefined);
    }
  }
}
