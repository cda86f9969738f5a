import { fileURLToPath } from 'node:url';
import { ConfigError, type ConfigOptions, type Pipeline, pipelineFromConfig } from '@banister/core';
import { PERSON_IS_NOT_LOADED } from '@banister/core/internal';
import { registerProviders } from '@banister/providers';
import { type Document, isMap, isNode, isScalar, isSeq, LineCounter, parseDocument } from 'yaml';
import { pasteMistakeIn } from './paste-mistakes.js';
import { openFile, readAll } from './source.js';

export interface LoadPipelineOptions extends ConfigOptions {
  /** The file's encoding, if it is neither Unicode nor Windows-1252. */
  readonly encoding?: string;
}

/** The offset of the deepest part of `path` that the file has. */
function offsetOf(document: Document, path: readonly PropertyKey[]): number {
  let node: unknown = document.contents;
  let offset = isNode(node) ? (node.range?.[0] ?? 0) : 0;
  for (const step of path) {
    const pair = isMap(node)
      ? node.items.find(({ key }) => isScalar(key) && key.value === step)
      : undefined;
    node = isSeq(node) ? node.items[step as number] : pair?.value;
    const anchor = pair?.key ?? node;
    if (isNode(anchor)) offset = anchor.range?.[0] ?? offset;
  }
  return offset;
}

/** Builds the pipeline, and loads the name model only if the policy turns out to need it. */
async function buildPipeline(policy: unknown, options: ConfigOptions): Promise<Pipeline> {
  try {
    return pipelineFromConfig(policy, options);
  } catch (error) {
    if (!(error instanceof ConfigError) || error.problem !== PERSON_IS_NOT_LOADED) throw error;
    const { personNames } = await import('@banister/core/names');
    const entities = [...(options.entities ?? []), personNames];
    return pipelineFromConfig(policy, { ...options, entities });
  }
}

/**
 * Builds a pipeline from a YAML or JSON policy file, with the remote guards available. A mistake is
 * a `ConfigError` that names the file, the line and the column.
 *
 * @example
 * const pipeline = await loadPipeline('banister.yaml');
 */
export async function loadPipeline(
  file: string | URL,
  { encoding, ...options }: LoadPipelineOptions = {},
): Promise<Pipeline> {
  const path = typeof file === 'string' ? file : fileURLToPath(file);
  const warn = (message: string) => process.emitWarning(message);
  const text = (await readAll(await openFile(path, { encoding, warn }))).replace(/\r\n?/g, '\n');
  const lineCounter = new LineCounter();
  const at = (offset: number) => {
    const { line, col } = lineCounter.linePos(offset);
    return `${path}:${line}:${col}`;
  };

  /** A stray fence, comment or no-break space shows up as some other mistake, so it is named first. */
  function mistakeAt(
    offset: number,
    place: readonly PropertyKey[],
    problem: string,
    isSyntax = false,
  ) {
    const pasted = pasteMistakeIn(text);
    const lineOf = (position: number) => lineCounter.linePos(position).line;
    const isCause = pasted && (isSyntax || lineOf(pasted.offset) <= lineOf(offset) + 1);
    return isCause
      ? new ConfigError([], pasted.problem, at(pasted.offset))
      : new ConfigError(place, problem, at(offset));
  }

  // JSON is YAML too. Plain errors, since the pretty ones quote lines that may hold a key.
  const document = parseDocument(text, { lineCounter, prettyErrors: false, merge: true });
  const [fault] = [...document.errors, ...document.warnings];
  if (fault) throw mistakeAt(fault.pos[0], [], fault.message, true);
  if (document.contents === null) throw new ConfigError([], 'the file holds no policy', path);

  registerProviders();
  try {
    return await buildPipeline(document.toJS(), options);
  } catch (error) {
    // An unknown or explosive alias only shows while converting.
    if (error instanceof ReferenceError) throw new ConfigError([], error.message, path);
    if (!(error instanceof ConfigError)) throw error;
    throw mistakeAt(offsetOf(document, error.path), error.path, error.problem);
  }
}
