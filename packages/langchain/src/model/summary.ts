// `summarizationMiddleware` sends its model the earlier messages as one transcript. If that call
// throws, it replaces the history with the error's text.
import { GuardrailBlockedError } from '@banister/core';
import type { Exchange, HistoryMessage } from '@banister/core/adapter';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';
import type { RunnableConfig } from '@langchain/core/runnables';
import { type InnerModel, unobserved } from './inner.js';

/** The label that starts a message of the transcript, or the tag that ends the transcript. */
const BOUNDARY = /((?:^|\n)(?:Human|AI|System|Tool): |\n(?=<\/messages>))/;

export const isSummaryRequest = (messages: readonly BaseMessage[], run?: RunnableConfig) =>
  run?.metadata?.lc_source === 'summarization' && messages.length === 1;

/**
 * Guards each message of the transcript as an older one, so that an offender becomes a note. Anyone
 * can type a label, so none is believed: only the instructions before the first one are trusted.
 */
async function guardTranscript(exchange: Exchange, prompt: string): Promise<string> {
  // Texts and boundaries alternate, and the first text is the instructions.
  const pieces = prompt.split(BOUNDARY);
  const history: HistoryMessage[] = [];
  for (let index = 0; index < pieces.length; index += 2) {
    const replace = (text: unknown) => {
      pieces[index] = text as string;
    };
    const role = index === 0 && pieces.length > 1 ? 'system' : 'user';
    history.push({ role, parts: [{ kind: 'text', value: pieces[index], replace }] });
  }
  // An empty new turn makes every message an older one.
  const refusal = await exchange.checkConversation([...history, { role: 'user', parts: [] }]);
  if (refusal) throw new GuardrailBlockedError(refusal);
  return pieces.join('');
}

/**
 * The summary is no answer to the user. It takes the place of messages, and is guarded as input on
 * every later call. So it skips the output stage, and gets back the real values, as they had.
 */
export async function summarize(
  exchange: Exchange,
  model: InnerModel,
  request: BaseMessage,
  config: RunnableConfig,
): Promise<AIMessage> {
  const prompt = await guardTranscript(exchange, request.text);
  const { text, id, usage_metadata } = await model.invoke(prompt, unobserved(config));
  return new AIMessage({ content: exchange.vault?.restore(text) ?? text, id, usage_metadata });
}
