import type { Exchange } from '@banister/core/internal';
import type { ReplyPart } from '../host.js';

const SHOWN_TO_THE_USER = new Set([
  'url',
  'title',
  'filename',
  'citedText',
  'cited_text',
  'document_title',
]);

function quotesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'string' && SHOWN_TO_THE_USER.has(key) ? [inner] : quotesIn(inner),
  );
}

/** The sources and cited texts whose quotes, titles or links the output guards would not let by. */
export async function withUnfitQuotes(
  exchange: Exchange,
  parts: readonly ReplyPart[],
): Promise<Set<ReplyPart>> {
  const quotesOf = new Map(parts.map((part) => [part, quotesIn(part)]));
  const quotes = [...new Set([...quotesOf.values()].flat())];
  if (quotes.length === 0) return new Set();
  const checked = await exchange.checkEach('output', quotes);
  const unfit = new Set(
    quotes.filter((quote, index) => checked[index]?.refusal || checked[index]?.value !== quote),
  );
  return new Set(parts.filter((part) => quotesOf.get(part)?.some((quote) => unfit.has(quote))));
}
