import { hashOf, hashOfPair, mix } from './characters.js';
import { hashesOfLabel, Relation } from './fields.js';
import { NO_TOKEN, type Token } from './tokens.js';
import {
  COMMON,
  GIVEN,
  LIST,
  PAIR,
  PLACE,
  PROPER,
  read,
  SENSE,
  SPOKEN,
  SURNAME,
  WRITTEN,
} from './traits.js';
import { Shape } from './words.js';

/** How many words on either side of a word are read to tag it. */
export const WINDOW = 3;
export const MOST_FEATURES = 192;

/** The features of one word, each a hash of a kind of fact and its value. */
export class Features {
  readonly list = new Int32Array(MOST_FEATURES);
  count = 0;

  add(kind: number, value: number): void {
    this.list[this.count++] = mix(mix(0x51ed27, kind), value) >>> 2;
  }
}

// Each group of features numbers its kinds from its own base. Any change here needs new weights.
const SPELLING = 0;
const CONTEXT = 20;
const FIELD = 40;
export const HISTORY = 80;
const NEIGHBOURS = 100;
const KINDS_PER_WORD = 20;

/** The kinds of gap, for the words too far away for the exact punctuation to matter. */
function gapKind(gap: string): number {
  if (gap === ' ') return 0;
  if (gap === '-') return 1;
  if (gap.includes('\n')) return 2;
  if (gap.includes(':')) return 3;
  if (gap.includes(',')) return 4;
  return gap.includes('.') ? 5 : 6;
}

/** Adds the punctuation of a gap: as a whole, with repeats left out, and its first and last marks. */
function addGap(features: Features, kind: number, gap: string): void {
  let whole = 0;
  let first = 0;
  let last = 0;
  for (let at = 0; at < gap.length; at++) {
    const unit = gap.charCodeAt(at);
    const isRepeat = unit === gap.charCodeAt(at - 1);
    if (isRepeat && (unit > 0x20 || unit === gap.charCodeAt(at - 2))) continue;
    whole = mix(whole, unit);
    if (unit === 0x20) continue;
    first ||= unit;
    last = unit;
  }
  features.add(kind, whole);
  if (first === 0) return;
  features.add(kind + 1, first);
  features.add(kind + 2, last);
}

const NAME_TRAITS = (GIVEN.mask << GIVEN.shift) | (SURNAME.mask << SURNAME.shift);

function addWord(features: Features, token: Token, distance: number): void {
  const kind = NEIGHBOURS + (distance + WINDOW) * KINDS_PER_WORD;
  const { traits, shape } = token;
  const reach = Math.abs(distance);
  const common = read(traits, COMMON);
  features.add(kind, shape * 8 + gapKind(token.gap));
  if (shape === Shape.none) return;
  // Names are known by their traits alone, so that the network cannot learn its examples by heart.
  const isOrdinary = common > 0 || read(traits, LIST) > 0 || (traits & NAME_TRAITS) === 0;
  if (isOrdinary && (reach < WINDOW || common === 3)) features.add(kind + 1, token.hash);
  if (shape > Shape.caseless) return;
  const isLower = Number(shape === Shape.lower);
  features.add(kind + 2, (traits & NAME_TRAITS) * 8 + common * 2 + isLower);
  if (read(traits, LIST) > 0) features.add(kind + 3, read(traits, LIST) * 2 + isLower);
  if (read(traits, SENSE) > 0) features.add(kind + 4, read(traits, SENSE) * 2 + isLower);
  if (reach === WINDOW) return;
  features.add(kind + 5, (read(traits, SPOKEN) * 4 + read(traits, WRITTEN)) * 2 + isLower);
  const asProperNoun = read(traits, PLACE) * 4 + read(traits, PROPER);
  if (asProperNoun > 0) features.add(kind + 6, asProperNoun * 2 + isLower);
  if (reach > 1) return;
  features.add(kind + 7, read(traits, GIVEN) * 16 + shape);
  features.add(kind + 8, read(traits, SURNAME) * 16 + shape);
  const { length } = token.text;
  if (length > 3) features.add(kind + 9, hashOf(token.text, length - 2));
}

function addSpelling(features: Features, { text, shape, traits }: Token): void {
  const { length } = text;
  features.add(SPELLING, Math.min(length, 12) * 16 + shape);
  const script = text.charCodeAt(0) >> 8;
  if (script > 2) features.add(SPELLING + 1, script < 0x30 ? script : script >> 4);
  if (length < 3 || read(traits, COMMON) > 1) return;
  features.add(SPELLING + 2, hashOf(text, 0, 2));
  features.add(SPELLING + 3, hashOf(text, length - 1));
  if (length < 4) return;
  features.add(SPELLING + 4, hashOf(text, 0, 3));
  features.add(SPELLING + 5, hashOf(text, length - 3));
  if (length > 5) features.add(SPELLING + 6, hashOf(text, length - 4));
}

const labelHashes = new WeakMap<readonly string[], number[]>();

function hashesOf(label: readonly string[]): number[] {
  let hashes = labelHashes.get(label);
  if (!hashes) {
    hashes = hashesOfLabel(label);
    labelHashes.set(label, hashes);
  }
  return hashes;
}

function addField(features: Features, { field }: Token, traitsOf: (hash: number) => number): void {
  const { relation, offset, isHeader } = field;
  features.add(FIELD, (relation * 8 + Math.min(offset, 5)) * 2 + Number(isHeader));
  if (relation === Relation.none || offset > 4) return;
  const isDirect = relation === Relation.direct;
  const label = hashesOf(field.label);
  for (const [index, hash] of label.entries()) {
    const kind = FIELD + 1 + (isDirect ? 0 : 10) + (index === 0 ? 0 : 3);
    const traits = traitsOf(hash);
    features.add(kind, hash);
    if (read(traits, LIST) > 0) features.add(kind + 1, read(traits, LIST));
    if (read(traits, SENSE) > 0) features.add(kind + 2, read(traits, SENSE));
  }
  if (!isDirect) return;
  const [last = 0, beforeLast] = label;
  const qualifier = beforeLast === undefined ? -1 : traitsOf(beforeLast);
  features.add(FIELD + 20, mix(last, beforeLast ?? 0));
  features.add(FIELD + 21, mix(read(traitsOf(last), LIST), qualifier >> SENSE.shift));
  const [outer] = hashesOf(field.outerLabel);
  if (outer !== undefined && label.length === 1)
    features.add(FIELD + 22, traitsOf(outer) >> SENSE.shift);
}

function countBits(bits: number): number {
  let count = 0;
  for (let rest = bits; rest > 0; rest >>= 1) count += rest & 1;
  return count;
}

/** Adds what the text says about the token at `index`. */
export function addTextFeatures(
  features: Features,
  tokens: readonly Token[],
  index: number,
  traitsOf: (hash: number) => number,
): void {
  const at = (distance: number) => (index + distance >= 0 && tokens[index + distance]) || NO_TOKEN;
  const token = at(0);
  const before = at(-1);
  const after = at(1);
  addSpelling(features, token);
  addField(features, token, traitsOf);
  for (let distance = -WINDOW; distance <= WINDOW; distance++) {
    const neighbour = at(distance);
    addWord(features, neighbour, distance);
    if (neighbour.shape === Shape.email && token.text.length > 2) {
      const mailbox = neighbour.text.slice(0, neighbour.text.indexOf('@')).toLowerCase();
      features.add(CONTEXT, Number(mailbox.includes(token.text.toLowerCase())));
    }
  }
  addGap(features, CONTEXT + 1, token.gap);
  addGap(features, CONTEXT + 4, after.gap);
  addGap(features, CONTEXT + 7, at(2).gap);
  features.add(CONTEXT + 10, mix(at(-2).hash, before.hash));
  features.add(CONTEXT + 11, mix(after.hash, at(2).hash));
  for (let distance = -1; distance <= 1; distance++) {
    const pair = read(traitsOf(hashOfPair(at(distance).hash, at(distance + 1).hash)), PAIR);
    if (pair > 0 && at(distance + 1).gap.length < 4) features.add(CONTEXT + 17 + distance, pair);
  }
  features.add(CONTEXT + 12, (before.shape * 16 + token.shape) * 16 + after.shape);
  features.add(CONTEXT + 13, (countBits(token.capitals) + 1) >> 1);
  features.add(CONTEXT + 14, Math.min(token.placeInLine, 6));
  if (token.placeInLine > 1 && token.placeInLine < 10)
    features.add(CONTEXT + 15, token.lineOpening);
}
