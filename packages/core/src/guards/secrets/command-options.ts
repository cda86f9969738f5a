import { matchAt } from '../../support/text.js';
import { lazily } from '../lazily.js';
import { findCookiePairs } from './cookies.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { readArgument } from './value-ends.js';
import { isPasswordByPosition, isToken } from './values.js';

// Finds the passwords that follow an option, in a command line or in an array of arguments.

/** How far before an option the name of its program is looked for. */
const PROGRAM_REACH = 320;
const LONGEST_OPTION = 64;

/** Between two arguments: spaces, the punctuation of an array, or the next item of a YAML list. */
const NEXT = String.raw`(?: {1,4}(?:\\\r?\n {0,16})?|\\?["'],\s{0,16}(?=\\?["'])|["']?\r?\n {0,16}- )`;

interface PasswordOption {
  /** The source of an expression for the option, up to where its value starts. */
  readonly option: string;
  /** The programs that have it. Without them, its name says enough. */
  readonly programs?: string;
  /** Its value is `user:password`, or Samba's `user%password`. */
  readonly takesLogin?: boolean;
}

/** The first that fits counts. */
const OPTIONS: readonly PasswordOption[] = [
  {
    option: `(?:-[a-zA-Z]{0,4}u|-[Ua]|--(?:proxy-)?user|--auth)(?:=|${NEXT})?`,
    programs: 'curl|https?|xh|lftp|smbclient|rpcclient|etcdctl',
    takesLogin: true,
  },
  { option: `-pass(?:in|out|word)?${NEXT}["']?pass:`, programs: 'openssl' },
  {
    option: `-p${NEXT}`,
    programs: 'sshpass|mongo(?:sh|dump|restore|export|import)?|cqlsh|cypher-shell|login',
  },
  { option: `-P${NEXT}`, programs: 'sqlcmd|osql|bcp|zip|unzip|ipmitool|mosquitto_[ps]ub' },
  { option: `-a${NEXT}`, programs: '(?:redis|valkey)-cli' },
  { option: `-w${NEXT}`, programs: 'ldap[a-z]+' },
  {
    option: `--?(?:[a-z]{1,12}-)?(?:pass(?:word|wd|phrase)?|(?:require|store|key)pass)(?:=|${NEXT})`,
  },
  // MySQL's `-p` takes its password without a space. The next argument is a database.
  { option: '-p(?=\\S)', programs: 'mysql\\w*|mariadb[\\w-]*|7za?|unrar|rar|sshpass' },
];

const programPattern = (names: string) =>
  new RegExp(`(?<![\\w-])(?:${names})(?:\\.exe)?(?![\\w:/-])`, 'g');

const compiledOptions = lazily(() =>
  OPTIONS.map(({ option, programs, takesLogin }) => ({
    option: new RegExp(option, 'y'),
    program: programs === undefined ? undefined : programPattern(programs),
    takesLogin,
  })),
);

/** A quick test that every option in the list passes. */
const MAY_BE_OPTION =
  /(?<![^\s"'])-(?:[pPawUb]|[a-zA-Z]{0,4}u|[a-z-]{0,20}pass|-(?:proxy-)?user|-auth)/y;
const COOKIE_OPTION = /-b ["']?/y;
/** Ends a command: a pipe, a list operator, or a line break that does not continue it. */
const COMMAND_EDGE = /(?:\s\|\|?|&&|;)\s|`|(?<![\\,[]\r?)\n(?! *- | *(?:args|command):)/;

/** Whether the option at `index` belongs to a command of the program. */
function isCommandOf(program: RegExp, text: string, index: number): boolean {
  const before = text.slice(Math.max(0, index - PROGRAM_REACH), index + 1);
  let programEnd = 0;
  for (program.lastIndex = 0; program.test(before); ) programEnd = program.lastIndex;
  return programEnd > 0 && !COMMAND_EDGE.test(before.slice(programEnd));
}

function findInLogin(search: SecretSearch, start: number, login: string): void {
  const [, user = '', password = ''] = /^([^\s:%]*)[:%](?!\/\/)(.*)$/.exec(login) ?? [];
  if (password !== user && isPasswordByPosition(password)) {
    addSecret(search, start + user.length + 1, password, 'PASSWORD');
  } else if (password.length <= 1 && isToken(user)) {
    // Some services take their key as the user name.
    addSecret(search, start, user, 'CREDENTIAL');
  }
}

/** A mapping of ports, a call, or OpenSSL's way of naming where a password comes from. */
const OTHER_ARGUMENT = /^\d+:\d+$|^\w{3,}\(|^(?:pass|env|file|fd):/;

/** In a sentence about an option, a plain word follows it: "use --password instead". */
function isWordOfSentence(lead: string, value: string): boolean {
  if (!/^[A-Za-z_-]+[.,:]?$/.test(value) && !value.includes(' ')) return false;
  return !lead.endsWith('=') || /^[A-Z_]+$/.test(value);
}

function findAfterOption(search: SecretSearch, at: number): void {
  const { text } = search;
  for (const { option, program, takesLogin } of compiledOptions()) {
    const lead = matchAt(option, text, at);
    if (lead === undefined || (program && !isCommandOf(program, text, at))) continue;
    // In `"-psecret"`, the quote before the option closes the value.
    const isInQuotes = /^["'][\w=-]+$/.test(text.charAt(at - 1) + lead);
    const argument = readArgument(search, at + lead.length, isInQuotes ? text[at - 1] : undefined);
    if (!argument) return;
    const { start, value } = argument;
    if (takesLogin) findInLogin(search, start, value);
    else if (isPasswordByPosition(value) && !OTHER_ARGUMENT.test(value)) {
      if (program || !isWordOfSentence(lead, value)) addSecret(search, start, value, 'PASSWORD');
    }
    return;
  }
  const cookieOption = matchAt(COOKIE_OPTION, text, at);
  if (cookieOption && at + cookieOption.length >= search.from) {
    findCookiePairs(search, at + cookieOption.length);
  }
}

export function findAfterOptions(search: SecretSearch): void {
  const { text, from } = search;
  const earliest = Math.max(0, from - LONGEST_OPTION);
  for (let at = text.indexOf('-', earliest); at >= 0; at = text.indexOf('-', at + 1)) {
    // Most dashes join two words.
    if (at > 0 && text.charCodeAt(at - 1) > 0x27) continue;
    MAY_BE_OPTION.lastIndex = at;
    if (MAY_BE_OPTION.test(text)) findAfterOption(search, at);
  }
}

/** MySQL's option with its password, which no port, `-pthread` or `-print0` looks like. */
const ATTACHED_PASSWORD =
  /^-p(?!rint|kcs|[\d:.]+(?:\/|$))(?=.*[\d!@#$%^&*])(?=.*[A-Za-z])[^\s=]{6,}$/;
const LIKELY_LOGIN = /^[\w.@-]+:(?=.*[A-Za-z])(?=.*[\d!@#$%^&*])[^:/]+$/;
const ARGUMENTS_KEY = /^(?:args|argv|arguments|cmd|command|entrypoint)$/i;

/** Finds a password in one item of a JSON array of arguments. The text is the whole item. */
export function findInArgumentItem(search: SecretSearch): void {
  const { text, input } = search;
  const { key, label = '' } = input;
  const isArgument = key === undefined || ARGUMENTS_KEY.test(key);
  if (isArgument && text.startsWith('-p') && input.path?.endsWith(']')) {
    keepUnbroken(search, 0, Infinity);
    if (ATTACHED_PASSWORD.test(text) && isPasswordByPosition(text.slice(2))) {
      addSecret(search, 2, text.slice(2), 'PASSWORD');
    }
  }
  // After a flag of one letter, the label is the array's first item and that flag.
  const [, first = '', flag] = /^(.*) (-[A-Za-z])$/.exec(label) ?? [];
  if (flag === undefined && !(label === 'user' && isArgument)) return;
  if (text.includes(' ')) return;
  keepUnbroken(search, 0, Infinity);
  const known = compiledOptions().find(
    ({ option, program }) =>
      program && matchAt(option, `${flag} x`, 0) && isCommandOf(program, first, first.length),
  );
  if (known && !known.takesLogin) {
    if (isPasswordByPosition(text)) addSecret(search, 0, text, 'PASSWORD');
  } else if (known || ((flag ?? '-u') === '-u' && LIKELY_LOGIN.test(text))) {
    // Without its program, `-u` may be Docker's `user:group`, so a plain word does not count.
    findInLogin(search, 0, text);
  }
}
