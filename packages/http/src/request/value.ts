import { GuardrailBlockedError } from '@banister/core';
import { valueOrThrow } from '@banister/core/internal';
import type { Call } from '../call.js';
import { isObject } from '../dialects/protocol.js';
import type { Piece } from '../dialects/shape.js';
import { type Conversation, readConversation } from './conversation.js';
import { namedPieces, stepsOf } from './fields.js';

/** Guards pieces as the new turn's input, in place, and tells whether any changed. */
async function guardAsInput({ exchange }: Call, pieces: readonly Piece[]): Promise<boolean> {
  if (pieces.length === 0) return false;
  const cleared = await exchange.checkInputs(pieces.map(({ value }) => value));
  const values = cleared.map(valueOrThrow);
  let changed = false;
  for (const [index, piece] of pieces.entries()) {
    const value = values[index];
    if (value === piece.value) continue;
    piece.replace(value, false);
    changed = true;
  }
  return changed;
}

async function guardConversation(call: Call, conversation: Conversation): Promise<boolean> {
  const { messages, instructions, extras } = conversation;
  call.wantsJson = conversation.wantsJson;
  let changed = false;
  const watch = <T extends Piece>(part: T): T => ({
    ...part,
    replace(value, withheld) {
      part.replace(value, withheld);
      changed = true;
    },
  });
  const refusal = await call.exchange.checkConversation([
    // Shown as a system message only so that placeholders typed in them are not given out.
    { role: 'system', parts: [...instructions, ...extras] },
    ...messages.map(({ role, parts }) => ({ role, parts: parts.map(watch) })),
  ]);
  if (refusal) throw new GuardrailBlockedError(refusal);
  const untrusted = call.settings.trustSystem ? extras : [...instructions, ...extras];
  return (await guardAsInput(call, untrusted)) || changed;
}

/** Guards a parsed request body, in place where it can. A block throws. */
export async function guardValue(call: Call, body: unknown) {
  const { fields } = call.settings;
  const named = fields?.map((field) => stepsOf(field)[0] as string) ?? [];
  const conversation = isObject(body) ? readConversation(body, named) : undefined;
  if (conversation) return { value: body, changed: await guardConversation(call, conversation) };
  if (fields && typeof body === 'object') {
    return { value: body, changed: await guardAsInput(call, namedPieces(body, fields)) };
  }
  const value = valueOrThrow(await call.exchange.checkInput(body));
  return { value, changed: value !== body };
}
