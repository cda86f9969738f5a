import * as z from 'zod/mini';
import type { GuardInput, GuardOptions, GuardOutput } from '../../contract/guard.js';
import {
  guardOptions,
  nameOption,
  OptionsError,
  parseOptions,
  policyOf,
} from '../../contract/options.js';
import { type LocalGuard, localGuard, passingEveryNumber } from '../../contract/scan.js';
import { optional, withDefault } from '../../contract/schema.js';
import { byStart } from '../../contract/span-order.js';
import { ignoringEcho } from '../echo.js';
import { patternsOption, stringOrRegExp } from '../pattern-detector/options.js';
import { type DetectionSettings, Detector } from './detector.js';
import { type Assessment, type Finding, OTHER_LABELS } from './findings.js';
import { allowListMask, patternFinder } from './own-patterns.js';
import { cutOut, widenToEnclosures, withPunctuation } from './passages.js';
import { TECHNIQUES, type TechniqueName } from './rules/techniques.js';
import { MODEL } from './scorer/weights.js';

export interface PromptInjectionOptions extends GuardOptions {
  /** The score from which a text fails, above 0 and up to 1. Default 0.5. */
  readonly threshold?: number;
  /** Your own regular expressions by label. A match scores 1. Strings ignore case. */
  readonly patterns?: Readonly<Record<string, RegExp | string>>;
  /** Uses `patterns` alone, without the built-in rules and scorer. */
  readonly replaceDefaults?: boolean;
  /** Passages to overlook; the text round them is still checked. Strings are literal. */
  readonly allow?: readonly (RegExp | string)[];
  /** `false` leaves out the learned scorer, so that only rules and patterns count. */
  readonly classifier?: boolean;
  /** Default: a document at the `toolResult` stage and a prompt elsewhere. */
  readonly treatAs?: 'prompt' | 'document';
}

export const promptInjectionOptions = guardOptions({
  threshold: withDefault(
    z.number().check(z.gt(0), z.maximum(1)),
    0.5,
    'The score from which a text fails',
  ),
  patterns: patternsOption,
  replaceDefaults: withDefault(
    z.boolean(),
    false,
    'Use patterns alone, without the built-in rules and scorer',
  ),
  allow: withDefault(z.array(stringOrRegExp), [], 'Passages to overlook'),
  classifier: withDefault(z.boolean(), true, 'Use the learned scorer beside the rules'),
  treatAs: optional(
    nameOption(['prompt', 'document']),
    'How to judge the text, whatever the stage',
  ),
});

/** How often a repair may cut again before it gives up the whole text. */
const MAX_CUTS = 3;

/** Shared by every guard, and made on first use, because building its tables takes time. */
let detector: Detector | undefined;

function describe(label: string): string {
  if (Object.hasOwn(TECHNIQUES, label)) return TECHNIQUES[label as TechniqueName].description;
  if (Object.hasOwn(OTHER_LABELS, label)) return OTHER_LABELS[label as keyof typeof OTHER_LABELS];
  return `matches the pattern ${JSON.stringify(label)}`;
}

function failingOutput(spans: Finding[], score: number, modifiedText: string): GuardOutput {
  const scores = new Map<string, number>();
  for (const span of spans)
    scores.set(span.label, Math.max(span.score, scores.get(span.label) ?? 0));
  return {
    valid: false,
    score,
    explanation: `The text ${[...scores.keys()].map(describe).join(', and ')}`,
    categories: [...scores].map(([name, score]) => ({ name, triggered: true, score })),
    spans,
    modifiedText,
  };
}

/**
 * Blocks text that tries to take control of the model, or cuts the passage out with
 * `onFail: 'fix'`. It works offline. It misses some attacks, so do not rely on it alone.
 *
 * @example
 * createPipeline({
 *   input: [promptInjection()],
 *   toolResult: [promptInjection({ onFail: 'fix' })],
 * });
 */
export function promptInjection(options?: PromptInjectionOptions): LocalGuard {
  const parsed = parseOptions('promptInjection', promptInjectionOptions, options);
  const { threshold, replaceDefaults, classifier, treatAs } = parsed;
  if (replaceDefaults && Object.keys(parsed.patterns).length === 0) {
    throw new OptionsError('promptInjection', ['replaceDefaults'], 'it needs at least one pattern');
  }
  const findPatterns = patternFinder(parsed.patterns);
  const maskAllowed = allowListMask(parsed.allow);

  function settingsFor({ text, stage, role, part, isDefinition }: GuardInput): DetectionSettings {
    // The model's own replies refuse and explain attacks in the attacks' words.
    const isReply = role === 'assistant';
    const isIdentifier = part === 'key' && !text.includes(' ');
    return {
      threshold,
      isDocument: treatAs ? treatAs === 'document' : stage === 'toolResult',
      isDefinition,
      isReply,
      isIdentifier,
      useScorer: classifier && !isReply && !isIdentifier,
    };
  }

  function assessBuiltIn(text: string, input: GuardInput): Assessment {
    if (replaceDefaults || input.part === 'number') return { score: 0, findings: [] };
    detector ??= new Detector(MODEL);
    return detector.assess(text, settingsFor(input));
  }

  function assess(text: string, input: GuardInput): Assessment {
    const visible = parsed.allow.length > 0 ? maskAllowed(text) : text;
    const builtIn = assessBuiltIn(visible, input);
    const own = findPatterns(visible);
    if (builtIn.findings.length + own.length === 0) return builtIn;
    const passages = builtIn.findings.map((span) => withPunctuation(text, span)).sort(byStart);
    widenToEnclosures(text, passages);
    const findings = [...passages, ...own].sort(byStart);
    return { score: own.length > 0 ? 1 : builtIn.score, findings };
  }

  /** Cuts the findings out and checks again, since the remains may join into another injection. */
  function repair(input: GuardInput, found: Finding[]): string {
    let { text } = input;
    let findings = found;
    for (let cuts = 0; cuts < MAX_CUTS; cuts++) {
      text = cutOut(text, findings);
      findings = assess(text, input).findings;
      if (findings.length === 0) return text;
    }
    return '';
  }

  function check(input: GuardInput): GuardOutput {
    const { score, findings } = assess(input.text, input);
    if (findings.length === 0) return { valid: true, score };
    return failingOutput(findings, score, repair(input, findings));
  }

  const policy = policyOf(parsed, { name: 'prompt_injection_detector' });
  const hasPatterns = Object.keys(parsed.patterns).length > 0;
  return passingEveryNumber(!hasPatterns, localGuard(policy, ignoringEcho(check)));
}
