import { siblingNamesAfter, siblingNamesBefore } from '../labels/siblings.js';
import { afterLinePrefix, lineBefore } from '../reading/line-prefix.js';
import { type Assignment, type LabelledValue, readAssigned } from './assigned-value.js';
import { kindNamedBy, kindNamedByAny, MATCH_LABELS, type SecretKind } from './labels.js';
import { type Lead, leadAt } from './leads.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { isBasicCredential } from './values.js';

const NAME_BEFORE = /(?<=((?:[A-Za-z]{1,12} )?[\w.-]{1,35}))/y;
/** The end of an earlier pair in the connection strings of ODBC, ADO.NET, JDBC and libpq. */
const AFTER_CONNECTION_PAIR =
  /\b(?:server|source|uid|user(?: ?id|name)?|database(?:name)?|catalog|driver|dsn|host|port)=[^;=\n]*; ?$|\b(?:user|host|dbname)=[^\s,]+ $/i;
/** What may stand on a line before the name that it sets. */
const LINE_OPENING =
  /^\s*(?:- |[|│] *|(?:export|set|setx|ENV|ARG|declare -x) |\$env:)?["'`*]{0,2}$/;

function nameBefore(text: string, end: number): string {
  NAME_BEFORE.lastIndex = end;
  const name = NAME_BEFORE.exec(text)?.[1] ?? '';
  // The word before counts in `API key`, and not in `export API_KEY`.
  const isPhrase = /^\w+ [A-Za-z]+$/.test(name) && !/^(?:export|ENV|ARG) /.test(name);
  return isPhrase ? name : name.slice(name.indexOf(' ') + 1);
}

/** Whether only a line prefix and the like stand before the name that spans `start` to `end`. */
function opensLine(text: string, start: number, end: number): boolean {
  const line = lineBefore(text, end, 240);
  if (line === undefined) return false;
  const before = line.slice(0, start - end);
  // The dash that ends a prefix, as in `app.conf-9-`, may have been read as part of the name.
  return LINE_OPENING.test(before) || LINE_OPENING.test(before.slice(afterLinePrefix(line, 0)));
}

/** Reads the value after a name and the `link` that follows the name. */
function readNamed(search: SecretSearch, lead: Lead, link: string) {
  const { text } = search;
  const { end: start, looseLink, quote } = lead;
  const name = nameBefore(text, start - link.length);
  const kind = kindNamedBy(name);
  // A cookie that is written as a pair is read with the rest of its list.
  if (!kind || (kind === 'cookie' && link === '=')) return undefined;
  // In "Pass `threadId` to it", the word is a verb.
  if (/(?:^| )pass$/i.test(name) && /^ ["'`]/.test(link)) return undefined;
  const nameStart = start - link.length - name.length;
  const lastWordStart = nameStart + name.indexOf(' ') + 1;
  const isVariable = /(?:^|[ .:-])[A-Z][A-Z\d_]*$/.test(name);
  const isOwnLine = opensLine(text, nameStart, start - link.length);
  if (looseLink !== undefined) {
    // In a sentence, any word may follow "password". A name from code is not part of a sentence.
    const isNameFromCode = looseLink === ' ' && name.includes('_') && kind !== 'hint';
    // In a row of a table, other cells may come first.
    const isCell =
      name.includes('_') && (looseLink.includes('|') || (isVariable && looseLink === ','));
    if (!isOwnLine && !isNameFromCode && !isCell) return undefined;
  }
  const before = text.slice(Math.max(0, lastWordStart - 64), lastWordStart);
  const isBare = /^=(?:\\?["'`])?$/.test(link);
  const assignment: Assignment = {
    kind,
    quote,
    isSetting: isOwnLine && !/["'`]$/.test(before) && !/^[|│,;]/.test(looseLink?.trim() ?? ''),
    isVariable,
    isEnvironment: isVariable && isBare,
    isInConnectionString: isBare && AFTER_CONNECTION_PAIR.test(before),
    isTerse: link === ':' || (link === '=' && name.includes('.') && !isOwnLine),
  };
  return readAssigned(search, start, assignment);
}

/** Reads the value in a field such as `value`, if another field of its record names a secret. */
function readSibling(search: SecretSearch, lead: Lead) {
  const { text } = search;
  const { end: start, quote, scheme } = lead;
  const layout = { quote, isSetting: lead.text.endsWith(': '), isTerse: !lead.text.endsWith(' ') };
  const read = (kind: SecretKind) => readAssigned(search, start, { kind, ...layout });
  // The names are looked for only if the value could be a secret.
  let candidate = read('password');
  if (candidate.value === '') candidate = read('authorization');
  if (candidate.value === '') return undefined;

  const names = siblingNamesBefore(text, start - scheme.length) ?? [];
  if (names.length > 0) {
    const kind = kindNamedByAny(names);
    return kind && read(kind);
  }
  // The name may follow its value.
  const end = candidate.start + candidate.value.length;
  const after = siblingNamesAfter(text, end);
  keepUnbroken(search, start, after.readTo);
  const kind = kindNamedByAny(after.names);
  return kind && read(kind);
}

function readAfter(search: SecretSearch, lead: Lead): LabelledValue | undefined {
  if (lead.link !== undefined) return readNamed(search, lead, lead.link);
  if (lead.isValueField) return readSibling(search, lead);
  const secret = readAssigned(search, lead.end, { kind: 'authorization' });
  // "Basic" is a common word, so what follows it must decode to a user and a password.
  return /^basic/i.test(lead.text) && !isBasicCredential(secret.value) ? undefined : secret;
}

/** Finds values that the text round them calls a key, token or password. */
export function findLabelled(search: SecretSearch, triggers: readonly number[]): void {
  let covered = search.from;
  for (const trigger of triggers) {
    const lead = leadAt(search.text, trigger);
    const secret = lead && lead.end >= covered ? readAfter(search, lead) : undefined;
    if (!secret?.value) continue;
    covered = secret.start + secret.value.length;
    addSecret(search, secret.start, secret.value, MATCH_LABELS[secret.kind]);
  }
}
