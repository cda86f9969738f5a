import type { EntityMatch, EntityProgress } from '../guards/pii/custom-entity.js';
import { addTextFeatures, Features, WINDOW } from './features.js';
import { Relation } from './fields.js';
import { History } from './history.js';
import { HIDDEN_UNITS, type Model } from './model.js';
import {
  activate,
  BEGINS,
  CONTINUES,
  likeliestTag,
  OUTSIDE,
  predict,
  TAG_COUNT,
} from './network.js';
import { type Place, type Token, tokenReader } from './tokens.js';
import { GIVEN, isListed, read, SURNAME } from './traits.js';
import { Shape } from './words.js';

/** Tagged tokens are dropped in batches of this many. */
const KEPT_TOKENS = 64;

const PERSONAL_LABEL = /(?:first|last|given|family|middle|maiden|sur|fore)[ _-]?names?$/i;

/** Under a label that only people have, a known name is a name even if it is also a word: Hope. */
function isLabelledName({ field, gap, shape, traits }: Token): boolean {
  if (field.relation !== Relation.direct || field.offset > 0 || shape === Shape.lower) return false;
  if (gap.includes('\n') && !field.isHeader) return false;
  const isKnownName = read(traits, GIVEN) > 0 || read(traits, SURNAME) > 1;
  // In a header, "Last Name | Street", the next label may be on a list of names too.
  const isLabel = !field.isHeader && /[|\t]|^ +$/.test(gap);
  return isKnownName && !isLabel && PERSONAL_LABEL.test(field.label.join(' '));
}

/** Gives the tag of a token. It keeps nothing between calls but its working memory. */
function classifierFor({ network, traitsOf }: Model) {
  const features = new Features();
  const hidden = new Float64Array(HIDDEN_UNITS);
  const chances = new Float64Array(TAG_COUNT);
  return (tokens: readonly Token[], index: number, history: History): number => {
    if (isLabelledName(tokens[index] as Token)) return BEGINS;
    features.count = 0;
    addTextFeatures(features, tokens, index, traitsOf);
    history.addFeatures(features, tokens[index] as Token);
    const { list, count } = features;
    let known = 0;
    for (let at = 0; at < count; at++) {
      const row = network.rows.get(list[at] as number);
      if (row > 0) list[known++] = row;
    }
    activate(network.weights, list, known, hidden);
    predict(network, hidden, chances);
    return likeliestTag(chances);
  };
}

/** The match for a run of tagged words. A particle or an initial alone names nobody. */
function matchOf(name: readonly Token[]): EntityMatch | undefined {
  const isFiller = ({ shape, traits }: Token) =>
    shape === Shape.lower && isListed(traits, 'particle');
  const first = name[0];
  const last = name.findLast((token) => !isFiller(token));
  if (!first || !last || name.every(({ shape }) => shape === Shape.initial)) return undefined;
  return { start: first.start, end: last.start + last.text.length };
}

export type NameStream = (chunk: string, last: boolean) => EntityProgress;

/**
 * Makes streams that tag words from left to right. A whole text is a stream of one chunk, so the
 * two cannot differ. A word that may be a name waits for the `WINDOW` words after it.
 */
export function createTagger(model: Model): (place: Place) => NameStream {
  const classify = classifierFor(model);

  return (place) => {
    const history = new History();
    let tokens: Token[] = [];
    /** The index of the first token that has no tag yet. */
    let next = 0;
    let name: Token[] = [];
    let matches: EntityMatch[] = [];

    function endName(): void {
      const match = matchOf(name);
      if (match) matches.push(match);
      name = [];
    }

    function tagReadyTokens(last: boolean): void {
      for (; next < tokens.length; next++) {
        const token = tokens[next] as Token;
        if (token.isCandidate && !last && next + WINDOW >= tokens.length) break;
        const tag = history.record(
          token,
          token.isCandidate ? classify(tokens, next, history) : OUTSIDE,
        );
        if (tag !== CONTINUES && name.length > 0) endName();
        if (tag !== OUTSIDE) name.push(token);
      }
      if (next < KEPT_TOKENS) return;
      tokens = tokens.slice(next - WINDOW);
      next = WINDOW;
    }

    const reader = tokenReader(place, model.traitsOf, (token) => {
      tokens.push(token);
      tagReadyTokens(false);
    });

    return (chunk, last) => {
      matches = [];
      reader.read(chunk, last);
      if (last) tagReadyTokens(true);
      return { matches, stableUntil: (name[0] ?? tokens[next])?.start ?? reader.position };
    };
  };
}
