import type { GuardEvent, Pipeline, Stage } from '@banister/core';
import { guardsAt, type Inspection, inspect, isFinding } from '@banister/core/internal';
import { openSource, readAll, STANDARD_INPUT } from '@banister/node/internal';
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
    .toSorted((a, b) => a.start - b.start)
    .map(({ start, label }) => {
      const place = path === '$' ? positionOf(start) : ` ${path}`;
      return `${file}:${place}: ${what}${label ? ` [${label}]` : ''}`;
    })
    .join('\n');
}

async function checkFile(
  path: string,
  pipeline: Pipeline,
  stage: Stage,
  { tool, encoding, json }: StageOptions,
  { stdin, stdout, stderr }: Streams,
): Promise<ExitCode> {
  const warn = (message: string) => printLines(stderr, message);
  const source = await openSource(path, stdin, { encoding, warn });
  const original = await readAll(source);
  const isToolStage = stage === 'tool' || stage === 'toolResult';
  const inspection = await inspect(pipeline, stage, {
    value: original,
    toolName: isToolStage ? tool : undefined,
    isJsonText: isToolStage || /\.json$/i.test(path),
  });
  const { text, refusal } = inspection;
  const findings = findingsIn(original, inspection);

  if (json) {
    printJson(stdout, { file: source.name, allowed: !refusal, stage, text, ...refusal, findings });
  } else {
    for (const finding of findings) warn(describe(source.name, original, finding));
    // A pipe gets the text exactly; a terminal gets nothing it would obey.
    if (text) stdout.write(stdout.isTTY ? printable(text).replace(/\n?$/, '\n') : text);
  }
  if (!refusal) return EXIT.allowed;
  return refusal.code === 'guardrail_blocked' ? EXIT.blocked : EXIT.error;
}

export async function check(
  files: readonly string[],
  options: StageOptions,
  streams: Streams,
  reportError: (error: unknown) => void,
): Promise<ExitCode> {
  const { stage = 'input' } = options;
  const pipeline = await pipelineFor(options);
  if (guardsAt(pipeline, stage).length === 0) {
    printLines(streams.stderr, `The policy has no guard at the ${stage} stage; see --stage.`);
  }
  let worst: ExitCode = EXIT.allowed;
  for (const path of files.length > 0 ? files : [STANDARD_INPUT]) {
    // One unreadable file must not hide the verdicts on the others.
    const code = await checkFile(path, pipeline, stage, options, streams).catch((error) => {
      reportError(error);
      return EXIT.error;
    });
    if (code > worst) worst = code;
  }
  return worst;
}
