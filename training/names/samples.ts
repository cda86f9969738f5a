// Turns examples into the features and tags that the network is fitted to.
import { mix } from '../../packages/core/src/names/characters.js';
import { addTextFeatures, Features } from '../../packages/core/src/names/features.js';
import { BEGINS, CONTINUES, OUTSIDE } from '../../packages/core/src/names/network.js';
import { type Token, tokenReader } from '../../packages/core/src/names/tokens.js';
import { COMMON, LIST, read } from '../../packages/core/src/names/traits.js';
import type { Example } from './example.js';

export const UNSURE = -1;

export interface Sample {
  readonly tokens: readonly Token[];
  /** The right tag of each token, or `UNSURE`. */
  readonly tags: Int8Array;
  /** The features of each candidate. */
  readonly features: (Int32Array | undefined)[];
}

/**
 * The invented names all come from lists that the lexicon has too, and real names often do not.
 * So each example forgets this share of the words that are not ordinary.
 */
const FORGOTTEN = 0.1;

function tagOf({ start }: Token, { names, unsure = [] }: Example, startBefore: number): number {
  const isAround = (span: Example['names'][number]) => span.start <= start && start < span.end;
  const name = names.find(isAround);
  if (name) return startBefore >= name.start ? CONTINUES : BEGINS;
  return unsure.some(isAround) ? UNSURE : OUTSIDE;
}

export function sampleOf(
  example: Example,
  traitsOf: (hash: number) => number,
  seed: number,
): Sample {
  function forgetful(hash: number): number {
    const traits = traitsOf(hash);
    const isOrdinary = read(traits, COMMON) > 0 || read(traits, LIST) > 0;
    return !isOrdinary && (mix(mix(seed, hash), 1) >>> 0) / 2 ** 32 < FORGOTTEN ? 0 : traits;
  }
  const tokens: Token[] = [];
  tokenReader(example, forgetful, (token) => tokens.push(token)).read(example.text, true);
  const tags = Int8Array.from(tokens, (token, index) =>
    tagOf(token, example, tokens[index - 1]?.start ?? -1),
  );
  const found = new Features();
  const features = tokens.map((token, index) => {
    if (!token.isCandidate) return undefined;
    found.count = 0;
    addTextFeatures(found, tokens, index, traitsOf);
    return found.list.slice(0, found.count);
  });
  return { tokens, tags, features };
}
