import { findInNetCommand } from './net-commands.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { readArgument } from './value-ends.js';
import { isPasswordByPosition } from './values.js';

// Finds the passwords that their place in an SQL statement, a call or a file gives away. Each
// expression starts at a trigger, and ends where the password's argument starts.

/** A quoted password follows each of these. */
const BEFORE_QUOTED = [
  // CREATE USER kit IDENTIFIED BY '…'
  /(?<=(?:\buser (?:if not exists )?|\bto |@)\S{1,80}\s{1,8})identified (?:with \w{1,32} )?by (?=\\?["'])/iy,
  /IDENTIFIED (?:WITH \w{1,32} )?BY (?=\\?["'])/y,
  // SET PASSWORD FOR kit = '…'
  /(?<=set )password for \S{1,80} = (?=')/iy,
  // ALTER ROLE kit WITH PASSWORD '…', and = PASSWORD('…')
  /(?<=(?:with|encrypted|login|set|(?:user|role) \w{1,32}) )password ?=? ?N?(?=')|(?<=[= ])password\((?=')/iy,
  // ConvertTo-SecureString "…"
  /securestring (?<=convertto-securestring )(?:-string )?(?=["'])/iy,
  // auth=("kit", "…"), and other calls that take a user and a password
  /(?:auth ?= ?|(?<=basic|digest)auth|(?<=network|password)credentials?|(?<=\.)login)\(["'][^"'\s]{1,64}["'], ?(?=["'])/iy,
  // DriverManager.getConnection(url, "kit", "…")
  /getconnection\([^,\s]{1,200}, ?["'][^"'\s]{1,64}["'], ?(?=["'])/iy,
];

/** Any word that follows these is a password, because they cannot be prose. */
const BEFORE_ANY_WORD = [
  /(?<=\bUSER \w{1,32} )IDENTIFIED BY (?=\w{1,30}(?:;|\s|$))/y,
  // htpasswd -b file kit …
  /(?<=ht)passwd -[a-zA-Z]{0,3}b[a-zA-Z]{0,3} (?:-\w )?(?:\S{0,80}[./]\S{1,40} )?\w{1,32} /y,
  // A .netrc file
  /(?<=(?:\bmachine \S{1,80}|\bdefault)\s{1,10}login (?!and |or )\S{1,64}\s{1,10})password /y,
  // redis.conf
  /(?<=(?:^|\n)require)pass |(?<=(?:^|\n)master)auth /y,
];

/** These could be prose, so the word that follows must have a digit or a symbol. */
const BEFORE_ODD_WORD = [
  /(?<=\buser \w{1,32} )identified by (?=\w{1,30}(?:;|\s|$))/iy,
  /(?<=\blogin (?!and |or )\S{1,64}\s{1,10})password |(?<=require)pass /y,
];

/** The triggers that the expressions start at. */
const MAY_START = /pass|auth|identified|securestring|credential|login|getconnection/iy;

function endOfAny(leads: readonly RegExp[], text: string, index: number): number | undefined {
  for (const lead of leads) {
    lead.lastIndex = index;
    if (lead.test(text)) return lead.lastIndex;
  }
  return undefined;
}

const ECHO = /(?<!\w)echo(?: -n)? /y;
const READS_PASSWORD =
  /^["']? ?\| ?(?:sudo )?(?:.*--password-stdin|chpasswd|sudo -S|passwd --stdin)/;
const PIPE_REACH = 160;

/** Finds a password that `echo` pipes into a program that reads one. */
function findInPipe(search: SecretSearch, trigger: number): void {
  const { text } = search;
  const end = endOfAny([ECHO], text, trigger);
  const argument = end === undefined ? undefined : readArgument(search, end);
  if (!argument?.value) return;
  const valueEnd = argument.start + argument.value.length;
  const [rest = ''] = text.slice(valueEnd, valueEnd + PIPE_REACH).split('\n', 1);
  if (!/^["']? ?(?:\||$)/.test(rest)) return;
  keepUnbroken(search, argument.start, valueEnd + rest.length);
  if (!READS_PASSWORD.test(rest)) return;
  const userLength = rest.includes('chpasswd') ? argument.value.indexOf(':') + 1 : 0;
  const password = argument.value.slice(userLength);
  if (isPasswordByPosition(password))
    addSecret(search, valueEnd - password.length, password, 'PASSWORD');
}

export function findAfterStatements(search: SecretSearch, triggers: readonly number[]): void {
  const { text } = search;
  for (const trigger of triggers) {
    if (text[trigger] === 'e') findInPipe(search, trigger);
    if (text[trigger] === 'n' || text[trigger] === 'N') findInNetCommand(search, trigger);
    MAY_START.lastIndex = trigger;
    if (!MAY_START.test(text)) continue;
    const sureEnd =
      endOfAny(BEFORE_QUOTED, text, trigger) ?? endOfAny(BEFORE_ANY_WORD, text, trigger);
    const end = sureEnd ?? endOfAny(BEFORE_ODD_WORD, text, trigger);
    const argument = end === undefined ? undefined : readArgument(search, end);
    if (!argument || !isPasswordByPosition(argument.value)) continue;
    if (sureEnd !== undefined || /[\d@#$%^&*]/.test(argument.value)) {
      addSecret(search, argument.start, argument.value, 'PASSWORD');
    }
  }
}
