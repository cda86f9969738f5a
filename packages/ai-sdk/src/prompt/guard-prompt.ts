import type { Checked, Exchange, HistoryMessage } from '@banister/core/adapter';
import type { Message, ModelParams, PromptPart } from '../host.js';
import { filterProviderData, isReasoningCopy } from '../reply/metadata.js';
import { describePromptPart } from './describe-part.js';
import { differsFromOriginal, type PromptDraft, prepareReplay } from './replay.js';

/** Provider options that continue a conversation which the provider has stored. */
const STORED_HISTORY =
  /^(?:previous_?(?:response|interaction)_?id|conversation(?:_?id)?|cached_?content)$/i;

interface MessageDraft extends HistoryMessage {
  /** The message as it is to be sent, or none if nothing is left of it. */
  finish(): Message[];
}

function withoutOurOptions(message: Message): Message {
  const { banister, ...providerOptions } = message.providerOptions ?? {};
  return banister ? { ...message, providerOptions } : message;
}

function draftOf(message: Message): MessageDraft {
  if (message.role === 'system') {
    const parts = [{ kind: 'text', value: message.content, replace() {} } as const];
    return { role: 'system', parts, finish: () => [message] };
  }
  const { role, providerOptions } = message;
  const drafts = message.content.map((part): PromptDraft => ({ part }));
  return {
    role,
    parts: drafts.flatMap((draft) => describePromptPart(draft, role)),
    finish() {
      const content = prepareReplay(role, drafts);
      if (content.length === 0 && drafts.length > 0) return [];
      if (!providerOptions || !drafts.some(differsFromOriginal)) return [{ ...message, content }];
      const kept = filterProviderData(providerOptions, (key) => !isReasoningCopy(key));
      return [{ ...message, content, providerOptions: kept }];
    },
  };
}

/** A provider's summary of earlier messages, which the app may since have dropped. */
const isCompaction = ({ kind, providerOptions }: PromptPart) =>
  kind?.endsWith('.compaction') || providerOptions?.anthropic?.type === 'compaction';

function hasHiddenHistory({ prompt, providerOptions = {} }: ModelParams): boolean {
  const options = Object.values(providerOptions).flatMap((fields) => Object.entries(fields ?? {}));
  return (
    options.some(([key, value]) => value && STORED_HISTORY.test(key)) ||
    prompt.some((message) => message.role === 'assistant' && message.content.some(isCompaction))
  );
}

/** Guards a prompt by the conversation rules. The caller's objects are left as they are. */
export async function guardPrompt(
  exchange: Exchange,
  params: ModelParams,
): Promise<Checked<Message[]>> {
  const drafts = params.prompt.map((message) => draftOf(withoutOurOptions(message)));
  const refusal = await exchange.checkConversation(drafts, {
    wantsJson: params.responseFormat?.type === 'json',
    hasHiddenHistory: hasHiddenHistory(params),
    tools: params.tools?.map(({ name }) => ({ name })),
  });
  return refusal ? { refusal } : { value: drafts.flatMap((draft) => draft.finish()) };
}
