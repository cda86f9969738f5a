import type { GuardOutput, Usage } from '@banister/core';
import { compact, scrub } from '@banister/core/internal';

export function highest(values: readonly (number | undefined)[]): number | undefined {
  const known = values.filter((value) => value !== undefined);
  return known.length > 0 ? known.reduce((a, b) => Math.max(a, b)) : undefined;
}

const triggeredIn = ({ categories = [] }: GuardOutput) =>
  categories.filter(({ triggered }) => triggered);

/** Explains a finding by the names of its categories, which hold none of the text. */
export function explained(judge: string, output: GuardOutput): GuardOutput {
  if (output.valid || output.explanation) return output;
  const names = triggeredIn(output).map(({ name, description }) =>
    description ? `${name} (${description})` : name,
  );
  const grounds = names.length > 0 ? `: ${names.join(', ')}` : '';
  return { ...output, explanation: `Flagged by ${judge}${grounds}` };
}

export function totalUsage(usages: readonly (Usage | undefined)[]): Usage {
  const sum = (field: 'promptTokens' | 'completionTokens') => {
    const counts = usages.flatMap((usage) => usage?.[field] ?? []);
    return counts.length > 0 ? counts.reduce((a, b) => a + b) : undefined;
  };
  return compact({
    modelId: usages.find((usage) => usage?.modelId)?.modelId,
    promptTokens: sum('promptTokens'),
    completionTokens: sum('completionTokens'),
  });
}

/** Puts the tokens of a shared request on its first output, so that results add up. */
export function chargedOnce(outputs: readonly GuardOutput[], cost: Usage = {}): GuardOutput[] {
  return outputs.map((output, index) => ({
    ...output,
    usage: totalUsage([index === 0 ? cost : { modelId: cost.modelId }, output.usage]),
  }));
}

const HIDDEN = '[hidden]';
const FUNCTION_WORDS = /^(?:an?|and|are|as|be|by|for|i[nst]|not|o[fnr]|that|the|this|to|was|with)$/;

/**
 * A backend's own words, less every word that they share with the text. Such prose tends to quote
 * what it caught without marking it, and an explanation is logged and stored.
 */
export function withoutEchoes(message: string, text: string): string {
  const lowerCase = text.toLowerCase();
  const isShared = (word: string) =>
    /^[a-z]+$/.test(word)
      ? !FUNCTION_WORDS.test(word) && new RegExp(`(?<![a-z])${word}(?![a-z])`).test(lowerCase)
      : lowerCase.includes(word);
  const words = new Intl.Segmenter('en', { granularity: 'word' });
  const pieces = scrub(message, text)
    .split(HIDDEN)
    .map((piece) =>
      Array.from(words.segment(piece), ({ segment, isWordLike }) => {
        const stem = segment.toLowerCase().replace(/['’]s$/, '');
        return isWordLike && isShared(stem) ? HIDDEN : segment;
      }).join(''),
    );
  return pieces
    .join(HIDDEN)
    .replace(/\[hidden\](?:[^\p{L}\p{N}[]*\[hidden\])+/gu, HIDDEN)
    .trim();
}
