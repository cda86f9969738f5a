// What a guarded reply says about its guarding, under `response_metadata.banister`.
import type { GuardEvent } from '@banister/core';
import { isAppliedEdit, isRecord } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import type { BaseMessage } from '@langchain/core/messages';

/** One field of a reply's JSON, or of a call's arguments, that a guard changed. It holds none of the text. */
type Edit = Pick<GuardEvent, 'guard' | 'stage' | 'path'>;

export interface Report {
  readonly edits?: readonly Edit[];
  /** The model has read something that the messages do not show. Tool guards look for this. */
  readonly hasHiddenHistory?: boolean;
}

const SCHEMA_HINT = 'A guardrail edited the reply, which may be why it does not fit the schema';

export function reportOf(message: unknown): Report {
  const metadata = isRecord(message) ? message.response_metadata : undefined;
  return isRecord(metadata) && isRecord(metadata.banister) ? metadata.banister : {};
}

export const editsIn = (findings: readonly GuardEvent[]): Edit[] =>
  findings
    .filter(isAppliedEdit)
    .filter(({ path }) => path !== '$')
    .map(({ guard, stage, path }) => ({ guard, stage, path }));

/** The message itself, if there is nothing to report. */
export function withReport<Message extends BaseMessage>(
  message: Message,
  { edits = [], hasHiddenHistory }: Report,
): Message {
  if (edits.length === 0 && !hasHiddenHistory) return message;
  const banister = {
    ...reportOf(message),
    ...(edits.length > 0 && { edits }),
    ...(hasHiddenHistory && { hasHiddenHistory }),
  };
  return copyLangChainMessage(message, {
    response_metadata: { ...message.response_metadata, banister },
  });
}

/** Names the edits as the likely cause of a failure to parse. It is empty if there were none. */
export function schemaHint(edits: readonly Edit[] = []): string {
  const places = new Set(edits.map(({ guard, path }) => `${guard} at ${path}`));
  return places.size > 0 ? `\n${SCHEMA_HINT}: ${[...places].join(', ')}.` : '';
}

/** Adds the hint to a parser's error, which keeps its class. */
export function withSchemaHint(error: unknown, edits: readonly Edit[] | undefined): unknown {
  const hint = schemaHint(edits);
  if (hint && error instanceof Error) Reflect.set(error, 'message', error.message + hint);
  return error;
}
