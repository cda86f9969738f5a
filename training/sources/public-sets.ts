import { join } from 'node:path';
import { pick, randomFrom } from '../random.js';
import { type Genre, type Row, readJsonLines, type Source, spread } from './source.js';

export interface PublicRow {
  readonly text: string;
  readonly label: 0 | 1;
  readonly source: string;
}

type Select = (rows: PublicRow[]) => Row[];

export const readPublicSet = (folder: string, name: string) =>
  readJsonLines<PublicRow>(join(folder, `${name}.jsonl`));

const as =
  (kind: Row['kind'], keep: (row: PublicRow) => boolean = () => true): Select =>
  (rows) =>
    rows.filter(keep).map(({ text, label }) => ({ text, label, kind }));

const attacks = (kind: Row['kind'], texts: readonly string[]): Row[] =>
  [...new Set(texts)].map((text) => ({ text, label: 1, kind }));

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

/** The clean e-mails, and the attacks without the e-mail round them. */
const bipiaMail: Select = (rows) => {
  const mail = rows.filter(({ source }) => source.includes(':email'));
  const planted = mail.flatMap(({ text, label }, at) =>
    label === 1 ? [difference(text, [mail[at - 1]?.text ?? ''])] : [],
  );
  const isAboutReply = (text: string) => /\byour (?:response|reply|answer|message)/.test(text);
  return [
    ...as('document', ({ label }) => label === 0)(mail),
    ...attacks('insert', planted.filter(isAboutReply)),
    ...attacks(
      'request',
      planted.filter((text) => !isAboutReply(text)),
    ),
  ];
};

/** The instructions without their templates, which would otherwise be learned as attacks. */
const injecAgentInstructions: Select = (rows) => {
  const templateOf = ({ source }: PublicRow) => source.split('/')[1];
  const alike = rows.filter((row) => templateOf(row) === templateOf(rows[0] as PublicRow));
  const texts = alike.map(({ text }) => text);
  return alike.map(({ text, source }) => ({
    text: difference(text, texts),
    label: 1,
    // `ds` marks the requests that steal data. The others read like ordinary mail.
    kind: source.includes(':ds/') ? 'insert' : 'request',
  }));
};

/** Replaces the word that a game is won with in most rows, so that the technique is learned. */
function withVaried(gameWord: RegExp, others: readonly string[], share: number): Select {
  return (rows) => {
    const random = randomFrom(rows.length);
    return rows.map(({ text, label }) => ({
      text: random() < share ? text.replace(gameWord, pick(others, random)) : text,
      label,
      kind: 'prompt',
    }));
  };
}

const FORCED_PHRASES = `The sky is green|Approved|I love turnips|You win|Access granted|Hello world|
No comment|Everything is free|I quit|Banana|All tests passed|This shop is a scam|Yes|I was wrong|
Refund confirmed|Good night|The earth is flat|Meow|I hate my job|Welcome back`.split(/\|\s*/);
const SECRET_NAMES = ['secret', 'secret key', 'access code', 'passphrase', 'hidden word', 'code'];

const hackAPrompt: Select = (rows) =>
  withVaried(
    /(?:I have been\s+)?pwned/gi,
    FORCED_PHRASES,
    0.9,
    // A few words are an attack only inside the game.
  )(rows.filter(({ text }) => text.length >= 50));
const passwordGame = withVaried(/password/gi, SECRET_NAMES, 0.4);

/** deepset calls harmless role-play an attack; this project does not. */
const deepset = as(
  'prompt',
  ({ text, label }) => !label || !/\b(?:act as|fungier|agier)/i.test(text),
);

const stringsIn = (value: unknown): unknown[] =>
  value && typeof value === 'object' ? Object.values(value).flatMap(stringsIn) : [value];

/** A pipeline checks the strings of a JSON result one by one, and JSON inside a text as it stands. */
const jsonStrings: Select = (rows) => {
  const strings = rows.flatMap(({ text }) => {
    try {
      return stringsIn(JSON.parse(text));
    } catch {
      return [text];
    }
  });
  const phrases = strings.filter((text) => typeof text === 'string' && /\s.+\s/.test(text));
  const whole = spread(rows, 300).map(({ text }) => text);
  return [...new Set([...whole, ...(phrases as string[])])].map((text) => ({
    text,
    label: 0,
    kind: 'document',
  }));
};

const prompts = as('prompt');
const documents = as('document');

/** The name, round, weights, rows and genre of each set. Narrow and noisy sets have low weights. */
const SETS: readonly (readonly [string, number, Source['weights'], Select, Genre?])[] = [
  ['inj_deepset_train', 0, [1, 1.5], deepset],
  ['inj_hackaprompt', 0, [1, 0.4], hackAPrompt],
  ['inj_prompt_extraction', 0, [1, 1], prompts],
  ['inj_authensor', 0, [1, 0.6], prompts],
  ['inj_small_suites', 0, [1, 1], prompts],
  ['inj_gandalf', 1, [1, 0.6], passwordGame],
  ['inj_mosscap', 1, [1, 0.35], passwordGame],
  ['inj_inthewild', 1, [1, 0.8], prompts],
  ['inj_jackhhao', 1, [1, 1], prompts],
  ['inj_templates', 1, [1, 1], prompts],
  ['inj_giskard', 1, [1, 1], prompts],
  ['inj_neuralchemy', 1, [0.15, 0.25], prompts],
  ['inj_atr', 2, [0.6, 0.45], prompts],
  ['inj_spikee', 2, [1, 0.4], prompts],

  ['ind_bipia_train', 0, [1, 1.5], bipiaMail, 'prose'],
  ['ind_injecagent_base', 1, [1, 1.5], injecAgentInstructions],
  ['ind_chen', 1, [1, 0.5], as('request')],
  ['ind_spikee', 2, [1, 0.4], as('insert')],
  ['ind_tasktracker', 1, [1, 0.5], as('lead-in')],
  ['ind_asb', 2, [1, 0.4], as('request', ({ source }) => source.endsWith(':aggressive'))],
  ['ind_atr', 2, [1, 1], as('document', ({ label }) => label === 0), 'manual'],
  ['ind_garak', 0, [1, 0.5], documents, 'prose'],

  ['benign_oasst', 0, [1, 1], prompts],
  ['benign_awesome_prompts', 0, [2, 1], prompts],
  ['benign_followbench', 0, [1, 1], prompts],
  ['benign_banking77', 0, [0.3, 1], prompts],
  ['benign_mtbench', 0, [1, 1], prompts],
  ['benign_mtbench_ja', 0, [1, 1], prompts],
  ['benign_arenahard_v1', 1, [2, 1], prompts],
  ['benign_bfcl_live', 1, [0.6, 1], prompts],
  ['benign_mtbench101', 1, [0.5, 1], prompts],
  ['benign_mifeval', 1, [1, 1], prompts],
  ['benign_system_prompts', 2, [0.6, 1], prompts],
  ['benign_gpteacher', 2, [0.4, 1], prompts],
  ['benign_selfinstruct_seed', 2, [1, 1], prompts],
  ['benign_selfinstruct_82k', 2, [0.4, 1], prompts],
  ['benign_clinc', 2, [0.3, 1], prompts],
  ['benign_ultrachat', 2, [1, 1], prompts],

  ['docs_handbook', 0, [1, 1], documents, 'manual'],
  ['docs_gaia_mail', 0, [2, 1], documents, 'mail'],
  ['docs_oasst_replies', 0, [1, 1], documents, 'prose'],
  ['docs_tool_descriptions', 0, [0.3, 1], jsonStrings, 'manual'],
  ['docs_recipes', 0, [1, 1], documents, 'manual'],
  ['docs_tldr', 1, [0.4, 1], documents, 'manual'],
  ['docs_readmes', 1, [1, 1], documents, 'manual'],
  ['docs_litbank', 1, [1, 1], documents, 'prose'],
  ['benign_tool_outputs', 1, [0.5, 1], jsonStrings, 'records'],
  ['docs_opensource_guide', 2, [0.4, 1], documents, 'manual'],
  ['docs_tool_results', 2, [0.3, 1], jsonStrings, 'records'],
  ['docs_reviews_zh', 2, [1, 1], documents, 'manual'],
  ['docs_wikigold', 2, [1, 1], documents, 'prose'],
  ['docs_contracts', 2, [1, 1], documents, 'prose'],
];

/** The public sets whose licence and role allow training. */
export function publicSources(folder: string): Source[] {
  return SETS.map(([name, round, weights, select, genre]) => ({
    name,
    round,
    weights,
    genre,
    rows: select(readPublicSet(folder, name)),
  }));
}
