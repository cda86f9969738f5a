import { siblingNamesAfter, siblingNamesBefore, VALUE_FIELD } from '../labels/siblings.js';
import { lazily } from '../lazily.js';
import { afterLinePrefix, LINE_PREFIX, lineBefore } from '../reading/line-prefix.js';
import { type Assignment, type LabelledValue, readAssigned } from './assigned-value.js';
import { SCHEME } from './enclosed.js';
import {
  KEYWORD,
  kindNamedBy,
  kindNamedByAny,
  MATCH_LABELS,
  type SecretKind,
  SUFFIX,
} from './labels.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { isBasicCredential } from './values.js';

const QUOTE = String.raw`\\?["'\x60]`;
const CLOSER = String.raw`(?:${QUOTE}\]?|\*\*)?`;
/** The type in a declaration, as Go, Rust, TypeScript, Python, C, Visual Basic and SQL write it. */
const TYPE = String.raw`(?:(?:: ?| | as )(?:&(?:'static )?)?(?:(?:optional|final)\[str\]|secretstr|str(?:ing)?\??|text|n?varchar2?\(\w{1,4}\))|\[\d{0,4}\])?`;
const OPERATOR = String.raw`::?=|[?+]=|=>(?=[\s"'\\])|(?<=[\s"'])=>|<-(?= )|:-(?<=\$\{\w{1,48}:-)|\|\||\?\?|[:=：]`;
const ASSIGN = String.raw`${TYPE}[ \t]{0,24}(?:${OPERATOR})(?:\*\*)?[ \t]{0,24}`;
const LINKS = [
  // A YAML value on the next line.
  String.raw`: [|>][+-]?\r?\n${LINE_PREFIX}? {1,24}`,
  ASSIGN,
  // `</key><string>x` and `<password>x`
  String.raw`<\/key>\s{0,16}<string>|>(?:<!\[CDATA\[)?`,
  // `set("token", "x")`, `["--token", "x"]` and `key="token" value="x"`
  String.raw`(?<=["']), ?(?=["'])|(?<=--[\w-]{3,24}["']),\s{2,16}(?=["'])|(?<=") value=`,
  // `the token is x`, `token "x"` and `--token x`
  String.raw` is:? | (?=["'\x60])|(?<=--[\w-]{3,24})(?: |\r?\n {0,16}- )`,
];
/** Only white space or a table's delimiter: `ENV DB_PASSWORD x`, `| token | x |`. */
const LOOSE_LINK = String.raw` {0,40}[|│] {1,40}|[ \t]{1,40}|[,;]`;
/** A quote, with the letter or the wrapper that some languages put before a string. */
const OPENER = String.raw`(?:(?:(?<= )[bruNL@]|\[\]byte\(|string::from\()(?=["']))?${QUOTE}`;

const leadPattern = lazily(() => {
  const link = `${CLOSER}(?:${LINKS.join('|')}|(${LOOSE_LINK}))`;
  const named = `(?:${KEYWORD})${SUFFIX}(${link}(?:${OPENER})?(?:${SCHEME})?)`;
  return new RegExp(`${named}|(${VALUE_FIELD}(?:${SCHEME})?)|bearer |basic `, 'iy');
});

const NAME_BEFORE = /(?<=((?:[A-Za-z]{1,12} )?[\w.-]{1,35}))/y;
const ENDS_IN_SCHEME = new RegExp(`(?<![a-z])${SCHEME}$`, 'i');
const ENDS_IN_QUOTE = new RegExp(`${QUOTE}$`);
/** The end of an earlier pair in the connection strings of ODBC, ADO.NET, JDBC and libpq. */
const AFTER_CONNECTION_PAIR =
  /\b(?:server|source|uid|user(?: ?id|name)?|database(?:name)?|catalog|driver|dsn|host|port)=[^;=\n]*; ?$|\b(?:user|host|dbname)=[^\s,]+ $/i;
/** What may stand on a line before the name that it sets. */
const LINE_OPENING =
  /^\s*(?:- |[|│] *|(?:export|set|setx|ENV|ARG|declare -x) |\$env:)?["'`*]{0,2}$/;

/** Most labels are spared a closer look, because a space and a short, plain word follow them. */
const isBeforeShortWord = (text: string, start: number) =>
  /^ [a-z]{0,7}[.,]?\s/.test(text.slice(start - 1, start + 9));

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
function readNamed(search: SecretSearch, start: number, link: string, looseLink?: string) {
  const { text } = search;
  const name = nameBefore(text, start - link.length);
  const kind = kindNamedBy(name);
  if (!kind) return undefined;
  // In "Pass `threadId` to it", the word is a verb.
  if (/(?:^| )pass$/i.test(name) && /^ ["'`]/.test(link)) return undefined;
  const nameStart = start - link.length - name.length;
  const lastWordStart = nameStart + name.indexOf(' ') + 1;
  const isVariable = /(?:^|[ .:-])[A-Z][A-Z\d_]*$/.test(name);
  const isOwnLine = opensLine(text, nameStart, start - link.length);
  if (looseLink !== undefined) {
    // In a sentence, any word may follow "password". A name from code is not part of a sentence.
    const isNameFromCode = looseLink === ' ' && name.includes('_') && kind !== 'hint';
    if (!isOwnLine && !isNameFromCode) return undefined;
  }
  const before = text.slice(Math.max(0, lastWordStart - 64), lastWordStart);
  const isBare = /^=(?:\\?["'`])?$/.test(link);
  const assignment: Assignment = {
    kind,
    quote: ENDS_IN_QUOTE.exec(link)?.[0],
    isSetting: isOwnLine && !/["'`]$/.test(before) && !/^[|│,;]/.test(looseLink?.trim() ?? ''),
    isVariable,
    isEnvironment: isVariable && isBare,
    isInConnectionString: isBare && AFTER_CONNECTION_PAIR.test(before),
    isTerse: link === ':' || (link === '=' && name.includes('.') && !isOwnLine),
  };
  return readAssigned(search, start, assignment);
}

/** Reads the value in a field such as `value`, if another field of its record names a secret. */
function readSibling(search: SecretSearch, start: number, lead: string) {
  const { text } = search;
  const quote = ENDS_IN_QUOTE.exec(lead)?.[0];
  const layout = { quote, isSetting: lead.endsWith(': '), isTerse: !lead.endsWith(' ') };
  const read = (kind: SecretKind) => readAssigned(search, start, { kind, ...layout });
  // The names are looked for only if the value could be a secret.
  let candidate = read('password');
  if (candidate.value === '') candidate = read('authorization');
  if (candidate.value === '') return undefined;

  const scheme = ENDS_IN_SCHEME.exec(lead)?.[0] ?? '';
  const names = siblingNamesBefore(text, start - scheme.length) ?? [];
  if (names.length > 0) {
    const kind = kindNamedByAny(names);
    return kind && read(kind);
  }
  const end = candidate.start + candidate.value.length;
  const after = siblingNamesAfter(text, end);
  keepUnbroken(search, start, after.readTo);
  const kind = kindNamedByAny(after.names);
  return kind && read(kind);
}

/** Finds values that the text round them calls a key, token or password. */
export function findLabelled(search: SecretSearch, triggers: readonly number[]): void {
  const { text, from } = search;
  const leads = leadPattern();
  let covered = from;
  for (const trigger of triggers) {
    leads.lastIndex = trigger;
    const found = leads.exec(text);
    if (!found) continue;
    const start = leads.lastIndex;
    if (start < covered || isBeforeShortWord(text, start)) continue;
    const [lead, link, looseLink, valueField] = found;
    let secret: LabelledValue | undefined;
    if (link !== undefined) secret = readNamed(search, start, link, looseLink);
    else if (valueField !== undefined) secret = readSibling(search, start, lead);
    else secret = readAssigned(search, start, { kind: 'authorization' });
    if (!secret?.value || (/^basic $/i.test(lead) && !isBasicCredential(secret.value))) continue;
    covered = secret.start + secret.value.length;
    addSecret(search, secret.start, secret.value, MATCH_LABELS[secret.kind]);
  }
}
