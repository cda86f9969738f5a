// Asking a person about a tool call, for the guards that hold calls.
import { type Deadline, withDeadline } from '../contract/deadline.js';
import type { GuardOutput, MaybePromise, ToolCallInput } from '../contract/guard.js';
import { Lru } from '../support/lru.js';
import { isRecord } from '../support/values.js';

export const APPROVAL_TIMEOUT_MS = 300_000;

const REMEMBERED_CHARACTERS = 4_000_000;
const ENTRY_OVERHEAD = 200;
const REMEMBERED_MS = 600_000;

export const denial = (category: string, explanation: string): GuardOutput => ({
  valid: false,
  explanation,
  categories: [{ name: category, triggered: true }],
});

/** A failed approval is a denial rather than an error, so `onError: 'allow'` cannot grant it. */
export async function askApproval<Request extends ToolCallInput>(
  approve: (request: Request) => MaybePromise<boolean | undefined>,
  request: Request,
  timeoutMs: number,
): Promise<GuardOutput> {
  try {
    const ask = ({ signal }: Deadline) => approve({ ...request, signal });
    if ((await withDeadline(ask, timeoutMs, request.signal)) === true) return { valid: true };
    return denial('not_approved', 'The call was not approved');
  } catch {
    return denial('no_answer', 'The call needs approval, and asking for it failed or timed out');
  }
}

/** A host's schema may add defaults and drop unknown keys, but must not change what was allowed. */
function isSameCall(allowed: unknown, actual: unknown): boolean {
  if (Array.isArray(allowed) && Array.isArray(actual)) {
    const hasSameLength = allowed.length === actual.length;
    return hasSameLength && allowed.every((item, index) => isSameCall(item, actual[index]));
  }
  if (!isRecord(allowed) || !isRecord(actual)) return allowed === actual;
  const keys = Object.keys(allowed);
  const shared = keys.filter((key) => Object.hasOwn(actual, key));
  const oneHoldsTheOther =
    shared.length === keys.length || shared.length === Object.keys(actual).length;
  return oneHoldsTheOther && shared.every((key) => isSameCall(allowed[key], actual[key]));
}

/** The arguments as JSON, with real values, since the two checks may number placeholders apart. */
function serialised({ args, vault }: ToolCallInput): string | undefined {
  try {
    const restore = (_: string, value: unknown) =>
      typeof value === 'string' && vault ? vault.restore(value) : value;
    return JSON.stringify(args ?? {}, restore);
  } catch {
    return undefined;
  }
}

/**
 * A pipeline on both a model and its tools checks each call twice. This wraps a check so that a call
 * which it allowed in the model's reply passes, once, when its tool is about to run.
 */
export function oncePerCall<Call extends ToolCallInput>(
  check: (call: Call) => MaybePromise<GuardOutput>,
): (call: Call) => Promise<GuardOutput> {
  const allowed = new Lru<{ args: string | undefined }>(REMEMBERED_CHARACTERS);
  return async (call) => {
    if (!call.callId || !call.checkedAt) return check(call);
    const key = `${call.callId} ${call.toolName}`;
    const earlier = allowed.get(key);
    const earlierArgs = earlier?.args;
    if (earlier) earlier.args = undefined;
    if (call.checkedAt === 'tool') {
      const args = earlierArgs && serialised(call);
      const wasAllowed = args && isSameCall(JSON.parse(earlierArgs), JSON.parse(args));
      return wasAllowed ? { valid: true } : check(call);
    }
    const output = await check(call);
    const args = output.valid ? serialised(call) : undefined;
    if (args) allowed.set(key, { args }, args.length + ENTRY_OVERHEAD, REMEMBERED_MS);
    return output;
  };
}
