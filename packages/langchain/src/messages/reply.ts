import type { Exchange } from '@banister/core/adapter';
import { AIMessage, type AIMessageChunk } from '@langchain/core/messages';
import type { CallRules } from './calls.js';
import { Draft } from './draft.js';
import { editsIn, withReport } from './report.js';

export type Reply = AIMessage | AIMessageChunk;

export interface ReplyRules extends CallRules {
  /** The provider holds earlier messages. The reply says so, for the guards of its tools. */
  readonly hasHiddenHistory?: boolean;
}

/** The guarded reply: the same message, if there is nothing to change or report. A block throws. */
export async function guardReply<Message extends Reply>(
  exchange: Exchange,
  message: Message,
  rules: ReplyRules = {},
): Promise<Message> {
  const earlier = exchange.findings.length;
  const draft = new Draft(message, rules);
  await exchange.checkReply(draft.parts, rules);
  const edits = editsIn(exchange.findings.slice(earlier));
  return withReport(draft.build(), { edits, hasHiddenHistory: rules.hasHiddenHistory });
}

/** A reply that is only a string. A block throws. */
export async function guardText(exchange: Exchange, text: string): Promise<string> {
  let guarded: unknown = text;
  const replace = (value: unknown) => {
    guarded = value;
  };
  await exchange.checkReply([{ kind: 'text', value: text, replace }]);
  return guarded as string;
}

/** What the user gets in place of a blocked answer. */
export const refusalMessage = (content: string): AIMessage =>
  new AIMessage({ content, response_metadata: { finish_reason: 'content_filter' } });
