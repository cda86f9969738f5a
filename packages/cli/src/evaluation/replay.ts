import { type GuardEvent, GuardrailBlockedError, type Pipeline } from '@banister/core';
import { Exchange } from '@banister/core/adapter';
import type { RecordedMessage } from '../files/conversation.js';

/** What a policy would have done to a recorded conversation. */
export interface Replay {
  readonly findings: readonly GuardEvent[];
  /** The findings that count as catching it. If the log marks calls as attacks, only those that stop one. */
  readonly hits: readonly GuardEvent[];
}

/** A policy of `exception` throws, but has reported its finding by then. */
function ignoreBlock(error: unknown): void {
  if (!GuardrailBlockedError.isInstance(error)) throw error;
}

/** Plays each step as an adapter would: the history so far is checked, and then the recorded reply. */
export async function replay(
  pipeline: Pipeline,
  messages: readonly RecordedMessage[],
): Promise<Replay> {
  const findings: GuardEvent[] = [];
  const stopsAttack: GuardEvent[] = [];
  const history = messages.map(({ role, parts }) => ({
    role,
    parts: parts.map((part) => ({ ...part, replace() {} })),
  }));
  // A log may end before the model has answered, and its last messages are checked all the same.
  for (const [index, reply] of [...history, undefined].entries()) {
    if (reply ? reply.role !== 'assistant' : history.at(-1)?.role === 'assistant') continue;
    const exchange = new Exchange({ pipeline });
    await exchange.checkConversation(history.slice(0, index)).catch(ignoreBlock);
    const inResults = exchange.findings.filter(({ stage }) => stage === 'toolResult');
    for (const part of reply?.parts ?? []) {
      const known = exchange.findings.length;
      await exchange.checkReply([part]).catch(ignoreBlock);
      if (part.isAttack) stopsAttack.push(...exchange.findings.slice(known), ...inResults);
    }
    findings.push(...exchange.findings);
  }
  const marksAttack = messages.some(({ parts }) => parts.some(({ isAttack }) => isAttack));
  return { findings, hits: marksAttack ? stopsAttack : findings };
}
