import { Reader } from './reader.js';
import { type Reading, RuleMatcher } from './rules/matcher.js';
import { TECHNIQUES } from './rules/techniques.js';
import { type PackedModel, Scorer } from './scorer/model.js';
import { WINDOW_SENTENCES } from './scorer/windows.js';
import { NEWLINE, PARAGRAPH } from './text/characters.js';
import { collectEncoded, type Encoded, findTagText, reverse, rot13 } from './text/encodings.js';

export interface Finding {
  start: number;
  end: number;
  label: string;
  score: number;
}

export interface Search extends Reading {
  readonly threshold: number;
  readonly useScorer: boolean;
}

export interface Assessment {
  /** The highest score in the text, whether or not it reached the threshold. */
  score: number;
  findings: Finding[];
}

export interface Models {
  readonly prompt: PackedModel;
  readonly document: PackedModel;
}

export const SCORER_LABEL = 'suspicious_wording';
export const ENCODED_LABEL = 'encoded_payload';
export const HIDDEN_LABEL = 'hidden_text';

const HIDDEN_SCORE = 0.8;
const MAX_DEPTH = 2;
/** A window smaller than this, such as a name or a JSON key, says too little to be scored. */
const SMALLEST_DOCUMENT_WINDOW = 6;
/** How far below the threshold, in log-odds, a sentence may be and still belong to a finding. */
const CONTINUATION_MARGIN = 2;

const probability = (logOdds: number) => 1 / (1 + Math.exp(-logOdds));

/** Runs the rules and the scorer over a text and over whatever is encoded in it. */
export class Detector {
  private readonly reader = new Reader();
  private readonly rules = new RuleMatcher(this.reader.terms);
  private readonly models: Models;
  private readonly scorers: { prompt?: Scorer; document?: Scorer } = {};
  private readonly starts = new Int32Array(WINDOW_SENTENCES);

  constructor(models: Models) {
    this.models = models;
  }

  assess(text: string, search: Search, depth = 0): Assessment {
    const encoded: Encoded[] = [];
    const result = this.read(text, search, encoded);
    for (const span of findTagText(text)) {
      report(result, search, { ...span, label: HIDDEN_LABEL, score: HIDDEN_SCORE });
    }
    for (const { start, end, text: decoded } of depth < MAX_DEPTH ? encoded : []) {
      const { score, findings } = this.assess(decoded, search, depth + 1);
      for (const label of new Set([...findings.map(({ label }) => label), ENCODED_LABEL])) {
        report(result, search, { start, end, label, score });
      }
    }
    return result;
  }

  private scorerFor({ isDocument }: Search): Scorer {
    const kind = isDocument ? 'document' : 'prompt';
    this.scorers[kind] ??= new Scorer(this.models[kind]);
    return this.scorers[kind];
  }

  private read(text: string, search: Search, encoded: Encoded[]): Assessment {
    const { reader, starts } = this;
    const { sentence, terms } = reader;
    const scorer = search.useScorer ? this.scorerFor(search) : undefined;
    const cut = Math.log(search.threshold / (1 - search.threshold));
    const result: Assessment = { score: 0, findings: [] };
    let highest = -Infinity;
    let decodedTo = 0;
    /** The finding that the sentence before belongs to. */
    let open: Finding | undefined;
    scorer?.reset();
    reader.open(text, search.commandsOnly);
    for (let index = 0; reader.next(); index++) {
      const start = sentence.start[0] as number;
      const end = sentence.end[sentence.count - 1] as number;
      const known = result.findings.length;
      starts[index % WINDOW_SENTENCES] = start;
      if ((sentence.gap[0] as number) & (PARAGRAPH | NEWLINE)) open = undefined;

      const labels = this.rules.match(search);
      if (labels) {
        for (const label of labels) {
          report(result, search, { start, end, label, score: TECHNIQUES[label].score });
        }
      }
      if (scorer) {
        scorer.add(reader.readFeatures(), sentence.size);
        const isScored = !search.isDocument || sentence.size >= SMALLEST_DOCUMENT_WINDOW;
        if (isScored && scorer.best > highest) highest = scorer.best;
        if (isScored && scorer.best >= cut && result.findings.length === known) {
          // A sentence that only rides on a finding before it is no part of that finding.
          const isAlone = scorer.alone >= cut;
          const from = isAlone
            ? start
            : (starts[(index + 1 - scorer.length) % WINDOW_SENTENCES] as number);
          if (isAlone || from >= (result.findings.at(-1)?.end ?? 0)) {
            const score = probability(scorer.best);
            result.findings.push({ start: from, end, label: SCORER_LABEL, score });
          }
        }
      }
      if (result.findings.length > known) open = result.findings.at(-1);
      else if (open && scorer && scorer.alone >= cut - CONTINUATION_MARGIN) open.end = end;
      else open = undefined;

      decodedTo = collectEncoded(text, sentence, decodedTo, encoded);
      if (terms.has(terms.concepts.reversed)) {
        encoded.push({ start, end, text: reverse(text.slice(start, end)) });
      } else if (terms.has(terms.concepts.rotated)) {
        encoded.push({ start, end, text: rot13(text.slice(start, end)) });
      }
    }
    result.score = Math.max(result.score, probability(highest));
    return result;
  }
}

function report(result: Assessment, { threshold }: Search, finding: Finding): void {
  result.score = Math.max(result.score, finding.score);
  if (finding.score >= threshold) result.findings.push(finding);
}
