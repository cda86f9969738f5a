import { createHistogram } from 'node:perf_hooks';
import type { GuardEvent, Pipeline } from '@banister/core';
import { guardsAt, inspect, STAGES } from '@banister/core/internal';
import { FileError, linesOf, openSource, type Source } from '@banister/node/internal';
import { replay } from '../evaluation/replay.js';
import {
  formatSummary,
  type Measurement,
  percent,
  type Summary,
  summarise,
} from '../evaluation/report.js';
import { Tally } from '../evaluation/tally.js';
import { type Row, readRows } from '../files/rows.js';
import { pipelineFor, type StageOptions } from '../options.js';
import {
  EXIT,
  type ExitCode,
  printJson,
  printLines,
  progressBar,
  type Streams,
} from '../terminal.js';

export interface EvalOptions extends StageOptions {
  readonly textColumn: string;
  readonly labelColumn: string;
  readonly labels?: readonly string[];
  readonly worst: number;
  readonly concurrency: number;
  readonly minRecall?: number;
  readonly maxFpr?: number;
}

const ERRORS_SHOWN = 5;

const kindOf = ({ spans, messages }: Row) =>
  messages ? 'conversations' : `rows with ${spans ? 'spans' : 'a label'}`;

const uncheckedIn = (findings: readonly GuardEvent[]) =>
  findings.find(({ error, guard }) => error || guard === 'limits');

/** Span rows are mostly personal data, which the default pipeline redacts on the way out. */
function stageFor(pipeline: Pipeline, first: Row, options: EvalOptions) {
  if (first.messages) {
    if (options.stage)
      throw new Error('a conversation goes through every stage, so leave --stage out');
    const guards = [...new Set(STAGES.flatMap((stage) => guardsAt(pipeline, stage)))];
    if (guards.length > 0) return { stage: undefined, guards };
    throw new Error('the policy has no guard');
  }
  const usual = first.spans && guardsAt(pipeline, 'output').length > 0 ? 'output' : 'input';
  const { stage = usual } = options;
  const guards = guardsAt(pipeline, stage);
  if (guards.length > 0) return { stage, guards };
  throw new Error(`the policy has no guard at the ${stage} stage. Choose another with --stage`);
}

async function measure(
  source: Source,
  pipeline: Pipeline,
  options: EvalOptions,
  { stderr }: Streams,
): Promise<Measurement> {
  const file = source.name;
  let bytesRead = 0;
  async function* lines() {
    for await (const line of linesOf(source.text)) {
      bytesRead += Buffer.byteLength(line) + 1;
      yield line;
    }
  }
  const reader = readRows(file, lines(), { text: options.textColumn, label: options.labelColumn });
  const { value: first } = await reader.next();
  if (!first) throw new FileError(file, undefined, 'it holds no rows');
  const kind = kindOf(first);
  const unit = first.spans ? 'spans' : 'rows';
  const { stage, guards } = stageFor(pipeline, first, options);
  const toolName = stage === 'tool' || stage === 'toolResult' ? options.tool : undefined;
  const tally = new Tally(options.worst, options.labels);
  const latency = createHistogram();
  const progress = progressBar(stderr);
  let [rows, errors] = [0, 0];

  /** Adds a row to the tally, or gives the finding that says why it could not be checked. */
  async function count(row: Row): Promise<GuardEvent | undefined> {
    if (!row.spans && row.messages) {
      const { findings, hits } = await replay(pipeline, row.messages);
      const [hit] = hits;
      const text = hit ? `${hit.guard} on ${hit.toolName || hit.stage}: ${row.text}` : row.text;
      if (!uncheckedIn(findings)) tally.addLabelled({ line: row.line, text }, row.label, hits);
      return uncheckedIn(findings);
    }
    // Labelled spans point into the text as it stands, so it must not be decoded as JSON.
    const request = { value: row.text, toolName, isJsonText: row.spans ? false : undefined };
    const { results, findings } = await inspect(pipeline, stage ?? 'input', request);
    if (!uncheckedIn(findings)) tally.add(row, results);
    return uncheckedIn(findings);
  }

  async function score(row: Row): Promise<void> {
    if (kindOf(row) !== kind) {
      throw new FileError(file, row.line, `${[kind, kindOf(row)].sort().join(' and ')} are mixed`);
    }
    const started = performance.now();
    const unchecked = await count(row);
    latency.record(Math.max(1, Math.round((performance.now() - started) * 1e6)));
    if (unchecked && ++errors <= ERRORS_SHOWN) {
      progress.clear();
      printLines(stderr, `${file}:${row.line}: ${unchecked.reason}`);
    }
    progress.update(++rows, source.size && Math.min(1, bytesRead / source.size));
  }

  try {
    await score(first);
    // The workers share one reader, and the first to fail closes it for all.
    const work = async () => {
      for await (const row of reader) await score(row);
    };
    await Promise.all(Array.from({ length: options.concurrency }, work));
  } finally {
    progress.clear();
  }
  return { file, stage, guards, unit, rows, errors, tally, latency };
}

/** The gates that were missed. A gate with nothing to measure is an error, never a pass. */
function missedGates(summary: Summary, { minRecall, maxFpr }: EvalOptions): string[] {
  const { recall, falseAlarmRate, counts } = summary;
  if (minRecall !== undefined && counts.positives === 0) {
    throw new Error('--min-recall needs something to catch, and the file has nothing');
  }
  if (maxFpr !== undefined && counts.harmless === 0) {
    throw new Error('--max-fpr needs harmless rows, and the file has none');
  }
  const missed = [];
  if (minRecall !== undefined && recall < minRecall) {
    missed.push(`Recall ${percent(recall)} is below --min-recall ${percent(minRecall)}`);
  }
  if (maxFpr !== undefined && falseAlarmRate > maxFpr) {
    missed.push(
      `The false-alarm rate ${percent(falseAlarmRate)} is above --max-fpr ${percent(maxFpr)}`,
    );
  }
  return missed;
}

export async function evaluate(
  path: string,
  options: EvalOptions,
  streams: Streams,
): Promise<ExitCode> {
  const { stdin, stdout, stderr } = streams;
  const warn = (message: string) => printLines(stderr, message);
  const pipeline = await pipelineFor(options, stderr);
  const source = await openSource(path, stdin, { encoding: options.encoding, warn });
  const summary = summarise(await measure(source, pipeline, options, streams));
  const { errors, rows } = summary;
  const failures =
    errors > 0 ? [`${errors} of ${rows} rows could not be checked`] : missedGates(summary, options);
  if (options.json) printJson(stdout, { ...summary, passed: failures.length === 0 });
  else printLines(stdout, ...formatSummary(summary));
  failures.forEach(warn);
  if (errors > 0) return EXIT.error;
  return failures.length > 0 ? EXIT.blocked : EXIT.allowed;
}
