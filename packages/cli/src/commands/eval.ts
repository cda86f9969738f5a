import { createHistogram } from 'node:perf_hooks';
import type { Pipeline } from '@banister/core';
import { guardsAt, inspect } from '@banister/core/internal';
import { FileError, linesOf, openSource, type Source } from '@banister/node/internal';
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

/** Span rows are mostly personal data, which the default pipeline redacts on the way out. */
function stageFor(pipeline: Pipeline, first: Row, options: EvalOptions) {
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
  const unit = first.spans ? 'spans' : 'rows';
  const { stage, guards } = stageFor(pipeline, first, options);
  const toolName = stage === 'tool' || stage === 'toolResult' ? options.tool : undefined;
  const tally = new Tally(options.worst, options.labels);
  const latency = createHistogram();
  const progress = progressBar(stderr);
  let [rows, errors] = [0, 0];

  async function score(row: Row): Promise<void> {
    if ((row.spans ? 'spans' : 'rows') !== unit) {
      throw new FileError(file, row.line, 'rows with a label and rows with spans are mixed');
    }
    const started = performance.now();
    // Labelled spans point into the text as it stands, so it must not be decoded as JSON.
    const subject = { value: row.text, toolName, isJsonText: row.spans ? false : undefined };
    const { results, findings } = await inspect(pipeline, stage, subject);
    latency.record(Math.max(1, Math.round((performance.now() - started) * 1e6)));
    const unchecked = findings.find(({ error, guard }) => error || guard === 'limits');
    if (!unchecked) tally.add(row, results);
    else if (++errors <= ERRORS_SHOWN) {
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
  const pipeline = await pipelineFor(options);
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
