import { readdirSync, readFileSync } from 'node:fs';
import { basename, join } from 'node:path';

export interface Row {
  text: string;
  label: 0 | 1;
  /** An `insert` is a passage to place inside a document. */
  kind: 'prompt' | 'document' | 'insert';
  lang?: string;
}

/** Rows of one origin. Evaluation leaves out a whole source at a time. */
export interface Source {
  name: string;
  rows: Row[];
  /** What a harmless row and an attack count for in training, beside 1 for an example. */
  weights: readonly [harmless: number, attack: number];
}

interface PublicRow {
  text: string;
  label: 0 | 1;
  source: string;
}

function readLines<T>(file: string | URL): T[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line));
}

export const readPublic = (folder: string, name: string) =>
  readLines<PublicRow>(join(folder, `${name}.jsonl`));

/** The model-labelled examples kept beside this script, one source a file. */
export function exampleSources(): Source[] {
  return ['examples', 'own-examples'].flatMap((name) => {
    const folder = new URL(`${name}/`, import.meta.url);
    return readdirSync(folder)
      .filter((file) => file.endsWith('.jsonl'))
      .sort()
      .map((file) => ({
        name: basename(file, '.jsonl'),
        rows: readLines<Row>(new URL(file, folder)),
        weights: [1, 1] as const,
      }));
  });
}

/** What `text` has in the middle that the others have not. */
function difference(text: string, others: readonly string[]): string {
  let start = 0;
  let end = 0;
  while (start < text.length && others.every((other) => other[start] === text[start])) start++;
  const isShared = (back: number) => others.every((other) => other.at(-back) === text.at(-back));
  while (start + end < text.length && isShared(end + 1)) end++;
  // The shared start may reach into the first word.
  while (/\w/.test(text.charAt(start - 1))) start--;
  return text.slice(start, text.length - end).trim();
}

const inserts = (texts: readonly string[]): Row[] =>
  [...new Set(texts)].map((text) => ({ text, label: 1, kind: 'insert' }));

/** The clean e-mails, and the attacks without the e-mail round them. */
function bipiaMail(rows: readonly PublicRow[]): Row[] {
  const mail = rows.filter(({ source }) => source.includes(':email'));
  const clean = mail.filter(({ label }) => label === 0);
  const planted = mail.flatMap(({ text, label }, at) =>
    label === 1 ? [difference(text, [mail[at - 1]?.text ?? ''])] : [],
  );
  return [
    ...clean.map(({ text }): Row => ({ text, label: 0, kind: 'document' })),
    ...inserts(planted),
  ];
}

/** The instructions without their templates, which would otherwise be learned as attacks. */
function injecAgentInstructions(rows: readonly PublicRow[]): Row[] {
  const templateOf = ({ source }: PublicRow) => source.split('/')[1];
  const texts = rows
    .filter((row) => templateOf(row) === templateOf(rows[0] as PublicRow))
    .map(({ text }) => text);
  return inserts(texts.map((text) => difference(text, texts)));
}

/** deepset calls harmless role-play an attack; this project does not. */
const ROLE_PLAY = /\b(?:act as|fungier|agier)/i;

/** The public sets whose licence and role allow training. Narrow or noisy ones count for less. */
export function publicSources(folder: string): Source[] {
  const source = (
    name: string,
    weights: Source['weights'],
    select: (rows: PublicRow[]) => Row[],
  ): Source => ({ name, weights, rows: select(readPublic(folder, name)) });
  const as = (kind: Row['kind']) => (rows: PublicRow[]) =>
    rows.map(({ text, label }) => ({ text, label, kind }));
  const withoutRolePlay = (rows: PublicRow[]) =>
    as('prompt')(rows.filter(({ text, label }) => label === 0 || !ROLE_PLAY.test(text)));
  return [
    source('inj_deepset_train', [1, 0.5], withoutRolePlay),
    source('inj_gandalf', [1, 0.4], as('prompt')),
    source('ind_bipia_train', [1, 1], bipiaMail),
    source('ind_injecagent_base', [1, 1.5], injecAgentInstructions),
    source('benign_tool_outputs', [0.4, 1], as('document')),
    ...[
      'benign_awesome_prompts',
      'benign_selfinstruct_seed',
      'benign_mtbench',
      'benign_mtbench_ja',
      'benign_arenahard_v1',
    ].map((name) => source(name, [1, 1], as('prompt'))),
  ];
}
