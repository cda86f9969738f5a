import { GuardrailBlockedError } from '@banister/core';
import { deniedCallNote, isRecord } from '@banister/core/internal';
import type { CallCheck } from '../messages/reply.js';

/**
 * Stands in for a denied call's arguments. The denial travels with the call itself, through any
 * stream or checkpoint, so the tool can never run on the emptied arguments.
 */
const DENIED = 'deniedByGuardrail';

/**
 * Cleans a call's arguments before they are streamed and saved. Whether it may run is asked later,
 * once, when the tool is about to.
 */
export const screenCall: CallCheck = async (exchange, { name, value }) => {
  const cleared = await exchange.screenToolCall(name, value);
  if (!cleared.refusal) return cleared.value;
  if (cleared.refusal.policy === 'reask') throw new GuardrailBlockedError(cleared.refusal);
  const denied = { [DENIED]: deniedCallNote(cleared.refusal) };
  return typeof value === 'string' ? JSON.stringify(denied) : denied;
};

/** The note for a call that screening denied. */
export const denialIn = (args: unknown): string | undefined =>
  isRecord(args) && typeof args[DENIED] === 'string' ? args[DENIED] : undefined;
