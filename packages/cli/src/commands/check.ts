import { statSync } from 'node:fs';
import type { GuardEvent, Pipeline, Stage } from '@banister/core';
import { byStart, guardsAt, type Inspection, inspect, isFinding } from '@banister/core/internal';
import { openSource, readAll, STANDARD_INPUT } from '@banister/node/internal';
import { entriesUnder } from '../files/folder.js';
import { pipelineFor, type StageOptions } from '../options.js';
import { originalSpans } from '../original-spans.js';
import {
  EXIT,
  type ExitCode,
  printable,
  printJson,
  printLines,
  type Streams,
} from '../terminal.js';

export interface CheckOptions extends StageOptions {
  readonly text?: string;
}

/** The findings, with the spans of plain text pointing into the file as it was read. */
function findingsIn(text: string, { results, findings }: Inspection): GuardEvent[] {
  if (results.some(({ path }) => path !== '$')) return findings;
  const isReported = results.map(isFinding);
  const moved = originalSpans(text, results).filter((_, index) => isReported[index]);
  return findings.map((finding, index) => ({
    ...finding,
    spans: finding.spans?.map((span, at) => {
      const { start = span.start, end = span.end } = moved[index]?.[at] ?? {};
      return { ...span, start, end };
    }),
  }));
}

/** Gives `line:column` for ascending offsets, in one pass. */
function positionsIn(text: string): (offset: number) => string {
  let [line, lineStart, lineEnd] = [1, 0, text.indexOf('\n')];
  return (offset) => {
    while (lineEnd >= 0 && lineEnd < offset) {
      line++;
      lineStart = lineEnd + 1;
      lineEnd = text.indexOf('\n', lineStart);
    }
    return `${line}:${offset - lineStart + 1}`;
  };
}

function describe(file: string, text: string, finding: GuardEvent): string {
  const { guard, outcome, observed, path, reason, spans = [] } = finding;
  const what = `${guard} (${observed ? 'would ' : ''}${outcome}): ${reason}`;
  if (spans.length === 0) return `${file}: ${path === '$' ? '' : `${path}: `}${what}`;
  const positionOf = positionsIn(text);
  return spans
    .toSorted(byStart)
    .map(({ start, label }) => {
      const place = path === '$' ? positionOf(start) : ` ${path}`;
      return `${file}:${place}: ${what}${label ? ` [${label}]` : ''}`;
    })
    .join('\n');
}

interface Checking {
  readonly pipeline: Pipeline;
  readonly stage: Stage;
  readonly options: CheckOptions;
  readonly streams: Streams;
}

async function checkText(
  { pipeline, stage, options: { tool, json }, streams: { stdout, stderr } }: Checking,
  name: string,
  original: string,
  printsText: boolean,
): Promise<ExitCode> {
  const isToolStage = stage === 'tool' || stage === 'toolResult';
  const inspection = await inspect(pipeline, stage, {
    value: original,
    toolName: isToolStage ? tool : undefined,
    isJsonText: isToolStage || /\.json$/i.test(name),
  });
  const { text, refusal } = inspection;
  const findings = findingsIn(original, inspection);

  if (json) {
    printJson(stdout, { file: name, allowed: !refusal, stage, text, ...refusal, findings });
  } else {
    for (const finding of findings) printLines(stderr, describe(name, original, finding));
    // A pipe gets the text exactly; a terminal gets nothing it would obey.
    if (text && printsText)
      stdout.write(stdout.isTTY ? printable(text).replace(/\n?$/, '\n') : text);
  }
  if (!refusal) return EXIT.allowed;
  return refusal.code === 'guardrail_blocked' ? EXIT.blocked : EXIT.error;
}

async function checkFile(checking: Checking, path: string, printsText: boolean): Promise<ExitCode> {
  const { stdin, stderr } = checking.streams;
  const warn = (message: string) => printLines(stderr, message);
  const source = await openSource(path, stdin, { encoding: checking.options.encoding, warn });
  return checkText(checking, source.name, await readAll(source), printsText);
}

export async function check(
  paths: readonly string[],
  options: CheckOptions,
  streams: Streams,
  reportError: (error: unknown) => void,
): Promise<ExitCode> {
  const { stage = 'input', text } = options;
  const { stdout, stderr } = streams;
  const checking = { pipeline: await pipelineFor(options, stderr), stage, options, streams };
  if (guardsAt(checking.pipeline, stage).length === 0) {
    printLines(stderr, `The policy has no guard at the ${stage} stage; see --stage.`);
  }
  let worst: ExitCode = EXIT.allowed;
  // One unreadable file must not hide the verdicts on the others.
  async function attempt(work: () => Promise<ExitCode>): Promise<ExitCode> {
    const code = await work().catch((error) => {
      reportError(error);
      return EXIT.error;
    });
    if (code > worst) worst = code;
    return code;
  }

  /** The texts of a whole folder would only bury the findings, so they are not printed. */
  async function checkFolder(folder: string): Promise<ExitCode> {
    const codes: ExitCode[] = [];
    for await (const { path, skipped } of entriesUnder(folder)) {
      if (skipped) printLines(stderr, `${path}: skipped; ${skipped}`);
      else codes.push(await attempt(() => checkFile(checking, path, false)));
    }
    if (codes.length === 0) throw new Error(`${folder}: the folder holds no text file`);
    const count = (wanted: ExitCode) => codes.filter((code) => code === wanted).length;
    const summary = `${count(EXIT.allowed)} allowed, ${count(EXIT.blocked)} blocked, ${count(EXIT.error)} not checked`;
    if (!options.json) printLines(stdout, `${folder}: ${summary}`);
    return EXIT.allowed;
  }

  if (text !== undefined) await attempt(() => checkText(checking, '<text>', text, true));
  for (const path of paths.length > 0 || text !== undefined ? paths : [STANDARD_INPUT]) {
    await attempt(async () => {
      const isFolder = statSync(path, { throwIfNoEntry: false })?.isDirectory();
      return isFolder ? checkFolder(path) : checkFile(checking, path, true);
    });
  }
  return worst;
}
