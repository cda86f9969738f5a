import { isAsciiLetter, isDigit } from '../context/words.js';
import { type Recognizer, ruleRecognizer } from '../recognizer.js';
import { cardRules } from './card.js';
import { ibanRule } from './iban.js';
import { ipv4Rule } from './ipv4.js';
import { phoneRules } from './phone.js';
import { ssnRules } from './ssn.js';

// The first digits of any of these values. Spelled out, as a counted loop is scanned more slowly.
const FIRST_DIGITS =
  /\d(?:[\d ()./-][\d ()./-][\d ()./-][\d ()./-][\d ()./-]|\d[ -]?[A-Za-z][A-Za-z\d]{3}|(?:\d\d|-8\d\d)-[A-Z])/g;

const opensNumber = (unit: number) => unit === 0x2b || unit === 0x28;

/** Where a value may start ahead of its first digit: at a plus, a bracket or a country's letters. */
function leadOf(text: string, digit: number, from: number): number {
  const spaced = text.charCodeAt(digit - 1) === 0x20 ? digit - 1 : digit;
  let lead = spaced;
  while (lead > from && spaced - lead < 2 && opensNumber(text.charCodeAt(lead - 1))) lead--;
  if (lead < spaced) return lead;
  lead -= 2;
  const letter = text.charCodeAt(lead);
  const isCountry = lead >= from && isAsciiLetter(letter) && (spaced === digit || letter < 0x61);
  return isCountry && isAsciiLetter(text.charCodeAt(lead + 1)) ? lead : digit;
}

function nextNumber(text: string, from: number): number {
  let at = from;
  for (;;) {
    // No value starts in the middle of a run of digits.
    if (isDigit(text.charCodeAt(at - 1))) while (isDigit(text.charCodeAt(at))) at++;
    FIRST_DIGITS.lastIndex = at;
    const found = FIRST_DIGITS.exec(text);
    if (!found) return -1;
    at = found.index;
    if (!isDigit(text.charCodeAt(at - 1))) return leadOf(text, at, from);
  }
}

/** The entities that are mostly digits. They share one pass, and settle among them what is whose. */
export const numberRecognizer = (): Recognizer =>
  ruleRecognizer([ibanRule, ipv4Rule, ...cardRules, ...ssnRules, ...phoneRules], nextNumber);
