// Fits the network by stochastic gradient descent, tagging each text from left to right.
import { Features } from '../../packages/core/src/names/features.js';
import { HashTable } from '../../packages/core/src/names/hash-table.js';
import { History } from '../../packages/core/src/names/history.js';
import { HIDDEN_UNITS, type Network } from '../../packages/core/src/names/model.js';
import {
  activate,
  BEGINS,
  CONTINUES,
  likeliestTag,
  OUTSIDE,
  predict,
  TAG_COUNT,
} from '../../packages/core/src/names/network.js';
import { randomFrom, shuffle } from '../random.js';
import { type Sample, UNSURE } from './samples.js';

const KEPT_FEATURES = 22_000;
const EPOCHS = 5;
const LEARNING_RATE = 0.015;
/** The share of a word's features that each step leaves out. */
const DROPOUT = 0.15;
/** How far each step shrinks the weights that it touches, as a share of the learning rate. */
const DECAY = 0.008;
/** The share of texts in which the history holds the network's own tags, mistakes included. */
const OWN_HISTORY = 0.6;

export interface Fitted extends Network {
  /** The feature of each row, from row 1, in ascending order. */
  readonly features: readonly number[];
}

const MOST_DISTINCT_FEATURES = 5_000_000;

/** The features that occur in the most texts. */
function commonFeatures(samples: readonly Sample[]): number[] {
  const indexes = new HashTable(MOST_DISTINCT_FEATURES);
  const met: { feature: number; texts: number; lastText: number }[] = [];
  const fromHistory = new Features();
  for (const [text, { tokens, tags, features }] of samples.entries()) {
    const history = new History();
    const tally = (feature: number) => {
      const index = indexes.get(feature);
      if (index === 0) {
        indexes.set(feature, met.push({ feature, texts: 1, lastText: text }));
        return;
      }
      const entry = met[index - 1] as (typeof met)[number];
      if (entry.lastText !== text) entry.texts++;
      entry.lastText = text;
    };
    for (const [index, token] of tokens.entries()) {
      const tag = tags[index] as number;
      if (features[index] && tag !== UNSURE) {
        fromHistory.count = 0;
        history.addFeatures(fromHistory, token);
        for (const feature of features[index]) tally(feature);
        for (const feature of fromHistory.list.subarray(0, fromHistory.count)) tally(feature);
      }
      history.record(token, Math.max(tag, OUTSIDE));
    }
  }
  return met
    .filter(({ texts }) => texts > 2)
    .sort((a, b) => b.texts - a.texts || a.feature - b.feature)
    .slice(0, KEPT_FEATURES)
    .map(({ feature }) => feature)
    .sort((a, b) => a - b);
}

export function fit(samples: readonly Sample[]): Fitted {
  const random = randomFrom(1);
  const features = commonFeatures(samples);
  const rows = new HashTable(features.length);
  for (const [index, feature] of features.entries()) rows.set(feature, index + 1);
  const weights = Float32Array.from(
    { length: (features.length + 1) * HIDDEN_UNITS },
    () => (random() - 0.5) * 0.04,
  );
  const output = Float32Array.from({ length: TAG_COUNT * HIDDEN_UNITS }, () => random() - 0.5);
  const network = { rows, weights, output, features };

  const fromHistory = new Features();
  const active = new Int32Array(fromHistory.list.length);
  const hidden = new Float64Array(HIDDEN_UNITS);
  const chances = new Float64Array(TAG_COUNT);
  const gradient = new Float64Array(HIDDEN_UNITS);
  let count = 0;

  /** Collects the rows of a word's features, less a random share of those from the text. */
  function collectRows(fromText: Int32Array): void {
    const dropout = DROPOUT * 2 * random();
    const nextDropped = (after: number) =>
      after + 1 + Math.floor(Math.log(1 - random()) / Math.log(1 - dropout));
    let dropped = nextDropped(-1);
    count = 0;
    for (let at = 0; at < fromText.length; at++) {
      if (at === dropped) dropped = nextDropped(at);
      else active[count++] = fromText[at] as number;
    }
    for (let at = 0; at < fromHistory.count; at++) {
      const row = rows.get(fromHistory.list[at] as number);
      if (row > 0) active[count++] = row;
    }
  }

  function learn(tag: number, rate: number): void {
    gradient.fill(0);
    for (let other = 0; other < TAG_COUNT; other++) {
      const error = ((chances[other] as number) - Number(other === tag)) * rate;
      for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
        if (hidden[unit] === 0) continue;
        const at = other * HIDDEN_UNITS + unit;
        gradient[unit] = (gradient[unit] as number) + error * (output[at] as number);
        output[at] = (output[at] as number) - 0.1 * error * (hidden[unit] as number);
      }
    }
    const kept = 1 - DECAY * rate;
    for (let index = 0; index < count; index++) {
      const row = (active[index] as number) * HIDDEN_UNITS;
      for (let unit = 0; unit < HIDDEN_UNITS; unit++) {
        weights[row + unit] = (weights[row + unit] as number) * kept - (gradient[unit] as number);
      }
    }
  }

  function learnFrom({ tokens, tags, features: lists }: Sample, rate: number): void {
    const history = new History();
    const keepsOwnTags = random() < OWN_HISTORY;
    for (const [index, token] of tokens.entries()) {
      const list = lists[index];
      if (!list) {
        history.record(token, OUTSIDE);
        continue;
      }
      const tag =
        tags[index] === CONTINUES && !history.canContinue(token) ? BEGINS : (tags[index] as number);
      fromHistory.count = 0;
      history.addFeatures(fromHistory, token);
      collectRows(list);
      activate(weights, active, count, hidden);
      predict(network, hidden, chances);
      // A word that is already tagged right with near certainty has next to nothing to teach.
      if (tag !== UNSURE && (chances[tag] as number) < 0.998) learn(tag, rate);
      history.record(token, keepsOwnTags || tag === UNSURE ? likeliestTag(chances) : tag);
    }
  }

  // The rows are looked up once, and take the place of the features in the samples.
  const rowsOf = (list: Int32Array) => {
    count = 0;
    for (const feature of list) {
      const row = rows.get(feature);
      if (row > 0) active[count++] = row;
    }
    return active.slice(0, count);
  };
  const order = samples.map((sample) => ({
    ...sample,
    features: sample.features.map((list) => list && rowsOf(list)),
  }));
  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    shuffle(order, random);
    for (const [index, sample] of order.entries()) {
      learnFrom(sample, LEARNING_RATE * (1 - (epoch + index / order.length) / EPOCHS));
    }
  }
  return network;
}
