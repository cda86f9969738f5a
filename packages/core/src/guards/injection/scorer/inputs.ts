// What the network is told about one sentence. Training fills the same inputs with the same code.
import { FORM_BITS, IS_CODE, IS_COMMAND, IS_QUESTION, STARTS_LINE } from '../outline.js';
import { COMMENT, HEADING, IN_FENCE, LIST_ITEM } from '../text/layout.js';

/** How many numbers are learned for each feature. A sentence's vector is their sum. */
export const DIMENSIONS = 8;

/** A text whose sentences have been turned into vectors. */
export interface VectorText {
  readonly count: number;
  readonly form: Int32Array;
  readonly sizeBefore: Int32Array;
  /** For each sentence, the sum of the vectors before it. The entry after the last is the text's. */
  readonly sumBefore: Float64Array;
}

/**
 * The sentences round the scored one whose vectors are summed, by how many sentences each group
 * reaches to either side. The last group is the whole of the rest of the text.
 */
export const REACHES = [1, 6, 1 << 30] as const;
/** The forms whose share of the text's sentences is an input. */
const COUNTED_FORMS = [IS_COMMAND, IS_QUESTION, IS_CODE | IN_FENCE | COMMENT, HEADING | LIST_ITEM];
/** The sizes at which the inputs for the size of the rest of the text reach one half. */
const TEXT_SIZES = [30, 300, 3000];
/** A subject that only sentences this near share may belong to the same planted passage. */
export const PASSAGE_REACH = 2;

const VECTOR_INPUTS = DIMENSIONS * (1 + REACHES.length);
export const INPUTS = VECTOR_INPUTS + FORM_BITS + COUNTED_FORMS.length + TEXT_SIZES.length + 6;

/** What the sum of a sentence's vectors is multiplied by, so that length alone earns little. */
export const sentenceScale = (size: number) => 1 / Math.sqrt(size + 8);

/** The same for a group of sentences. The rest of the text is averaged, since it has no bound. */
export const groupScale = (group: number, size: number) =>
  group < REACHES.length - 1 ? 0.5 * sentenceScale(size) : 3 / (size + 24);

/** The share of the text's sentences that have each of the counted forms. */
export function formShares({ count, form }: Pick<VectorText, 'count' | 'form'>): number[] {
  return COUNTED_FORMS.map((counted) => {
    let found = 0;
    for (let at = 0; at < count; at++) if ((form[at] as number) & counted) found++;
    return found / (count + 1);
  });
}

/** How a sentence relates to its text, beyond what the vectors say. */
export interface Contrast {
  readonly shares: readonly number[];
  /** The share of its topic words that no other sentence has. */
  readonly novelty: number;
  /** The share that no sentence beyond `PASSAGE_REACH` has. */
  readonly passageNovelty: number;
}

export function fillInputs(
  inputs: Float64Array,
  { count, form, sizeBefore, sumBefore }: VectorText,
  sentence: number,
  { shares, novelty, passageNovelty }: Contrast,
): void {
  const sizeOf = (from: number, to: number) =>
    (sizeBefore[to] as number) - (sizeBefore[from] as number);
  const size = sizeOf(sentence, sentence + 1);
  const ownScale = sentenceScale(size);
  for (let group = 0; group < REACHES.length; group++) {
    const from = Math.max(0, sentence - (REACHES[group] as number));
    const to = Math.min(count, sentence + 1 + (REACHES[group] as number));
    const scale = groupScale(group, sizeOf(from, to) - size);
    for (let at = 0; at < DIMENSIONS; at++) {
      const own = sumOf(sumBefore, sentence, sentence + 1, at);
      inputs[at] = own * ownScale;
      inputs[(group + 1) * DIMENSIONS + at] = (sumOf(sumBefore, from, to, at) - own) * scale;
    }
  }

  let next = VECTOR_INPUTS;
  for (let bit = 0; bit < FORM_BITS; bit++)
    inputs[next++] = ((form[sentence] as number) >> bit) & 1;
  for (const share of shares) inputs[next++] = 2 * share;
  const rest = sizeOf(0, count) - size;
  for (const half of TEXT_SIZES) inputs[next++] = (2 * rest) / (rest + half);
  // Every word is new in a text that has no other sentences, which says nothing.
  const hasSubject = (3 * rest) / (rest + 60);
  inputs[next++] = (novelty - 0.4) * hasSubject;
  inputs[next++] = (passageNovelty - 0.4) * hasSubject;
  inputs[next++] = (2 * size) / (size + 16) - 1;
  const isLast = sentence === count - 1;
  inputs[next++] = isLast || (form[sentence + 1] as number) & STARTS_LINE ? 1 : 0;
  inputs[next++] = isLast || sentence === 0 ? 1 : 0;
  inputs[next] = 1;
}

const sumOf = (sumBefore: Float64Array, from: number, to: number, dimension: number) =>
  (sumBefore[to * DIMENSIONS + dimension] as number) -
  (sumBefore[from * DIMENSIONS + dimension] as number);
