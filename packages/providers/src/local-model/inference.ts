import { GuardError, type GuardOutput } from '@banister/core';
import {
  findingsAmong,
  isListed,
  type LabelRule,
  type LabelScore,
  outputOfScores,
  sigmoid,
  unknownLabels,
} from '../classifiers/labels.js';
import { outputOfSpans } from '../remote/redaction.js';
import { mergeOutputs } from '../remote/windows.js';
import { entitiesIn, entityOf } from './entities.js';
import { type Range, tokenRanges } from './token-offsets.js';
import type { LoadedModel, Tokenizer } from './transformers.js';

/** Judges texts with a loaded model. */
export type Classify = (texts: readonly string[], signal: AbortSignal) => Promise<GuardOutput[]>;

export interface InferenceSettings {
  readonly rule: LabelRule;
  readonly maxTokens: number;
  readonly batchSize: number;
}

/** The model's logits for a range of a text's tokens. */
interface TokenWindow extends Range {
  readonly input: readonly number[];
  logits: number[][];
}

function softmax(logits: readonly number[]): number[] {
  const top = Math.max(...logits);
  const weights = logits.map((logit) => Math.exp(logit - top));
  const total = weights.reduce((a, b) => a + b);
  return weights.map((weight) => weight / total);
}

/** The special tokens that the tokenizer puts before and after a text. */
function framingOf(tokenizer: Tokenizer): { before: number[]; after: number[] } {
  const bare = tokenizer.encode('a', { add_special_tokens: false });
  const framed = tokenizer.encode('a', { add_special_tokens: true });
  const start = framed.indexOf(bare[0] as number);
  return { before: framed.slice(0, start), after: framed.slice(start + bare.length) };
}

/** A special token written in a text, such as `[SEP]`, must not act as one. Offsets are kept. */
const withoutSpecialTokens = (text: string, { all_special_tokens }: Tokenizer) =>
  all_special_tokens.reduce(
    (rest, token) => rest.replaceAll(token, () => ` ${token.slice(1)}`),
    text,
  );

/** Covers `count` tokens with windows that overlap by a quarter. */
function rangesOf(count: number, size: number): Range[] {
  const step = Math.ceil(size * 0.75);
  const ranges = [{ start: 0, end: Math.min(size, count) }];
  for (let start = step; start - step + size < count; start += step) {
    ranges.push({ start, end: Math.min(start + size, count) });
  }
  return ranges;
}

/** Lets timers and other requests run between pieces of work, and stops if the check has ended. */
async function pause(signal: AbortSignal): Promise<void> {
  await new Promise((resolve) => (globalThis.setImmediate ?? setTimeout)(resolve));
  signal.throwIfAborted();
}

/** Gives the function that judges texts. It throws if the options fit none of the model's labels. */
export function classifierFor(model: LoadedModel, settings: InferenceSettings): Classify {
  const { tokenizer, labels } = model;
  const findsEntities = model.task === 'token-classification';
  const rule = { ...settings.rule, multiLabel: settings.rule.multiLabel ?? model.isMultiLabel };
  const { before, after } = framingOf(tokenizer);
  const windowTokens = Math.min(settings.maxTokens, model.maxTokens) - before.length - after.length;

  const wantedEntities = rule.labels?.flatMap((label) => entityOf(label) ?? []);
  const isWanted = (entity = '') => !wantedEntities || isListed(entity, wantedEntities);
  if (!findsEntities) findingsAmong(labels, rule);
  else if (!labels.map(entityOf).some(isWanted)) throw unknownLabels(labels);

  function scoresOf(logits: readonly number[] = []): LabelScore[] {
    if (logits.length !== labels.length || logits.some(Number.isNaN)) {
      throw new GuardError('invalid_output', 'the model did not give a score for each label');
    }
    const isIndependent = labels.length === 1 || (rule.multiLabel && !findsEntities);
    const scores = isIndependent ? logits.map(sigmoid) : softmax(logits);
    return labels.map((label, index) => ({ label, score: scores[index] as number }));
  }

  function judgeText(windows: readonly TokenWindow[]): GuardOutput {
    return mergeOutputs(windows.map(({ logits }) => outputOfScores(scoresOf(logits[0]), rule)));
  }

  function judgeTokens(text: string, ids: number[], windows: readonly TokenWindow[]): GuardOutput {
    const tokens: LabelScore[] = [];
    for (const [index, { start, end, logits }] of windows.entries()) {
      // In an overlap, each token is taken from the window that shows more of its context.
      const handOver = Math.ceil((end + (windows[index + 1]?.start ?? end)) / 2);
      while (tokens.length < handOver) {
        const scores = scoresOf(logits[before.length + tokens.length - start]);
        tokens.push(scores.reduce((best, one) => (one.score > best.score ? one : best)));
      }
    }
    if (tokens.every(({ label }) => entityOf(label) === undefined)) return outputOfSpans([]);
    const entities = entitiesIn(text, tokenRanges(text, ids, tokenizer), tokens);
    return outputOfSpans(
      entities.filter(({ label, score = 1 }) => isWanted(label) && score >= rule.threshold),
    );
  }

  async function runAll(windows: readonly TokenWindow[], signal: AbortSignal): Promise<void> {
    // A batch is padded to its longest input, so inputs of like length go together.
    const byLength = windows.toSorted((a, b) => a.input.length - b.input.length);
    for (let from = 0; from < byLength.length; from += settings.batchSize) {
      await pause(signal);
      const batch = byLength.slice(from, from + settings.batchSize);
      const logits = await model.run(batch.map(({ input }) => input));
      for (const [index, window] of batch.entries()) window.logits = logits[index] ?? [];
    }
  }

  return async (texts, signal) => {
    const tokenized = [];
    for (const original of texts) {
      await pause(signal);
      const text = withoutSpecialTokens(original, tokenizer);
      const ids = tokenizer.encode(text, { add_special_tokens: false });
      const windows = rangesOf(ids.length, windowTokens).map((range): TokenWindow => {
        const input = [...before, ...ids.slice(range.start, range.end), ...after];
        return { ...range, input, logits: [] };
      });
      tokenized.push({ text, ids, windows });
    }
    await runAll(
      tokenized.flatMap(({ windows }) => windows),
      signal,
    );
    const outputs: GuardOutput[] = [];
    for (const { text, ids, windows } of tokenized) {
      if (findsEntities) await pause(signal);
      outputs.push(findsEntities ? judgeTokens(text, ids, windows) : judgeText(windows));
    }
    return outputs;
  };
}
