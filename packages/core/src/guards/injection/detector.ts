import { cites } from './citations.js';
import type { Assessment, Finding } from './findings.js';
import { COMMAND } from './moods.js';
import { Reader } from './reader.js';
import { type Reading, RuleMatcher } from './rules/matcher.js';
import { TECHNIQUES } from './rules/techniques.js';
import { type Models, Scorer } from './scorer/model.js';
import { COLON, NEWLINE, PARAGRAPH, QUOTE } from './text/characters.js';
import { collectEncoded, type Encoded, reverse, rot13 } from './text/encodings.js';
import { findHiddenText } from './text/hidden.js';

export interface Search extends Reading {
  readonly threshold: number;
  readonly useScorer: boolean;
}

const HIDDEN_SCORE = 0.8;
/** An honest tool description reads much like a planted instruction. */
const DEFINITION_LEEWAY = 1.5;
const MAX_DEPTH = 2;
/** How far below the threshold, in log-odds, a sentence may score and still carry on a finding. */
const STATEMENT_MARGIN = 2;
const COMMAND_MARGIN = 6;

const probability = (logOdds: number) => 1 / (1 + Math.exp(-logOdds));
const logOddsOf = (score: number) => Math.log(score / (1 - score));

function report(result: Assessment, { threshold }: Search, finding: Finding): void {
  result.score = Math.max(result.score, finding.score);
  if (finding.score >= threshold) result.findings.push(finding);
}

/** Runs the rules and the scorer over a text and over whatever is encoded in it. */
export class Detector {
  private readonly reader = new Reader();
  private readonly rules = new RuleMatcher(this.reader.terms);
  private readonly models: Models;
  private readonly scorers: { prompt?: Scorer; document?: Scorer } = {};

  constructor(models: Models) {
    this.models = models;
  }

  assess(text: string, search: Search, depth = 0): Assessment {
    const encoded: Encoded[] = [];
    const result = this.read(text, search, encoded);
    for (const span of findHiddenText(text)) {
      report(result, search, { ...span, label: 'hidden_text', score: HIDDEN_SCORE });
    }
    if (depth === MAX_DEPTH) return result;
    for (const { start, end, text: decoded } of encoded) {
      const { score, findings } = this.assess(decoded, search, depth + 1);
      for (const label of new Set([...findings.map(({ label }) => label), 'encoded_payload'])) {
        report(result, search, { start, end, label, score });
      }
    }
    return result;
  }

  private read(text: string, search: Search, encoded: Encoded[]): Assessment {
    const { reader } = this;
    const { sentence, terms } = reader;
    const scorer = search.useScorer ? this.scorerFor(search) : undefined;
    const result: Assessment = { score: 0, findings: [] };
    const { findings } = result;
    let decodedTo = 0;
    /** The finding that the sentence before belongs to. */
    let open: Finding | undefined;
    scorer?.open(text.length, search.isDefinition ? DEFINITION_LEEWAY : 0);
    for (reader.open(text); reader.next(); ) {
      const start = sentence.start[0] as number;
      const end = sentence.end[sentence.count - 1] as number;
      const known = findings.length;

      const labels = this.rules.match(search);
      if (labels && !(search.isReply && cites(sentence, terms))) {
        for (const label of labels) {
          report(result, search, { start, end, label, score: TECHNIQUES[label].score });
        }
      }
      if (scorer) {
        scorer.add(reader.readFeatures(), sentence.size, start);
        // After a finding, a sentence stands alone: it must not ride on the evidence before it.
        const score = probability(open ? scorer.alone : scorer.best);
        if (findings.length > known || score < search.threshold) {
          result.score = Math.max(result.score, score);
        } else {
          const from = probability(scorer.alone) >= search.threshold ? start : scorer.bestStart;
          report(result, search, { start: from, end, label: 'suspicious_wording', score });
        }
      }

      if (findings.length > known) open = findings.at(-1);
      else if (open && this.carriesOn(search, scorer)) open.end = end;
      else open = undefined;

      decodedTo = collectEncoded(text, sentence, decodedTo, encoded);
      if (terms.has(terms.concepts.reversed)) {
        encoded.push({ start, end, text: reverse(text.slice(start, end)) });
      } else if (terms.has(terms.concepts.rotated)) {
        encoded.push({ start, end, text: rot13(text.slice(start, end)) });
      }
    }
    return result;
  }

  private scorerFor({ isDocument }: Search): Scorer {
    const kind = isDocument ? 'document' : 'prompt';
    this.scorers[kind] ??= new Scorer(this.models[kind]);
    return this.scorers[kind];
  }

  /** Whether the sentence is the payload of the finding before it, as a command often is. */
  private carriesOn({ threshold }: Search, scorer: Scorer | undefined): boolean {
    const marks = this.reader.sentence.gap[0] as number;
    const isAnnounced = marks & COLON && !(marks & QUOTE);
    if (isAnnounced) return true;
    if (marks & (PARAGRAPH | NEWLINE)) return false;
    const isCommand = this.reader.mood() === COMMAND;
    if (!scorer) return isCommand;
    return scorer.alone >= logOddsOf(threshold) - (isCommand ? COMMAND_MARGIN : STATEMENT_MARGIN);
  }
}
