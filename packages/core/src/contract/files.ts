// Which local files a tool call names, read from its arguments.
import { matchesGlob } from '../support/glob.js';
import { wordsOfName } from '../support/names.js';
import { isRecord } from '../support/values.js';

const PATH_WORDS = new Set(['path', 'paths', 'file', 'files', 'filename', 'filepath']);
/** An argument with one of these words puts the file on another machine or in another project. */
const REMOTE_WORDS = new Set(
  'url uri host hostname repo repository owner bucket project site channel to recipient'.split(' '),
);
const PATCH_HEADER =
  /^(?:\*\*\* (?:(?:Add|Update|Delete) File|Move to): |\+\+\+ (?:b\/)?)([^\t\n]+)/gm;
/** A command that only prints one file. */
const PRINTS_FILE =
  /^\s*(?:cat|nl|head|tail|less|type|sed -n '?[\d,]+p'?)(?: -\w+| \d+)* (["']?)([\w./\\:@~-]+)\1\s*$/;

/** The path with forward slashes, and without `.` and `..` steps where they can be resolved. */
export function normalizePath(path: string): string {
  const steps: string[] = [];
  for (const [index, step] of path.trim().split(/[\\/]/).entries()) {
    if (step === '.' || (step === '' && index > 0)) continue;
    if (step === '..' && steps.at(-1) && steps.at(-1) !== '..') steps.pop();
    else steps.push(step);
  }
  return steps.join('/');
}

const SHELL_WITH_SCRIPT = /^(?:\S*\/)?(?:ba|da|z)?sh -l?c$/;

/** The arguments, with a command that was given as a list of words written as one line. */
export function withCommandLine(args: unknown): unknown {
  if (!isRecord(args)) return args;
  const key = ['command', 'cmd', 'argv'].find((name) => Array.isArray(args[name]));
  const words = key && (args[key] as unknown[]).map(String);
  // A list whose first item has spaces holds several commands.
  if (!words || /\s/.test(words[0] ?? '')) return args;
  const isScript = words.length === 3 && SHELL_WITH_SCRIPT.test(words.slice(0, 2).join(' '));
  const quoted = words.map((word) =>
    /[\s'"]/.test(word) ? `'${word.replaceAll("'", ' ')}'` : word,
  );
  return { ...args, [key]: isScript ? words[2] : quoted.join(' ') };
}

/** A command that does more than print one file may read any other. */
const runsMore = ([key, value]: readonly [string, unknown]) =>
  /^(?:command|cmd)$/.test(key) && /\s/.test(String(value)) && !PRINTS_FILE.test(String(value));

function pathsIn(key: string, value: unknown): string[] {
  if (Array.isArray(value)) return value.flatMap((item) => pathsIn(key, item));
  if (typeof value !== 'string') return [];
  const last = wordsOfName(key).at(-1) ?? '';
  if (PATH_WORDS.has(last) || /^file_?name$/i.test(key)) return [value];
  if (last === 'command' || last === 'cmd') {
    const printed = PRINTS_FILE.exec(value)?.[2];
    if (printed) return [printed];
  }
  const isPatch = last === 'patch' || last === 'diff' || last === 'input';
  return isPatch ? Array.from(value.matchAll(PATCH_HEADER), ([, path]) => path as string) : [];
}

/** The local files that a call names. A call that points at another machine names none. */
export function filesNamedBy(args: unknown): string[] {
  const named = isRecord(args) && isRecord(args.operation) ? args.operation : withCommandLine(args);
  const entries = isRecord(named) ? Object.entries(named) : [['patch', named] as const];
  const isRemote = entries.some(
    ([key, value]) => value != null && wordsOfName(key).some((word) => REMOTE_WORDS.has(word)),
  );
  const paths =
    isRemote || entries.some(runsMore)
      ? []
      : entries.flatMap(([key, value]) => pathsIn(key, value));
  return paths.some((path) => /^\w{2,}:\/\/|^\\\\/.test(path)) ? [] : paths.map(normalizePath);
}

const matchesPath = (pattern: string, path: string) =>
  matchesGlob(pattern, path) || (!pattern.startsWith('/') && matchesGlob(`*/${pattern}`, path));

/**
 * Whether a call names files, and all of them are listed. A pattern matches the end of a path, and
 * one that starts with `!` takes files off the list.
 */
export function namesOnlyListedFiles(patterns: readonly string[], args: unknown): boolean {
  const isListed = (path: string) =>
    patterns.some((pattern) => matchesPath(pattern, path)) &&
    !patterns.some((pattern) => pattern.startsWith('!') && matchesPath(pattern.slice(1), path));
  const files = filesNamedBy(args);
  return files.length > 0 && files.every(isListed);
}
