import { lazily } from '../lazily.js';
import { addSecret, type SecretSearch } from './search.js';
import { readUpToCloser, readUpToSpace } from './value-ends.js';
import { isPasswordByPosition, isToken } from './values.js';

// Passwords that only their place gives away: after an option of a known program, in an SQL
// statement, or as an argument of a known function.

const LONGEST_LEAD = 320;

/** Between two arguments: spaces, the punctuation of an array, or the next item of a YAML list. */
const NEXT = String.raw`(?: {1,4}(?:\\\r?\n {0,16})?|\\?["'],\s{0,16}(?=\\?["'])|["']?\r?\n {0,16}- )`;
const QUOTE = String.raw`\\?["']`;

/** The options that take a password, with the programs that have them. The first to fit counts. */
const OPTIONS: readonly (readonly [option: string, programs: string])[] = [
  [`-(?:pass|passin|passout|password)${NEXT}(?:${QUOTE})?pass:`, 'openssl'],
  [`-p${NEXT}`, 'sshpass|mongo(?:sh|dump|restore|export|import)?|cqlsh|cypher-shell|login'],
  [`-P${NEXT}`, 'sqlcmd|osql|bcp|zip|unzip|ipmitool|mosquitto_[ps]ub'],
  [`-a${NEXT}`, '(?:redis|valkey)-cli'],
  [`-w${NEXT}`, 'ldap[a-z]+'],
  [
    `--?(?:[a-z]+-)?(?:password|passwd|pass|passphrase|requirepass|storepass|keypass)(?:=|${NEXT})`,
    '',
  ],
  // MySQL's `-p` takes its password without a space. The next argument is a database.
  ['-p', String.raw`mysql\w*|mariadb[\w-]*|7za?|unrar|rar|sshpass`],
];
/** The options that take `user:password`, or Samba's `user%password`. */
const LOGIN_OPTION = `(?:-[a-zA-Z]{0,4}u|-[Ua]|--(?:proxy-)?user|--auth)(?:=|${NEXT})?`;
const LOGIN_PROGRAMS = 'curl|https?|xh|lftp|smbclient|rpcclient|etcdctl';

/** What else leads straight up to a password. */
const STATEMENTS = [
  String.raw`identified (?:with \w{1,32} )?by (?=${QUOTE}|\w{1,30}(?:;|\s|$))`,
  String.raw`(?:(?:with|encrypted|login|set|(?:user|role) \w{1,32}) password ?=? ?N?|[= ]password\()(?=')`,
  `convertto-securestring (?:-string )?(?=${QUOTE})`,
  String.raw`(?:auth ?= ?\(|(?:basic|digest)auth\(|networkcredential\(|passwordcredentials\(|\.login\()${QUOTE}[^"'\s]{1,64}["'], ?(?=${QUOTE})`,
  String.raw`getconnection\([^,\s]{1,200}, ?${QUOTE}[^"'\s]{1,64}["'], ?(?=${QUOTE})`,
  String.raw`htpasswd -[a-z]{0,3}b[a-z]{0,3} (?:-\w )?(?:\S{0,80}[./]\S{1,40} )?\w{1,32} `,
  String.raw`(?:login [^\s"]{1,64}\s{1,10}password|requirepass|masterauth) `,
];

const patterns = lazily(() => ({
  statement: new RegExp(STATEMENTS.join('|'), 'gi'),
  login: new RegExp(LOGIN_OPTION, 'y'),
  loginProgram: programPattern(LOGIN_PROGRAMS),
  options: OPTIONS.map(([option, programs]) => ({
    option: new RegExp(option, 'y'),
    program: programs ? programPattern(programs) : undefined,
  })),
}));

const programPattern = (names: string) =>
  new RegExp(`(?<![\\w-])(?:${names})(?:\\.exe)?(?![\\w:/-])`);

const OPTION_START =
  /(?<![^\s"'])-(?:[pPawU]|[a-zA-Z]{0,4}u|-?[a-z-]{0,16}pass|-(?:proxy-)?user|-auth)/g;
/** Ends a command: a pipe, a list operator, or a line break that does not continue it. */
const COMMAND_EDGE = /(?:\s\|\|?|&&|;)\s|`|(?<![\\,[]\r?)\n(?! *- | *(?:args|command):)/g;
const OPENING_QUOTE = /\\?["']/y;

/** The part of its command that stands before `index`. */
function commandBefore(text: string, index: number): string {
  const before = text.slice(Math.max(0, index - LONGEST_LEAD), index + 1);
  const edge = [...before.matchAll(COMMAND_EDGE)].at(-1);
  return before.slice(edge ? edge.index + edge[0].length : 0);
}

function endOf(pattern: RegExp, text: string, index: number): number | undefined {
  pattern.lastIndex = index;
  return pattern.test(text) ? pattern.lastIndex : undefined;
}

/** Reads the argument at `index`. In an array, its quote may have opened before its option. */
function readArgument(search: SecretSearch, index: number, outerQuote?: string) {
  const { text } = search;
  const start = endOf(OPENING_QUOTE, text, index) ?? index;
  const quote = start > index ? text.slice(index, start) : outerQuote;
  if (start < search.from) return undefined;
  if (quote) return { start, value: readUpToCloser(search, start, quote, true) };
  // What closes the string, the inline code or the statement that the command stands in.
  return { start, value: readUpToSpace(search, start).replace(/(?:["'`][,;.)\]}]{0,3}|;)$/, '') };
}

function findAfterOption(search: SecretSearch, at: number): void {
  const { text } = search;
  const { login, loginProgram, options } = patterns();
  const command = commandBefore(text, at);
  const quoteAround = (end: number) =>
    /^["'][\w=-]+$/.test(text.slice(Math.max(0, at - 1), end)) ? text[at - 1] : undefined;

  const loginEnd = loginProgram.test(command) ? endOf(login, text, at) : undefined;
  const pair = loginEnd && readArgument(search, loginEnd, quoteAround(loginEnd));
  if (pair) {
    const [, user = '', password = ''] = /^([^\s:%]*)[:%](?!\/\/)(.*)$/.exec(pair.value) ?? [];
    if (password !== user && isPasswordByPosition(password)) {
      addSecret(search, pair.start + user.length + 1, password, 'PASSWORD');
    } else if (password.length <= 1 && isToken(user)) {
      // Some services take their key as the user name.
      addSecret(search, pair.start, user, 'CREDENTIAL');
    }
    return;
  }
  for (const { option, program } of options) {
    const end = !program || program.test(command) ? endOf(option, text, at) : undefined;
    if (end === undefined) continue;
    const argument = readArgument(search, end, quoteAround(end));
    if (!argument || !isPasswordByPosition(argument.value)) return;
    // In a sentence about an option, a plain word follows it: "use --password instead".
    const isWord = /^[A-Za-z_-]+[.,:]?$/.test(argument.value) || argument.value.includes(' ');
    const isAttached = /[\w=:]/.test(text[end - 1] as string) && argument.start === end;
    if (isWord && !program && (!isAttached || /^[A-Z_]+$/.test(argument.value))) return;
    if (/^pass:|^\d+:\d+$|^\w{3,}\(/.test(argument.value)) return;
    addSecret(search, argument.start, argument.value, 'PASSWORD');
    return;
  }
}

function findAfterStatement(search: SecretSearch, lead: string, end: number): void {
  const argument = readArgument(search, end);
  if (!argument || !isPasswordByPosition(argument.value)) return;
  const { start, value } = argument;
  // Prose says "identified by name" and "identified by 'id'", so SQL needs its user before it.
  if (/^identified/i.test(lead)) {
    const before = search.text.slice(Math.max(0, end - 160), end - lead.length);
    if (!/(?:\buser (?:if not exists )?\S+|\bto \S+|@\S+)\s+$/i.test(before)) return;
    if (start === end && !/^[A-Z]/.test(lead) && !/\d/.test(value)) return;
  }
  // "The login and password fields" and "set requirepass to" are prose too.
  if (
    start === end &&
    /^(?:login|requirepass|masterauth)/i.test(lead) &&
    !/[\d!@#$%^&*]/.test(value)
  ) {
    const before = search.text.slice(Math.max(0, end - 200), end - lead.length);
    if (!/\b(?:machine \S+|default)\s+$|(?:^|\n)$/.test(before) || /^login (?:and|or) /i.test(lead))
      return;
  }
  addSecret(search, start, value, 'PASSWORD');
}

/** Finds passwords in command lines, argument arrays, SQL statements and calls. */
export function findInCommands(search: SecretSearch): void {
  const { text, from } = search;
  OPTION_START.lastIndex = Math.max(0, from - 64);
  for (let found = OPTION_START.exec(text); found; found = OPTION_START.exec(text)) {
    findAfterOption(search, found.index);
  }
  const { statement } = patterns();
  statement.lastIndex = Math.max(0, from - LONGEST_LEAD);
  for (let found = statement.exec(text); found; found = statement.exec(text)) {
    findAfterStatement(search, found[0], statement.lastIndex);
    statement.lastIndex = found.index + 1;
  }
}
