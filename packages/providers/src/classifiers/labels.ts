// How the scores of a text classifier become an output, wherever the model runs.
import { GuardError, type GuardOutput } from '@banister/core';
import * as z from 'zod';
import { riskOption } from '../remote/options.js';
import { highest } from '../remote/outputs.js';

interface KnownModel {
  /** Matches the model's id on Hugging Face, and its copies and conversions. */
  readonly id: RegExp;
  /** The labels that are findings. Without them, the model is multi-label and every label is one. */
  readonly labels?: readonly string[];
}

// The keys are the names that any-guardrail gives these models.
const KNOWN_MODELS = {
  prompt_guard: { id: /prompt-?guard-?2/i, labels: ['LABEL_1', 'MALICIOUS'] },
  protectai: { id: /deberta-v3-\w+-prompt-injection/i, labels: ['INJECTION'] },
  deepset: { id: /deberta-v3-base-injection/i, labels: ['INJECTION'] },
  jasper: { id: /gelectra-base-injection/i, labels: ['INJECTION'] },
  injec_guard: { id: /\b(?:PIGuard|InjecGuard)/i, labels: ['injection'] },
  pangolin: { id: /pangolin-guard/i, labels: ['unsafe'] },
  sentinel: { id: /prompt-injection-(?:jailbreak-)?sentinel/i, labels: ['jailbreak'] },
  harm_guard: { id: /HarmAug-Guard/i, labels: ['LABEL_1', 'unsafe'] },
  duo_guard: { id: /DuoGuard/i },
  bielik_guard: { id: /Bielik-Guard/i },
} satisfies Record<string, KnownModel>;

type KnownName = keyof typeof KNOWN_MODELS;
const KNOWN_NAMES = Object.keys(KNOWN_MODELS) as [KnownName, ...KnownName[]];

/** Labels that say what they mean. `LABEL_1` does not, so it needs a known model or the option. */
const PLAIN_FINDINGS = ['injection', 'jailbreak', 'malicious', 'unsafe', 'toxic'];

export interface LabelOptions {
  /** The labels that are findings, or a known model's name. Default: what `model` is known for. */
  readonly labels?: KnownName | readonly string[];
  /** A finding's label fails the text at or above this score. Default 0.5. */
  readonly threshold?: number;
  /** Scores each label by itself, for a model that can give one text several labels. */
  readonly multiLabel?: boolean;
}

export const labelShape = {
  labels: z
    .union([z.enum(KNOWN_NAMES), z.array(z.string().min(1)).min(1)], {
      error: `expected a list of labels, or one of: ${KNOWN_NAMES.join(', ')}`,
    })
    .optional()
    .describe('The labels that are findings, or the name of a known model'),
  threshold: riskOption.default(0.5).describe('A score at or above this fails'),
  multiLabel: z.boolean().optional().describe('Score each label by itself, with a sigmoid'),
};

export interface LabelRule {
  readonly labels: readonly string[] | undefined;
  readonly threshold: number;
  readonly multiLabel: boolean | undefined;
}

/** Fills in what the options leave open from what is known about the model. */
export function labelRuleFor(
  { labels, threshold, multiLabel }: LabelOptions & { threshold: number },
  modelId = '',
): LabelRule {
  const known: KnownModel | undefined =
    typeof labels === 'string'
      ? KNOWN_MODELS[labels]
      : Object.values(KNOWN_MODELS).find(({ id }) => id.test(modelId));
  return {
    labels: typeof labels === 'object' ? labels : known?.labels,
    threshold,
    multiLabel: multiLabel ?? (known && !known.labels),
  };
}

export const isListed = (label: string, labels: readonly string[]): boolean =>
  labels.some((one) => one.toLowerCase() === label.toLowerCase());

/** The error for a model that could never fail a text, which must not look like a pass. */
export function unknownLabels(modelLabels: readonly string[]): GuardError {
  const shown = modelLabels.filter((label) => /^[\w .:/-]{1,40}$/.test(label)).slice(0, 20);
  const problem = `none of the model's labels (${shown.join(', ')}) is set as a finding`;
  return new GuardError('invalid_output', `${problem}. Check the option labels`);
}

/** Which of a model's labels are findings. It throws if none is. */
export function findingsAmong(modelLabels: readonly string[], rule: LabelRule): string[] {
  const wanted = rule.labels ?? (rule.multiLabel ? modelLabels : PLAIN_FINDINGS);
  const findings = modelLabels.filter((label) => isListed(label, wanted));
  if (findings.length === 0) throw unknownLabels(modelLabels);
  return findings;
}

export interface LabelScore {
  readonly label: string;
  readonly score: number;
}

export function outputOfScores(scores: readonly LabelScore[], rule: LabelRule): GuardOutput {
  const findings = findingsAmong(
    scores.map(({ label }) => label),
    rule,
  );
  const categories = scores
    .filter(({ label }) => findings.includes(label))
    .map(({ label: name, score }) => ({ name, score, triggered: score >= rule.threshold }));
  return {
    valid: !categories.some(({ triggered }) => triggered),
    score: highest(categories.map(({ score }) => score)),
    categories,
    raw: scores,
  };
}

export const sigmoid = (logit: number): number => 1 / (1 + Math.exp(-logit));
