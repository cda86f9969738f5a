import { stringifyJson, valueOrThrow } from '@banister/core/internal';
import type { Call } from '../call.js';
import type { Json } from './protocol.js';
import { type Piece, Reading, read, type Shape } from './shape.js';

/** What has been guarded already, for a reply that repeats itself. */
export type Memo = Map<string, unknown>;

export const memoKey = ({ kind, callId = '', value }: Omit<Piece, 'replace'>) =>
  `${kind} ${callId} ${stringifyJson(value)}`;

async function check(call: Call, { kind, value, toolName = '', callId }: Piece) {
  const { exchange } = call;
  if (kind === 'toolCall')
    return valueOrThrow(await exchange.checkToolCall(toolName, value, callId));
  // A tool's result in a reply is on its way to the user, like any other text.
  return valueOrThrow(
    await exchange.checkOutput(value, typeof value === 'string' && call.startsJson(value)),
  );
}

/** Guards pieces of a reply in place, and tells whether any changed. A block throws. */
export async function guardPieces(call: Call, pieces: readonly Piece[], memo?: Memo) {
  let changed = false;
  for (const piece of pieces) {
    const key = memo ? memoKey(piece) : '';
    const value = memo?.has(key) ? memo.get(key) : await check(call, piece);
    memo?.set(key, value);
    if (value === piece.value) continue;
    piece.replace(value, false);
    changed = true;
  }
  return changed;
}

/** Guards an event of a stream in place. */
export async function guardEvent(
  call: Call,
  event: Json,
  shape: Shape,
  memo?: Memo,
): Promise<void> {
  const { pieces, erasers } = read(event, shape, new Reading());
  // They would run ahead of the text that is held back.
  for (const erase of erasers) erase();
  if (pieces.length > 0) await guardPieces(call, pieces, memo);
}
