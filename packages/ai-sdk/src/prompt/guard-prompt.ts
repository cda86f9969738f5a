import type { Checked, ConversationMessage, Exchange } from '@banister/core/internal';
import type { Message } from '../host.js';
import { readableParts } from './readable-parts.js';
import { type DraftPart, prepareReplay } from './replay.js';

interface Draft extends ConversationMessage {
  /** The message as it is to be sent, or none if nothing is left of it. */
  finish(): Message[];
}

function withoutOurOptions(message: Message): Message {
  const { banister, ...providerOptions } = message.providerOptions ?? {};
  return banister ? { ...message, providerOptions } : message;
}

function draftOf(message: Message): Draft {
  if (message.role === 'system') {
    const parts = [{ kind: 'text', value: message.content, replace() {} } as const];
    return { role: 'system', parts, finish: () => [message] };
  }
  const drafts = message.content.map((part): DraftPart => ({ part, isEdited: false }));
  return {
    role: message.role,
    parts: drafts.flatMap((draft) =>
      readableParts(draft.part, (changes) => {
        draft.part = { ...draft.part, ...changes };
        draft.isEdited = true;
      }),
    ),
    finish() {
      const content = prepareReplay(message.role, drafts);
      return content.length === 0 && drafts.length > 0 ? [] : [{ ...message, content }];
    },
  };
}

/** Guards a prompt by the conversation rules. The caller's objects are left as they are. */
export async function guardPrompt(
  exchange: Exchange,
  prompt: Message[],
): Promise<Checked<Message[]>> {
  const drafts = prompt.map((message) => draftOf(withoutOurOptions(message)));
  const refusal = await exchange.checkConversation(drafts);
  return refusal ? { refusal } : { value: drafts.flatMap((draft) => draft.finish()) };
}
