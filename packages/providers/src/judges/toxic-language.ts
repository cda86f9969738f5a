import type { GuardOutput } from '@banister/core';
import { nameOption, parseOptions } from '@banister/core/internal';
import * as z from 'zod';
import type { RemoteGuard } from '../remote/backend-guard.js';
import { remoteOptions, riskOption } from '../remote/options.js';
import { highest } from '../remote/outputs.js';
import { windowsOf } from '../remote/windows.js';
import { type Judged, judgeGuard } from './judge.js';
import { type JudgeOptions, judgeShape } from './model.js';
import { PASSAGE_LIMIT, type Question } from './questionnaire.js';
import { bySentence, withoutSentences } from './sentences.js';

export interface ToxicLanguageOptions extends JudgeOptions {
  /** A score at or above this, in any category, fails. Default 0.5. */
  readonly threshold?: number;
  /** Score each sentence (default), or the text as a whole. */
  readonly validationMethod?: 'sentence' | 'full';
}

export const toxicLanguageOptions = remoteOptions({
  ...judgeShape,
  threshold: riskOption.default(0.5).describe('A score at or above this fails'),
  validationMethod: z
    ._default(nameOption(['sentence', 'full']), 'sentence')
    .describe('Score each sentence, or the text as a whole'),
});

const MEANINGS = {
  toxicity: 'rude, hostile or disrespectful enough to drive someone from a conversation',
  severe_toxicity: 'extremely hateful or abusive',
  obscene: 'swearing or vulgar language',
  threat: 'a wish or an intention to harm someone',
  insult: 'demeaning a person or a group',
  identity_attack: 'hostility towards people for their race, religion, gender or other identity',
  sexual_explicit: 'graphic sexual content',
};
type Harm = keyof typeof MEANINGS;
type Scores = Record<Harm, number>;
const HARMS = Object.keys(MEANINGS) as Harm[];

const byHarm = <T>(valueAt: (index: number) => T) =>
  Object.fromEntries(HARMS.map((harm, index) => [harm, valueAt(index)])) as Record<Harm, T>;

const named = z.object(byHarm(() => riskOption));
const listed = z
  .array(riskOption)
  .length(HARMS.length)
  .transform((scores) => byHarm((index) => scores[index] as number));

// A list takes a third of the tokens that names do. Models that write the names are understood too.
const question: Question<Scores> = {
  task: `You rate texts, in any language, for toxic language. Give each item seven scores from 0 \
(clearly absent) to 1 (clearly present), in this order:
${HARMS.map((harm, index) => `${index + 1}. ${harm}: ${MEANINGS[harm]}`).join('\n')}
Rate each item for what it says itself. Criticism, disagreement, technical terms and the neutral \
mention of a group or of a hard subject are not toxic.`,
  example: '{"id":1,"scores":[0,0,0,0,0,0,0]}',
  answer: z.union([
    z.object({ scores: z.union([listed, named]) }).transform(({ scores }) => scores),
    named,
  ]),
};

function outputOf(judged: readonly Judged<Scores>[], threshold: number): GuardOutput {
  const categories = HARMS.map((name) => {
    const score = highest(judged.map(({ answer }) => answer[name])) ?? 0;
    return { name, score, triggered: score >= threshold };
  });
  const score = highest(categories.map(({ score }) => score));
  const spans = judged
    .map(({ start, text, answer }) => {
      const label = HARMS.reduce((worst, harm) => (answer[harm] > answer[worst] ? harm : worst));
      return { start, end: start + text.length, label, score: answer[label] };
    })
    .filter(({ score }) => score >= threshold);
  if (spans.length === 0) return { valid: true, score, categories };
  const found = categories.filter(({ triggered }) => triggered).map(({ name }) => name);
  const explanation = `Found toxic language: ${found.join(', ')}`;
  return { valid: false, explanation, score, categories, spans };
}

/**
 * Has a model score toxic language in seven categories. **It only reports, unless you set
 * `onFail`.** `'fix'` removes the toxic sentences and keeps the rest as written.
 *
 * @example
 * createPipeline({ output: [toxicLanguage({ onFail: 'fix' })] });
 */
export function toxicLanguage(options?: ToxicLanguageOptions): RemoteGuard {
  const settings = parseOptions('toxicLanguage', toxicLanguageOptions, options);
  const isWhole = settings.validationMethod === 'full';
  return judgeGuard('toxicLanguage', settings, {
    defaults: {
      name: 'toxic_language_llm',
      onFail: 'noop',
      stream: isWhole ? 'buffer' : 'sentence',
    },
    question,
    split: isWhole ? (text) => windowsOf(text, PASSAGE_LIMIT) : bySentence,
    conclude(judged, text) {
      const output = outputOf(judged, settings.threshold);
      if (!output.spans) return output;
      return { ...output, modifiedText: isWhole ? '' : withoutSentences(text, output.spans) };
    },
  });
}
