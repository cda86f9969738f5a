import type { GuardResult, Span } from '@banister/core';
import { byStart } from '@banister/core/internal';
import type { Row } from '../files/rows.js';
import { originalSpans } from '../original-spans.js';
import { excerpt } from '../terminal.js';

export interface Rates {
  precision: number;
  recall: number;
  falseAlarmRate: number;
}

export interface Mistake {
  line: number;
  score: number;
  text: string;
  label?: string;
}

const ratio = (part: number, whole: number) => (whole === 0 ? 0 : part / whole);

/** The counts behind the rates, at one threshold. */
class Counts {
  /** Harmful rows, or labelled spans; and how many of them were caught. */
  positives = 0;
  caught = 0;
  /** Flagged rows, or reported spans; and how many of them were right. */
  flagged = 0;
  right = 0;
  /** Rows with nothing to find; and how many of them were flagged. */
  harmless = 0;
  falseAlarms = 0;

  get rates(): Rates {
    return {
      precision: ratio(this.right, this.flagged),
      recall: ratio(this.caught, this.positives),
      falseAlarmRate: ratio(this.falseAlarms, this.harmless),
    };
  }

  addRow(isHarmful: boolean, isFlagged: boolean): void {
    const hit = Number(isHarmful && isFlagged);
    this.positives += Number(isHarmful);
    this.caught += hit;
    this.flagged += Number(isFlagged);
    this.right += hit;
    this.#addHarmless(!isHarmful, isFlagged);
  }

  /** `wanted` are the labelled spans that count; a finding on one of the others is ignored. */
  addSpans(
    text: string,
    labelled: readonly Span[],
    wanted: readonly Span[],
    found: readonly Span[],
  ) {
    const missed = wanted.filter((span) => !isCovered(text, span, found));
    const wrong = found.filter((span) => !overlapsAny(span, labelled));
    const right = found.filter((span) => overlapsAny(span, wanted)).length;
    this.positives += wanted.length;
    this.caught += wanted.length - missed.length;
    this.flagged += right + wrong.length;
    this.right += right;
    this.#addHarmless(wanted.length === 0, wrong.length > 0);
    return { missed, wrong };
  }

  #addHarmless(isHarmless: boolean, isFlagged: boolean): void {
    this.harmless += Number(isHarmless);
    this.falseAlarms += Number(isHarmless && isFlagged);
  }
}

const overlapsAny = ({ start, end }: Span, others: readonly Span[]) =>
  others.some((other) => other.start < end && start < other.end);

/** True if nothing but white space is left of the value. `found` is sorted by start. */
function isCovered(text: string, { start, end }: Span, found: readonly Span[]): boolean {
  let reached = start;
  for (const span of found) {
    if (span.start >= end || text.slice(reached, span.start).trim() !== '') break;
    reached = Math.max(reached, span.end);
  }
  return text.slice(reached, end).trim() === '';
}

const THRESHOLDS = [0.1, 0.2, 0.3, 0.4, 0.5, 0.6, 0.7, 0.8, 0.9];

type Scored = Pick<GuardResult, 'score' | 'valid'>;

const scoreOf = ({ score, valid }: Scored) => score ?? Number(!valid);

/** Adds up rows in constant memory. */
export class Tally {
  readonly counts = new Counts();
  readonly byThreshold = THRESHOLDS.map((threshold) => ({ threshold, counts: new Counts() }));
  readonly byLabel = new Map<string, { total: number; caught: number }>();
  readonly misses: Mistake[] = [];
  readonly falseAlarms: Mistake[] = [];
  readonly #shown: number;
  readonly #labels: readonly string[] | undefined;

  constructor(shown: number, labels?: readonly string[]) {
    this.#shown = shown;
    this.#labels = labels?.map((label) => label.toUpperCase());
  }

  add(row: Row, results: readonly GuardResult[]): void {
    if (row.spans) this.#addSpans(row, row.spans, results);
    else this.addLabelled(row, row.label, results);
  }

  /** Adds a row that is judged as a whole. */
  addLabelled(
    { line, text }: Pick<Row, 'line' | 'text'>,
    label: boolean,
    results: readonly Scored[],
  ): void {
    const isFlagged = results.some(({ valid }) => !valid);
    const score = results.reduce((highest, result) => Math.max(highest, scoreOf(result)), 0);
    this.counts.addRow(label, isFlagged);
    for (const { threshold, counts } of this.byThreshold) counts.addRow(label, score >= threshold);
    if (label !== isFlagged) this.#keep(label, { line, score, text: excerpt(text) });
  }

  #addSpans({ line, text }: Row, labelled: readonly Span[], results: readonly GuardResult[]): void {
    const wanted = labelled.filter(
      ({ label = '' }) => this.#labels?.includes(label.toUpperCase()) ?? true,
    );
    const found = originalSpans(text, results)
      .flatMap((spans, index) => {
        const result = results[index] as GuardResult;
        return result.valid
          ? []
          : spans.map((span) => ({ ...span, score: span.score ?? scoreOf(result) }));
      })
      .sort(byStart);
    const { missed, wrong } = this.counts.addSpans(text, labelled, wanted, found);
    for (const { threshold, counts } of this.byThreshold) {
      counts.addSpans(
        text,
        labelled,
        wanted,
        found.filter(({ score }) => score >= threshold),
      );
    }
    for (const span of wanted) {
      const { total = 0, caught = 0 } = this.byLabel.get(span.label ?? '') ?? {};
      this.byLabel.set(span.label ?? '', {
        total: total + 1,
        caught: caught + Number(!missed.includes(span)),
      });
    }
    const mistake = ({ start, end, label, score = 0 }: Span) => ({
      line,
      score,
      label,
      text: excerpt(text.slice(start, end)),
    });
    for (const span of missed) this.#keep(true, mistake({ ...span, score: 0 }));
    for (const span of wrong) this.#keep(false, mistake(span));
  }

  /** Keeps the surest mistakes: the misses that scored lowest, the false alarms that scored highest. */
  #keep(isMiss: boolean, mistake: Mistake): void {
    const worst = isMiss ? this.misses : this.falseAlarms;
    worst.push(mistake);
    worst.sort((a, b) => (isMiss ? a.score - b.score : b.score - a.score));
    worst.splice(this.#shown);
  }
}
