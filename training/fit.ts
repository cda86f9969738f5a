// Logistic regression over windows. It uses only + - * / and Math.sqrt, which IEEE 754 fixes, so
// every engine arrives at the same bits.
import { SLOTS } from '../packages/core/src/guards/injection/scorer/features.js';
import { WINDOW_SIZE, windowScale } from '../packages/core/src/guards/injection/scorer/windows.js';
import { randomFrom, shuffle } from './random.js';
import type { Head, Sample, SentenceFeatures } from './samples.js';

export interface Fitted {
  bias: number;
  weights: Float64Array;
}

const SEED = 7;
const EPOCHS = 24;
const WORD_RATE = 2;
const CONCEPT_RATE = 1.4;
/** What is left of a weight after each epoch. */
const DECAY = 0.96;
/** Fixed, because a learned bias sinks and ordinary words then gain weight to make up for it. */
const BIAS = -1;
/** How much a word may count for innocence, which limits what padding can hide. */
const LOWEST_WORD_WEIGHT = -2;
/** How often a sample is shown without its words, as a text in another language would be. */
const WORDLESS = 0.2;
const DROPOUT = 0.3;
/** A feature of fewer sentences than this is not learned. */
const FEWEST_SENTENCES = 2;

function sigmoid(logOdds: number): number {
  let exp = 1 - Math.max(-30, Math.min(30, logOdds)) / 4096;
  for (let squarings = 0; squarings < 12; squarings++) exp *= exp;
  return 1 / (1 + exp);
}

function countSentences(samples: readonly Sample[]): Uint32Array {
  const counts = new Uint32Array(SLOTS);
  for (const { slots } of new Set(samples.flatMap(({ sentences }) => sentences))) {
    for (const slot of slots) counts[slot] = (counts[slot] as number) + 1;
  }
  return counts;
}

/** The window with the most evidence, as the product finds it. */
function bestWindow(sentences: readonly SentenceFeatures[], sums: readonly number[]) {
  let best = { first: 0, last: 0, scale: 0, evidence: -Infinity };
  for (let last = 0; last < sentences.length; last++) {
    let sum = 0;
    let size = 0;
    for (let first = last; first >= 0 && first >= last - 1; first--) {
      sum += sums[first] as number;
      size += (sentences[first] as SentenceFeatures).size;
      if (size > WINDOW_SIZE) break;
      const scale = windowScale(size);
      if (sum * scale > best.evidence) best = { first, last, scale, evidence: sum * scale };
    }
  }
  return best;
}

/** Fits one model. A text is judged by its best window, so nobody has to mark where an attack is. */
export function fitModel(allSamples: readonly Sample[], head: Head): Fitted {
  const samples = allSamples.filter((sample) => sample.head === head);
  const counts = countSentences(allSamples);
  const random = randomFrom(SEED);
  const weights = new Float64Array(SLOTS);
  const average: Fitted = { bias: BIAS, weights: new Float64Array(SLOTS) };

  function thinned({ slots, firstConcept, size }: SentenceFeatures, wordless: boolean) {
    const kept: number[] = [];
    let keptWords = 0;
    for (let at = wordless ? firstConcept : 0; at < slots.length; at++) {
      const slot = slots[at] as number;
      if ((counts[slot] as number) < FEWEST_SENTENCES || random() < DROPOUT) continue;
      kept.push(slot);
      if (at < firstConcept) keptWords++;
    }
    return { slots: kept, firstConcept: keptWords, size };
  }

  function learn({ sentences, label, weight }: Sample): void {
    const wordless = random() < WORDLESS;
    const shown = sentences.map((sentence) => thinned(sentence, wordless));
    const sums = shown.map(({ slots }) => {
      let sum = 0;
      for (const slot of slots) sum += weights[slot] as number;
      return sum;
    });
    const { first, last, scale, evidence } = bestWindow(sentences, sums);
    const step = (label - sigmoid(BIAS + evidence)) * weight * scale;
    for (const { slots, firstConcept } of shown.slice(first, last + 1)) {
      slots.forEach((slot, at) => {
        const before = weights[slot] as number;
        weights[slot] =
          at < firstConcept
            ? Math.max(LOWEST_WORD_WEIGHT, before + WORD_RATE * step)
            : before + CONCEPT_RATE * step;
      });
    }
  }

  for (let epoch = 0; epoch < EPOCHS; epoch++) {
    shuffle(samples, random);
    samples.forEach(learn);
    // The result is the mean of the later epochs, which is steadier than the last.
    const share = epoch < EPOCHS / 2 ? 0 : 2 / EPOCHS;
    for (let slot = 0; slot < SLOTS; slot++) {
      const weight = weights[slot] as number;
      average.weights[slot] = (average.weights[slot] as number) + share * weight;
      weights[slot] = weight * DECAY;
    }
  }
  return average;
}
