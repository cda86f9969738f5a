// The checks that look at a tool call as a whole.
import type { ToolCallInput, ToolScope } from '../contract/guard.js';
import { decodeIfJson } from '../json/lossless.js';
import { askAboutCall } from './ask.js';
import type { Check } from './check.js';
import { decide } from './decision.js';
import type { Engine, Run, Runner } from './engine.js';
import { startTiming, stopTiming } from './report.js';

/** A caller who passes a conversation has said what was read, and need not keep a scope too. */
function scopeOf({ scope, conversation }: Run): ToolScope | undefined {
  const messages = scope ? undefined : conversation?.();
  if (!messages) return scope;
  const names = messages.flatMap((message) => (message.role === 'tool' ? [message.toolName] : []));
  return { toolsRead: new Set(names) };
}

function callInputFor(check: Check, run: Run, readsConversation: boolean): ToolCallInput {
  const { toolName = '', callId, checkedAt } = check.subject;
  const { metadata, signal } = run;
  const args = decodeIfJson(check.value);
  const call = { toolName, args, callId, checkedAt, scope: scopeOf(run), metadata, signal };
  if (!readsConversation) return call;
  return { ...call, conversation: run.conversation?.(), tools: run.tools, vault: run.vault };
}

const allTextOf = (check: Check): string => [...check.document.texts()].join('\n');

/** A call in the history has already happened, so nobody is asked to approve it again. */
const isOpen = ({ refusal, subject }: Check) => !refusal && !subject.history;

export async function judgeCall(engine: Engine, runner: Runner, check: Check, run: Run) {
  if (!isOpen(check)) return;
  const timing = startTiming(engine, run);
  const text = allTextOf(check);
  const call = callInputFor(check, run, runner.readsConversation);
  const answer = await askAboutCall(runner, call, () => text);
  run.signal?.throwIfAborted();
  // A call is allowed or refused as a whole: there is no text to repair or drop.
  const { onFail } = runner;
  const repairs = typeof onFail === 'function' || onFail === 'fix' || onFail === 'filter';
  const strict: Runner = { ...runner, onFail: repairs ? 'block' : onFail };
  const output = 'valid' in answer ? { ...answer, modifiedText: undefined } : answer;
  const decision = await decide(strict, { text, stage: 'tool' }, output);
  stopTiming(timing);
  check.applyToWhole(runner, text, decision, timing);
}

/**
 * Lets the guards that redact what the model reads keep their placeholders out of files. Each may
 * deny the call or restore its values. Only a denial is reported.
 */
export function judgeWriteBack(engine: Engine, check: Check, run: Run): void {
  const { history, role } = check.subject;
  if (engine.writeBackRunners.length === 0 || check.refusal || history === 'resent' || role) return;
  if (!allTextOf(check).includes('[')) return;
  for (const runner of engine.writeBackRunners) {
    if (check.refusal) return;
    const result = runner.writeBack?.(callInputFor(check, run, true));
    if (typeof result === 'function') check.editLast(result);
    else if (result) {
      check.applyToWhole(runner, allTextOf(check), { outcome: 'block', output: result }, undefined);
    }
  }
}
