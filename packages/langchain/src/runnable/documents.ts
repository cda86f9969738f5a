import { GuardrailBlockedError } from '@banister/core';
import { type Checked, type Exchange, isRecord, valueOrThrow } from '@banister/core/adapter';
import type { DocumentInterface } from '@langchain/core/documents';

type Check = Checked<unknown>;

export const isDocument = (value: unknown): value is DocumentInterface =>
  isRecord(value) && typeof value.pageContent === 'string';

const withText = (document: DocumentInterface, pageContent: unknown): DocumentInterface =>
  Object.assign(Object.create(Object.getPrototypeOf(document)), document, { pageContent });

/** Prompts often quote the metadata, so it can block a document; but only the text is rewritten. */
async function checkDocuments(exchange: Exchange, documents: readonly DocumentInterface[]) {
  const pieces = documents.flatMap(({ pageContent, metadata }) => [pageContent, metadata]);
  const checks = await exchange.checkEach<unknown>('toolResult', pieces);
  return documents.map((document, index) => {
    const [text, metadata] = checks.slice(index * 2, index * 2 + 2) as [Check, Check];
    if (text.refusal) return text;
    if (metadata.refusal) return metadata;
    const isSame = text.value === document.pageContent;
    return { value: isSame ? document : withText(document, text.value) };
  }) as Checked<DocumentInterface>[];
}

/** Poisoned documents are dropped. An outage throws, since it says nothing about them. */
export async function guardDocuments(exchange: Exchange, documents: readonly DocumentInterface[]) {
  return (await checkDocuments(exchange, documents)).flatMap((checked, index) => {
    if (checked.refusal?.code === 'guardrail_unavailable')
      throw new GuardrailBlockedError(checked.refusal);
    if (checked.refusal) return [];
    const wasEmptied = checked.value.pageContent === '' && checked.value !== documents[index];
    return wasEmptied ? [] : [checked.value];
  });
}

export async function guardDocument(exchange: Exchange, document: DocumentInterface) {
  const [checked] = await checkDocuments(exchange, [document]);
  return valueOrThrow(checked as Checked<DocumentInterface>);
}
