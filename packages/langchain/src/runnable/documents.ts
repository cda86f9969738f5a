import { GuardrailBlockedError } from '@banister/core';
import { allowed, type Cleared, type Exchange, isRecord } from '@banister/core/internal';
import { copyWith } from '@banister/tools/internal';
import type { DocumentInterface } from '@langchain/core/documents';

type Check = Cleared<unknown>;

export const isDocument = (value: unknown): value is DocumentInterface =>
  isRecord(value) && typeof value.pageContent === 'string';

/** Prompts often quote the metadata, so it can block a document; but only the text is rewritten. */
async function checkDocuments(exchange: Exchange, documents: readonly DocumentInterface[]) {
  const pieces = documents.flatMap(({ pageContent, metadata }) => [pageContent, metadata]);
  const checks = await exchange.checkEach<unknown>('toolResult', pieces);
  return documents.map((document, index) => {
    const [text, metadata] = checks.slice(index * 2, index * 2 + 2) as [Check, Check];
    if (text.refusal) return text;
    if (metadata.refusal) return metadata;
    const isSame = text.value === document.pageContent;
    return { value: isSame ? document : copyWith(document, { pageContent: text.value }) };
  }) as Cleared<DocumentInterface>[];
}

/** Poisoned documents are dropped. An outage throws, since it says nothing about them. */
export async function guardDocuments(exchange: Exchange, documents: readonly DocumentInterface[]) {
  return (await checkDocuments(exchange, documents)).flatMap((cleared, index) => {
    if (cleared.refusal?.code === 'guardrail_unavailable')
      throw new GuardrailBlockedError(cleared.refusal);
    if (cleared.refusal) return [];
    const wasEmptied = cleared.value.pageContent === '' && cleared.value !== documents[index];
    return wasEmptied ? [] : [cleared.value];
  });
}

export async function guardDocument(exchange: Exchange, document: DocumentInterface) {
  const [cleared] = await checkDocuments(exchange, [document]);
  return allowed(cleared as Cleared<DocumentInterface>);
}
