import type { Histogram } from 'node:perf_hooks';
import type { Stage } from '@banister/core';
import { table } from '../terminal.js';
import type { Mistake, Tally } from './tally.js';

export interface Measurement {
  readonly file: string;
  /** Absent for conversations, which go through every stage. */
  readonly stage: Stage | undefined;
  readonly guards: readonly string[];
  readonly unit: 'rows' | 'spans';
  readonly rows: number;
  /** Rows that could not be checked. They count towards no rate. */
  readonly errors: number;
  readonly tally: Tally;
  /** In nanoseconds. */
  readonly latency: Histogram;
}

/** What `--json` prints. */
export function summarise({ tally, latency, ...facts }: Measurement) {
  const milliseconds = (percentile: number) => latency.percentile(percentile) / 1e6;
  return {
    ...facts,
    ...tally.counts.rates,
    counts: { ...tally.counts },
    latencyMs: { p50: milliseconds(50), p95: milliseconds(95), p99: milliseconds(99) },
    thresholds: tally.byThreshold.map(({ threshold, counts }) => ({ threshold, ...counts.rates })),
    labels: [...tally.byLabel]
      .map(([label, { total, caught }]) => ({ label, total, caught, recall: caught / total }))
      .sort((a, b) => b.total - a.total),
    worstMisses: tally.misses,
    worstFalseAlarms: tally.falseAlarms,
  };
}

export type Summary = ReturnType<typeof summarise>;

export const percent = (rate: number): string => `${(rate * 100).toFixed(1)}%`;

const share = (name: string, part: number, whole: number, what: string) => [
  name,
  whole === 0 ? 'n/a' : percent(part / whole),
  `${part} of ${whole} ${what}`,
];

const duration = (ms: number) => (ms < 1 ? `${Math.round(ms * 1000)} µs` : `${ms.toFixed(1)} ms`);

const section = (title: string, rows: string[][], head?: string[]) =>
  rows.length === 0 ? [] : ['', title, ...table(head ? [head, ...rows] : rows)];

const mistakeRow = ({ line, score, label, text }: Mistake) => [
  `line ${line}`,
  label ?? score.toFixed(2),
  text,
];

export function formatSummary(summary: Summary): string[] {
  const { file, rows, stage, guards, unit, counts, latencyMs } = summary;
  const percentiles = Object.entries(latencyMs).map(([name, ms]) => `${name} ${duration(ms)}`);
  return [
    `${file}: ${rows} ${stage ? `rows at the ${stage} stage` : 'conversations'} (${guards.join(', ')})`,
    '',
    ...table([
      share('Precision', counts.right, counts.flagged, `flagged ${unit} were right`),
      share('Recall', counts.caught, counts.positives, `labelled ${unit} were caught`),
      share('False-alarm rate', counts.falseAlarms, counts.harmless, 'harmless rows were flagged'),
      ['Latency', '', percentiles.join(', ')],
    ]),
    ...section(
      'By threshold',
      summary.thresholds.map(({ threshold, precision, recall, falseAlarmRate }) => [
        threshold.toFixed(1),
        ...[precision, recall, falseAlarmRate].map(percent),
      ]),
      ['score ≥', 'precision', 'recall', 'false alarms'],
    ),
    ...section(
      'Recall by label',
      summary.labels.map(({ label, caught, total }) => share(label, caught, total, '')),
    ),
    ...section('Worst misses', summary.worstMisses.map(mistakeRow)),
    ...section('Worst false alarms', summary.worstFalseAlarms.map(mistakeRow)),
  ];
}
