import { isAsciiLetter, isDigit } from '../../../support/text.js';
import { lazily } from '../../lazily.js';
import { ruleRecognizer } from '../recognizer.js';
import { cardRules } from './card.js';
import { cardSecurityCodeRule, mayBeSecurityCode } from './card-security-code.js';
import { ibanRule } from './iban.js';
import { ipv4Rule } from './ipv4.js';
import { internationalPhoneRule } from './phone/international.js';
import { nationalPhoneRule } from './phone/national.js';
import { northAmericanPhoneRule } from './phone/north-american.js';
import { whatsAppRule } from './phone/whatsapp.js';
import { labelledSsnRule, ssnRule } from './ssn.js';

/** Exact shapes come before the rules that take almost any digits, given a label. */
export const NUMBER_RULES = [
  ibanRule,
  ipv4Rule,
  whatsAppRule,
  ...cardRules,
  ssnRule,
  northAmericanPhoneRule,
  internationalPhoneRule,
  labelledSsnRule,
  nationalPhoneRule,
  cardSecurityCodeRule,
];

const DIGIT = /\d/g;
/**
 * Every value has two digits in a row, or a digit and a dot, near its start. The platform searches
 * for two characters twice as fast as for one, because it steps over every other character.
 */
const PAIR = /[\d.][\d.]/;
/** Tested after a pair: it is a whole number, and stands between two words. */
const SMALL_NUMBER = /(?<=[a-z] \d\d),? [a-z]/;
const PROMISING_PAIR = new RegExp(`${PAIR.source}(?!${SMALL_NUMBER.source})`, 'g');
const MOST_BEFORE_PAIR = 12;
const SHORTEST_VALUE = 6;

const isCapital = (unit: number) => unit >= 0x41 && unit <= 0x5a;
const isPlusOrBracket = (unit: number) => unit === 0x2b || unit === 0x28;
// Digits, the space, and ( ) * + , - . / of which a few are let through for the sake of one range.
const isNumeric = (unit: number) =>
  unit === 0x20 || (unit >= 0x28 && unit <= 0x39 && unit !== 0x2c);

/** Whether enough digits and punctuation follow. Capitals count after a dash: 1-800-FLOWERS. */
function opensNumber(text: string, digit: number): boolean {
  for (let at = digit + 1; at < digit + SHORTEST_VALUE; at++) {
    const unit = text.charCodeAt(at);
    if (!isNumeric(unit) && unit !== 0x5f)
      return isCapital(unit) && text.charCodeAt(at - 1) === 0x2d;
  }
  return true;
}

/** Where the plus sign or bracket stands that leads up to `at`, or else `at`. */
function signBefore(text: string, at: number, from: number): number {
  let start = at;
  for (let back = at - 1; back >= from && back >= at - 4; back--) {
    const unit = text.charCodeAt(back);
    if (isPlusOrBracket(unit)) start = back;
    else if (unit !== 0x20) break;
  }
  return start;
}

/** Where the country of an IBAN stands, if its check digits may be at `digit`; or else `digit`. */
function countryBefore(text: string, digit: number, from: number): number {
  const isSpaced = text.charCodeAt(digit - 1) === 0x20;
  const start = digit - (isSpaced ? 3 : 2);
  const fits = isSpaced ? isCapital : isAsciiLetter;
  const isCountry =
    start >= from && fits(text.charCodeAt(start)) && fits(text.charCodeAt(start + 1));
  return isCountry && isDigit(text.charCodeAt(digit + 1)) ? start : digit;
}

/** Whether a time such as `2026-03-14T09:15` starts at `digit`. JSON is full of them. */
const opensTimestamp = (text: string, digit: number) =>
  digit + 10 < text.length &&
  text.charCodeAt(digit + 10) === 0x54 &&
  /^\d{4}-\d\d-\d\d$/.test(text.slice(digit, digit + 10));

/** Where a value may start whose first digit is at `digit`, or -1. */
function startAround(text: string, digit: number, from: number): number {
  const country = countryBefore(text, digit, from);
  if (country < digit) return country;
  if (opensTimestamp(text, digit)) return -1;
  if (opensNumber(text, digit)) return signBefore(text, digit, from);
  return mayBeSecurityCode(text, digit) ? digit : -1;
}

function next(text: string, from: number): number {
  for (let searched = from; ; ) {
    PROMISING_PAIR.lastIndex = searched;
    if (!PROMISING_PAIR.test(text)) return -1;
    const pairEnd = PROMISING_PAIR.lastIndex;
    const floor = Math.max(searched, pairEnd - MOST_BEFORE_PAIR);
    let at = pairEnd - 2;
    while (at > floor && isNumeric(text.charCodeAt(at - 1))) at--;
    // No value starts in the middle of a run of digits.
    for (let afterDigit = at > 0 && isDigit(text.charCodeAt(at - 1)); at < pairEnd; at++) {
      const isAtDigit = isDigit(text.charCodeAt(at));
      const start = isAtDigit && !afterDigit ? startAround(text, at, from) : -1;
      if (start >= 0) return start;
      afterDigit = isAtDigit;
    }
    searched = pairEnd - 1;
    while (searched < text.length && isDigit(text.charCodeAt(searched))) searched++;
  }
}

/** Before its first digit, a value is at most a sign, or a country and a space. */
function stableUntil(text: string, from: number): number | undefined {
  DIGIT.lastIndex = from;
  if (DIGIT.test(text)) return undefined;
  const end = text.length;
  const last = text.charCodeAt(end - 1);
  if (isAsciiLetter(last)) return Math.max(from, end - 2);
  if (last === 0x20 && isCapital(text.charCodeAt(end - 2))) return Math.max(from, end - 3);
  return signBefore(text, end, from);
}

/** The entities that are mostly digits. They share one pass, and settle among them what is whose. */
export const numberRecognizer = lazily(() => ruleRecognizer(NUMBER_RULES, { next, stableUntil }));
