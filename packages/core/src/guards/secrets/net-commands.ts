// Finds the password in the Windows commands `net use` and `net user`, where no option marks it.

import { matchAt } from '../../support/text.js';
import { mixesCharacters } from './randomness.js';
import { addSecret, keepUnbroken, type SecretSearch } from './search.js';
import { readArgument } from './value-ends.js';
import { isPasswordByPosition } from './values.js';

/** The rest of a quoted name, which may have spaces. */
const TO_QUOTE = String.raw`[^\s"]{1,48}(?: [^\s"]{1,16}){0,2}"`;
const SHARE = String.raw`(?:\\\\[^\s"]{1,96}|\\?"\\\\${TO_QUOTE})`;
const USER = String.raw`(?:[\w.$-]{1,32}|\\?"${TO_QUOTE})`;
const SWITCH = String.raw`\/[a-z]{1,12}(?::(?:[^\s"]{1,64}|\\?"${TO_QUOTE}))?`;
/** Ends where the password would start. A switch or a redirection is none. */
const COMMAND = new RegExp(
  String.raw`(?<!\w)net (?:use (?:(?:[a-z]:|\*) )?${SHARE}|user ${USER})(?: ${SWITCH}){0,2} (?![/#(]|\d?[<>|&])`,
  'iy',
);

const KNOWN_SWITCH = /^\\?["']? \/(?:u(?:ser)?:|p(?:ersistent)?:|add\b|domain\b|active:)/i;
const LONGEST_SWITCH = 16;

/** Finds the password of the command at `trigger`, if one starts there. */
export function findInNetCommand(search: SecretSearch, trigger: number): void {
  const { text } = search;
  const command = matchAt(COMMAND, text, trigger);
  const argument = command && readArgument(search, trigger + command.length);
  if (!argument || !isPasswordByPosition(argument.value)) return;
  const { start, value } = argument;
  const end = start + value.length;
  // The word may belong to a sentence: "net use Z: \\nas\docs first", "net user growth 12.5%".
  const isOdd = /^net user/i.test(command) ? mixesCharacters(value) : /[\d@#$%^&*]/.test(value);
  if (!isOdd) keepUnbroken(search, start, end + LONGEST_SWITCH);
  if (isOdd || KNOWN_SWITCH.test(text.slice(end, end + LONGEST_SWITCH))) {
    addSecret(search, start, value, 'PASSWORD');
  }
}
