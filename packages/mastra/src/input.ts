// The guarded model checks the whole prompt on every step, but its edits are not stored. This pass
// comes before Mastra stores anything, so it decides what memory and the title's model get.
import { createVault, type Vault } from '@banister/core';
import { Exchange, revealResult } from '@banister/core/adapter';
import { type InputArguments, type StoredMessage, type StoredPart, trip } from './host.js';
import { describeInstructions, describeMessage } from './messages.js';
import type { GuardProcessorOptions } from './options.js';

/**
 * What a model or its provider wrote may carry a signature or a stored id. The guarded model drops
 * those only from a part that it edits itself, so such parts are left to it.
 */
const isEditedHere = ({ role }: StoredMessage, part: StoredPart) =>
  part.toolInvocation ? !part.providerExecuted : role === 'user';

/** A secret that the user typed belongs to no file and is never written back, so it stays hidden. */
const revealed = (part: StoredPart, vault: Vault): StoredPart =>
  part.toolInvocation
    ? revealResult(part, vault)
    : { ...part, text: part.text && vault.restore(part.text) };

function withParts(message: StoredMessage, parts: StoredPart[]): StoredMessage {
  const text = parts.flatMap((part) => (part.type === 'text' ? [part.text] : [])).join('\n');
  const repeatsText = message.content.content !== undefined;
  return {
    ...message,
    content: { ...message.content, parts, ...(repeatsText && { content: text }) },
  };
}

/** Gives the messages as they may be stored. A block trips the run, and nothing is stored. */
export async function guardNewMessages(
  args: InputArguments,
  options: GuardProcessorOptions,
): Promise<StoredMessage[]> {
  const vault = options.vault ?? createVault();
  const exchange = new Exchange({ ...options, vault, signal: args.abortSignal });
  const edits = new Map<StoredMessage, StoredPart[]>();
  const history = args.messages.flatMap((message) =>
    describeMessage(message, (index, part) => {
      if (!isEditedHere(message, part)) return;
      // Without the caller's vault, a stored placeholder could never be restored.
      const stored = options.vault ? part : revealed(part, vault);
      edits.set(message, (edits.get(message) ?? message.content.parts).with(index, stored));
    }),
  );
  const refusal = await exchange.checkConversation([...describeInstructions(args), ...history]);
  if (refusal) trip(args, exchange.refusalText(refusal), refusal);
  return args.messages.map((message) => {
    const parts = edits.get(message);
    return parts ? withParts(message, parts) : message;
  });
}
