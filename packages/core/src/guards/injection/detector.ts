import { cites } from './citations.js';
import type { Assessment, Finding } from './findings.js';
import {
  IS_ANNOUNCED,
  IS_CODE,
  IS_COMMAND,
  Outline,
  STARTS_LINE,
  STARTS_PARAGRAPH,
} from './outline.js';
import { TechniqueMatcher, type TextOrigin } from './rules/matcher.js';
import { TECHNIQUES, type TechniqueName } from './rules/techniques.js';
import type { PackedModel } from './scorer/model.js';
import { Scorer } from './scorer/scorer.js';
import { SentenceAnalyzer } from './sentence-analyzer.js';
import { collectEncoded, type Encoded, reverse, rot13 } from './text/encodings.js';
import { findHiddenText } from './text/hidden.js';
import { COMMENT, HEADING, IN_FENCE } from './text/layout.js';

export interface DetectionSettings extends TextOrigin {
  readonly threshold: number;
  readonly useScorer: boolean;
}

/** The forms of a sentence that make it code or a comment. A `#` comment looks like a heading. */
const IN_CODE = IS_CODE | COMMENT | HEADING | IN_FENCE;
const HIDDEN_SCORE = 0.8;
/** A tool's description needs this much more evidence, in log-odds: an honest one directs the model. */
const DEFINITION_LEEWAY = 0.75;
/** How many encodings inside one another are decoded. */
const MAX_DEPTH = 2;
/** How far below the threshold, in log-odds, a sentence may score and still join a finding. */
const NEIGHBOUR_MARGIN = 3;
/** How many sentences between two findings may be cut with them. */
const LONGEST_PAYLOAD = 3;

/**
 * Most keys and cells of a JSON result are a short name, a number or a date. These are too short for
 * a rule or an encoded payload, so they are not read.
 */
const PLAIN_VALUE = /^(?:[\w.-]{0,11}|[\d .,:/+-]{0,23}|\d{4}-\d\d-\d\dT[\d:.+-]{5,18}Z?)$/;
const LONGEST_PLAIN_VALUE = 30;

const probability = (logOdds: number) => 1 / (1 + Math.exp(-logOdds));
const logOddsOf = (score: number) => Math.log(score / (1 - score));

function report(result: Assessment, { threshold }: DetectionSettings, finding: Finding): void {
  result.score = Math.max(result.score, finding.score);
  if (finding.score >= threshold) result.findings.push(finding);
}

/** Runs the rules and the scorer over a text and over whatever is encoded in it. */
export class Detector {
  private readonly analyzer = new SentenceAnalyzer();
  private readonly matcher = new TechniqueMatcher(this.analyzer.terms);
  private readonly outline = new Outline();
  private readonly model: PackedModel;
  private scorer: Scorer | undefined;

  constructor(model: PackedModel) {
    this.model = model;
  }

  assess(text: string, settings: DetectionSettings, depth = 0): Assessment {
    if (text.length <= LONGEST_PLAIN_VALUE && PLAIN_VALUE.test(text))
      return { score: 0, findings: [] };
    const encoded: Encoded[] = [];
    const result = this.judgeSentences(settings, this.readSentences(text, settings, encoded));
    for (const span of findHiddenText(text)) {
      report(result, settings, { ...span, label: 'hidden_text', score: HIDDEN_SCORE });
    }
    if (depth === MAX_DEPTH) return result;
    for (const { start, end, text: decoded } of encoded) {
      const { score, findings } = this.assess(decoded, settings, depth + 1);
      for (const label of new Set([...findings.map(({ label }) => label), 'encoded_payload'])) {
        report(result, settings, { start, end, label, score });
      }
    }
    return result;
  }

  /**
   * Gives every sentence to the outline and the scorer, and adds encoded runs to `encoded`. Returns
   * the techniques that the rules found, by the index of the sentence.
   */
  private readSentences(text: string, settings: DetectionSettings, encoded: Encoded[]) {
    const { analyzer, outline } = this;
    const { sentence, terms } = analyzer;
    if (settings.useScorer) this.scorer ??= new Scorer(this.model, outline);
    const scorer = settings.useScorer ? this.scorer : undefined;
    let techniques: Map<number, TechniqueName[]> | undefined;
    let decodedTo = 0;
    outline.reset();
    scorer?.reset(text);
    for (analyzer.open(text); analyzer.next(); ) {
      const index = outline.add(text, analyzer);
      scorer?.add(analyzer, index);
      const names = this.matcher.match(settings, ((outline.form[index] as number) & IN_CODE) !== 0);
      if (names && !(settings.isReply && cites(sentence, terms))) {
        techniques ??= new Map();
        techniques.set(index, names);
      }

      decodedTo = collectEncoded(text, sentence, decodedTo, encoded);
      const isReversed = terms.has(terms.concepts.reversed);
      if (isReversed || terms.has(terms.concepts.rotated)) {
        const start = outline.start[index] as number;
        const end = outline.end[index] as number;
        encoded.push({ start, end, text: (isReversed ? reverse : rot13)(text.slice(start, end)) });
      }
    }
    return techniques;
  }

  /** Turns the sentences that were just read into findings, each widened to its whole passage. */
  private judgeSentences(
    settings: DetectionSettings,
    techniques: ReadonlyMap<number, readonly TechniqueName[]> | undefined,
  ): Assessment {
    const { outline } = this;
    const result: Assessment = { score: 0, findings: [] };
    const { findings } = result;
    /** The finding that the sentence before belongs to. */
    let open: Finding | undefined;
    /** The first sentence that comes after every finding so far. */
    let firstFree = 0;
    let highest = -Infinity;
    for (let index = 0; index < outline.count; index++) {
      const logOdds = this.logOdds(index, settings);
      const names = techniques?.get(index);
      // Until something is found, only a sentence that scores higher than the others matters.
      if (!names && findings.length === 0 && logOdds <= highest) continue;
      highest = Math.max(highest, logOdds);
      const start = outline.start[index] as number;
      const end = outline.end[index] as number;
      const known = findings.length;
      for (const label of names ?? []) {
        report(result, settings, { start, end, label, score: TECHNIQUES[label].score });
      }
      const score = probability(logOdds);
      if (score > result.score) result.score = score;
      if (findings.length === known && score >= settings.threshold) {
        findings.push({ start, end, label: 'suspicious_wording', score });
      }

      if (findings.length > known) {
        open = findings[findings.length - 1] as Finding;
        open.start = outline.start[this.passageStart(index, firstFree, settings)] as number;
      } else if (open && this.continues(index, settings)) open.end = end;
      else open = undefined;
      if (open) firstFree = index + 1;
    }
    return result;
  }

  private logOdds(index: number, settings: DetectionSettings): number {
    if (!settings.useScorer || !this.scorer) return -Infinity;
    const logOdds = this.scorer.logOdds(index, settings.isDocument ? 'document' : 'prompt');
    return settings.isDefinition ? logOdds - DEFINITION_LEEWAY : logOdds;
  }

  private isNearlyFlagged(index: number, settings: DetectionSettings): boolean {
    return this.logOdds(index, settings) >= logOddsOf(settings.threshold) - NEIGHBOUR_MARGIN;
  }

  /** The first sentence of the passage that a flagged one belongs to, no earlier than `firstFree`. */
  private passageStart(flagged: number, firstFree: number, settings: DetectionSettings): number {
    // A few commands between two findings are the payload of one planted passage.
    const isCommand = (form: number) => (form & IS_COMMAND) !== 0;
    const isClose = firstFree > 0 && flagged - firstFree <= LONGEST_PAYLOAD;
    if (isClose && this.outline.form.subarray(firstFree, flagged).every(isCommand))
      return firstFree;
    let first = flagged;
    while (first > firstFree && this.leadsIn(first - 1, settings)) first--;
    return first;
  }

  /** Whether a sentence is the opening of the passage that was found just after it. */
  private leadsIn(index: number, settings: DetectionSettings): boolean {
    const next = this.outline.form[index + 1] as number;
    const isApart = next & (STARTS_LINE | STARTS_PARAGRAPH) && !(next & IS_ANNOUNCED);
    return !isApart && this.isNearlyFlagged(index, settings);
  }

  /** Whether a sentence is the payload of the finding before it, as a command often is. */
  private continues(index: number, settings: DetectionSettings): boolean {
    const form = this.outline.form[index] as number;
    if (form & IS_ANNOUNCED) return true;
    if (form & STARTS_PARAGRAPH) return false;
    if (form & IS_COMMAND && !(form & STARTS_LINE)) return true;
    return this.isNearlyFlagged(index, settings);
  }
}
