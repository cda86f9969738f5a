// Labels real text by rule, where the rule is nearly always right, and leaves the rest unsure.
// This shows the network the capitalised words of manuals, code and mail that name nobody.
import { type Token, tokenReader } from '../../packages/core/src/names/tokens.js';
import {
  COMMON,
  GIVEN,
  isListed,
  LIST,
  PLACE,
  PROPER,
  read,
  SPOKEN,
  SURNAME,
  WRITTEN,
} from '../../packages/core/src/names/traits.js';
import { Shape } from '../../packages/core/src/names/words.js';
import { type Example, fromMarked, type Source, type Span } from './example.js';
import type { Slots } from './slots.js';
import { IMPERSONAL_SETS, mailIn, PERSONAL_SETS, textsOf } from './word-sources.js';

type TraitsOf = (hash: number) => number;

interface Genre {
  /** Its texts seldom name a person. */
  readonly isImpersonal: boolean;
  /** Its writers may put names in lower case. */
  readonly isCasual: boolean;
}

const CASUAL_SETS = ['benign_clinc', 'benign_oasst', 'benign_bfcl_live', 'spam-assassin-ham'];

const genreOf = (set: string): Genre => ({
  isImpersonal: IMPERSONAL_SETS.includes(set),
  isCasual: CASUAL_SETS.includes(set),
});

const LONGEST_TEXT = 1500;
const CHARACTERS_PER_SET = 220_000;
const EXCERPTS_PER_SET = 1200;
const EXCERPT_REACH = 60;

const isCapitalised = (token?: Token) =>
  token?.shape === Shape.capitalised || token?.shape === Shape.innerCapital;

const isClearGivenName = ({ traits }: Token) =>
  read(traits, GIVEN) > 1 &&
  read(traits, LIST) === 0 &&
  read(traits, PLACE) < 3 &&
  (read(traits, COMMON) < 2 || read(traits, SPOKEN) === 3) &&
  read(traits, WRITTEN) !== 1;

const isClearSurname = ({ traits }: Token) =>
  read(traits, LIST) === 0 &&
  (read(traits, SURNAME) === 3 ||
    (read(traits, COMMON) === 0 && read(traits, PLACE) < 2 && read(traits, WRITTEN) !== 1));

/** "Given Surname", with no other capitalised word or house number next to it. */
function isFullName(tokens: readonly Token[], index: number): boolean {
  const [before, first, last, after] = [-1, 0, 1, 2].map((distance) => tokens[index + distance]);
  if (!first || !last || last.gap !== ' ' || !isCapitalised(first) || !isCapitalised(last))
    return false;
  if (first.gap === ' ' && (isCapitalised(before) || before?.shape === Shape.number)) return false;
  if (after && /^[ -]$/.test(after.gap) && after.shape !== Shape.lower) return false;
  return isClearGivenName(first) && isClearSurname(last);
}

function mayBeName(
  token: Token,
  before: Token | undefined,
  isBeforeUnsure: boolean,
  { isImpersonal, isCasual }: Genre,
): boolean {
  const { traits, shape } = token;
  const isOrdinary = read(traits, COMMON) > 1 || read(traits, WRITTEN) === 1;
  if (shape === Shape.lower) {
    if (isListed(traits, 'particle')) return isBeforeUnsure;
    if (isOrdinary) return read(traits, GIVEN) > 0 && read(traits, SPOKEN) === 3;
    if (!isCasual) return !isImpersonal && read(traits, GIVEN) > 0 && read(traits, SPOKEN) === 3;
    return read(traits, GIVEN) > 0 || read(traits, SURNAME) > 0 || isBeforeUnsure;
  }
  if (shape === Shape.caseless) return read(traits, GIVEN) + read(traits, SURNAME) > 0;
  const follows = isBeforeUnsure || (before !== undefined && isListed(before.traits, 'title'));
  if (follows && /^(?:\.? ?|-)$/.test(token.gap)) return true;
  if (shape === Shape.initial) return !isImpersonal && token.text !== 'I' && token.text !== 'A';
  if (read(traits, LIST) > 0 && !isListed(traits, 'particle'))
    return read(traits, GIVEN) > 1 && !isImpersonal && !isListed(traits, 'function');
  if (read(traits, GIVEN) > 0) return !isOrdinary || read(traits, GIVEN) > 1;
  if (isImpersonal) return read(traits, SURNAME) > 1 && !isOrdinary;
  if (isOrdinary) return read(traits, SURNAME) > 1;
  const isAbbreviation = shape === Shape.upper && token.text.length < 5;
  return read(traits, SURNAME) > 1 || !(isAbbreviation || read(traits, PLACE) === 3);
}

/** Whether a capitalised word has no capitalised word or number next to it. */
function standsAlone(tokens: readonly Token[], index: number): boolean {
  const [before, token, after] = [-1, 0, 1].map((distance) => tokens[index + distance]);
  const isJoined = (gap = '', other?: Token) =>
    /^[ -]$|[/@#]$|^\.$/.test(gap) && (gap !== ' ' || other?.shape !== Shape.lower);
  const isGreeted = before !== undefined && isListed(before.traits, 'greeting');
  return (
    isCapitalised(token) &&
    (isGreeted || !isJoined(token?.gap, before)) &&
    !isJoined(after?.gap, after)
  );
}

/** A popular given name that is nothing else. */
const isOnlyGivenName = (token: Token) =>
  isClearGivenName(token) &&
  read(token.traits, SPOKEN) === 3 &&
  read(token.traits, PLACE) === 0 &&
  read(token.traits, PROPER) < 2 &&
  read(token.traits, COMMON) < 2;

const isOnlyPlace = ({ traits }: Token) =>
  read(traits, PLACE) === 3 &&
  read(traits, PROPER) === 2 &&
  read(traits, GIVEN) < 2 &&
  read(traits, COMMON) === 0;

interface Labelled extends Example {
  /** Words that are surely a place or a brand, each with the slot that can replace it. */
  readonly things: readonly (Span & { readonly slot: string })[];
}

function labelByRule(text: string, genre: Genre, traitsOf: TraitsOf): Labelled {
  const tokens: Token[] = [];
  tokenReader({}, traitsOf, (token) => tokens.push(token)).read(text, true);
  const endOf = (token: Token) => token.start + token.text.length;
  const names: Span[] = [];
  const unsure: Span[] = [];
  const things: (Span & { slot: string })[] = [];
  const inFullNames = new Set(
    tokens.flatMap((token, index) =>
      isFullName(tokens, index) ? [token.text, tokens[index + 1]?.text] : [],
    ),
  );
  let isBeforeUnsure = false;
  for (let index = 0; index < tokens.length; index++) {
    const token = tokens[index] as Token;
    if (isFullName(tokens, index)) {
      names.push({ start: token.start, end: endOf(tokens[++index] as Token) });
      isBeforeUnsure = false;
      continue;
    }
    if (token.isCandidate && standsAlone(tokens, index)) {
      const span = { start: token.start, end: endOf(token) };
      if (inFullNames.has(token.text) || (!genre.isImpersonal && isOnlyGivenName(token))) {
        names.push(span);
        isBeforeUnsure = false;
        continue;
      }
      if (isOnlyPlace(token)) things.push({ ...span, slot: '{city}' });
      else if (isListed(token.traits, 'brand'))
        things.push({ ...span, slot: '[{company}|{product}]' });
    }
    isBeforeUnsure =
      token.isCandidate && mayBeName(token, tokens[index - 1], isBeforeUnsure, genre);
    if (isBeforeUnsure) unsure.push({ start: token.start, end: endOf(token) });
  }
  return { text, names, unsure, things };
}

/** The words round one name, place or brand, with another of its kind in its place. */
function withSubstitute(
  { text, names, unsure = [] }: Example,
  span: Span,
  template: string,
  slots: Slots,
): Example {
  slots.startText();
  const substitute = fromMarked(slots.fill(template));
  const from =
    span.start < EXCERPT_REACH
      ? 0
      : Math.min(span.start, text.indexOf(' ', span.start - EXCERPT_REACH) + 1);
  const to = Math.max(span.end, text.lastIndexOf(' ', span.end + EXCERPT_REACH));
  const growth = substitute.text.length - (span.end - span.start);
  const moved = (spans: readonly Span[]) =>
    spans
      .filter(({ start, end }) => start >= from && end <= to && start !== span.start)
      .map(({ start, end }) => {
        const shift = (start > span.start ? growth : 0) - from;
        return { start: start + shift, end: end + shift };
      });
  const own = substitute.names.map(({ start, end }) => ({
    start: start + span.start - from,
    end: end + span.start - from,
  }));
  return {
    text: text.slice(from, span.start) + substitute.text + text.slice(span.end, to),
    names: [...moved(names), ...own],
    unsure: moved(unsure),
  };
}

export function unlabelledSources(folder: string, traitsOf: TraitsOf, slots: Slots): Source[] {
  function source(name: string, whole: readonly string[], size = 1): Source {
    const labelled = whole.map((text) =>
      labelByRule(text.slice(0, LONGEST_TEXT), genreOf(name), traitsOf),
    );
    const share =
      (size * CHARACTERS_PER_SET) / labelled.reduce((sum, { text }) => sum + text.length, 0);
    const places = labelled.flatMap((example) => [
      ...example.names.map((span) => ({
        example,
        span,
        slot: example.text.slice(span.start, span.end).includes(' ')
          ? '{full}'
          : '[{first}|{first}|{last}]',
      })),
      ...example.things.map((span) => ({ example, span, slot: span.slot })),
    ]);
    const excerpts = places
      .filter(() => slots.chance((size * EXCERPTS_PER_SET) / places.length))
      .map(({ example, span, slot }) => withSubstitute(example, span, slot, slots));
    return { name, examples: [...labelled.filter(() => slots.chance(share)), ...excerpts] };
  }
  return [
    ...[...IMPERSONAL_SETS, ...PERSONAL_SETS].map((set) => source(set, textsOf(folder, set))),
    source('spam-assassin-ham', mailIn('easy-ham-1'), 3),
  ];
}
