import type { Conversation, Message } from '../contract/conversation.js';
import type { GuardInput, GuardOutput } from '../contract/guard.js';
import { digest } from '../support/digest.js';
import { Lru } from '../support/lru.js';
import { isRecord } from '../support/values.js';
import { keepSweeping } from './expiry.js';

const MAX_CHARACTERS = 4_000_000;
const ENTRY_OVERHEAD = 200;
const LIFETIME_MS = 60 * 60 * 1000;

/** For each message: the digest of the conversation up to it, and of the messages before it. */
export interface ConversationDigests {
  byMessage?: WeakMap<Message, { before: Promise<string> | undefined; upTo: Promise<string> }>;
}

/** Stops at anything JSON would flatten, since two different contexts must never share a key. */
function requirePlain(_key: string, value: unknown): unknown {
  const isExotic = isRecord(value) && Object.getPrototypeOf(value) !== Object.prototype;
  if (isExotic || typeof value === 'function') throw new TypeError('not plain data');
  return value;
}

const digestOfPlain = (value: unknown) => digest(JSON.stringify(value, requirePlain));

/** Each digest builds on the one before, so a message is read once however many follow it. */
function digestOfConversation(conversation: Conversation, known: ConversationDigests) {
  known.byMessage ??= new WeakMap();
  let before: Promise<string> | undefined;
  for (const message of conversation) {
    let link = known.byMessage.get(message);
    if (!link || link.before !== before) {
      // A guard may read `original` too, which JSON leaves out.
      const upTo = Promise.resolve(before).then((earlier) =>
        digestOfPlain([earlier, message, message.original]),
      );
      link = { before, upTo };
      known.byMessage.set(message, link);
    }
    before = link.upTo;
  }
  return before ?? '';
}

/** The digest of what all the fields of one value have in common. */
async function digestOfContext(input: GuardInput, known: ConversationDigests): Promise<string> {
  const { text, path, key, label, part, signal, conversation, ...context } = input;
  const messages = conversation && (await digestOfConversation(conversation, known));
  return digestOfPlain([context, messages]);
}

/**
 * What an asynchronous guard said about a conversation's messages, which hosts keep resending. An
 * output is kept under the SHA-256 digest of everything that the guard was given.
 */
export class RemoteMemory {
  /** Set once the guard has answered with a promise. A synchronous guard is simply asked again. */
  isCostly = false;
  readonly #outputs = new Lru<GuardOutput>(MAX_CHARACTERS);

  /**
   * The key of each input, or `undefined` if its context is not plain data. `owner` is the same object
   * for the inputs that come from one value.
   */
  keysOf(
    fields: readonly { owner: object; input: GuardInput }[],
    known: ConversationDigests,
  ): Promise<(string | undefined)[]> {
    const contexts = new Map<object, Promise<string>>();
    const keys = fields.map(({ owner, input }) => {
      const context = contexts.get(owner) ?? digestOfContext(input, known);
      contexts.set(owner, context);
      const { text, path, key, label, part } = input;
      return context
        .then((shared) => digest([shared, text, path, key, label, part]))
        .catch(() => undefined);
    });
    return Promise.all(keys);
  }

  recall(key: string | undefined): GuardOutput | undefined {
    return key === undefined ? undefined : this.#outputs.get(key);
  }

  remember(key: string | undefined, { raw: _, usage: __, ...output }: GuardOutput): void {
    if (key === undefined) return;
    const weight = ENTRY_OVERHEAD * (1 + (output.spans?.length ?? 0));
    this.#outputs.set(key, output, weight + (output.modifiedText?.length ?? 0), LIFETIME_MS);
    keepSweeping(this.#outputs);
  }
}
