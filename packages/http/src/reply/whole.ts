import { parseJson, stringifyJson, valueOrThrow } from '@banister/core/internal';
import type { Call } from '../call.js';
import { DIALECTS } from '../dialects/index.js';
import { guardPieces } from '../dialects/outgoing.js';
import { isObject } from '../dialects/protocol.js';
import { Reading, read } from '../dialects/shape.js';
import { decode } from '../http/bytes.js';
import { policyOf, problemOf } from '../problem.js';
import type { ReplyHead } from './head.js';

async function guardJson(call: Call, body: unknown): Promise<{ value: unknown; changed: boolean }> {
  const dialect = isObject(body) && DIALECTS.find(({ whole }) => whole.matches(body));
  if (!dialect) {
    const value = valueOrThrow(await call.exchange.checkOutput(body));
    return { value, changed: value !== body };
  }
  const { pieces, erasers } = read(body, dialect.whole.shape, new Reading());
  try {
    const changed = await guardPieces(call, pieces);
    if (changed) for (const erase of erasers) erase();
    return { value: body, changed };
  } catch (error) {
    if (policyOf(error) !== 'refrain') throw error;
    call.report.blocked = problemOf(error, 'output');
    return { value: dialect.whole.emptied(body), changed: true };
  }
}

/** Guards a whole JSON or text reply. Gives the new body, if it must change. A block throws. */
export async function guardWhole(
  call: Call,
  head: ReplyHead,
  bytes: Uint8Array,
): Promise<string | undefined> {
  const text = decode(bytes, head.charset);
  const parsed = head.kind === 'json' || call.startsJson(text) ? parseJson(text) : undefined;
  if (parsed) {
    const { value, changed } = await guardJson(call, parsed.value);
    return changed || parsed.hasDuplicateKeys ? stringifyJson(value) : undefined;
  }
  const guarded = valueOrThrow(await call.exchange.checkOutput(text));
  return guarded === text ? undefined : guarded;
}
