import type { Context } from '../context/context.js';
import { captured, pattern, type Rule } from '../recognizer.js';
import { NATIONAL_LENGTHS } from './calling-codes.js';
import { AFTER_NUMBER, countDigits, digitsOf, JOINED, NUMBER_END, NUMBER_START } from './digits.js';

const MAX_DIGITS = 15;
/** Counted in digits, to bound what a stream holds back. A lone digit is only an inner group. */
const MORE_GROUPS = /(?!\d)(?:(?:(?:[ ./-]| [/-] )(?=\d\d|(?<=\d\d.)\d[ -]\d\d))?\d){0,14}(?:-\d)?/;
const EXTENSION = /((?: ?[xX]|,? ?(?:[eE]xt(?:ension|n)?|EXT)[.:]? ?)\d{1,6})?/;
/** A label after the number, as in signatures ("… (mobile)") and EDIFACT ("…:TE"). */
const LABEL_AFTER =
  /(?=((?:[ -]| ?\()(?:office|fax|mobile|cell|home|work|phone|tel)\b(?![.:]| ?\w)|:(?:te|fx)\b)?)/;

const DATE =
  /^(?:(?:19|20)\d\d([./-])[01]?\d[./-][0-3]?\d|[0-3]?\d[./-][0-3]?\d[./-](?:19|20)?\d\d)(?: |$)/;
/** Decimals, ranges of years, ZIP+4 codes, and round thousands. */
const OTHER_FIGURE =
  /^\d+\.\d+$|^(?:19|20)\d\d ?[/-] ?(?:19|20)\d\d$|^\d{5}-\d{4}$|^[1-9].*[ .]000$/;

export const northAmericanPhoneRule: Rule = {
  label: 'PHONE',
  opensWith: [0, 6],
  pattern: pattern([
    NUMBER_START,
    /(?:(?:\+ ?1|001|1)[ .-]?)?(?:\(\d{3}\)[ .-]?|\d{3}(?:[./-] ?| - ))/,
    /(?:\d{3}(?:[ .-]| - )\d{4}|(?<=\) ?)\d{7}|(?<=8\d\d-)[A-Z]{3}-?[A-Z]{4})/,
    EXTENSION,
    /(?![\dA-Za-z%]|_[A-Za-z\d]|[.-]\d)/,
  ]),
  accept([value, extension], context) {
    if (value[0] === '+' || value.includes('(') || extension) return true;
    const { label } = context;
    if (label === 'PHONE') return true;
    if (context.follows(JOINED)) return false;
    if (context.rulesOut('PHONE')) return /^1\D8/.test(value);
    // With a dot and a space it may be two figures of a table: 123.456 7890.
    return !/\.\d{3} /.test(value) || context.suggests('PHONE');
  },
};

/** Whether a calling code and a number of a length in use there make up `digits`. */
function fitsCountry(digits: string): boolean {
  for (let size = 1; size <= 3; size++) {
    const lengths = NATIONAL_LENGTHS[digits.slice(0, size)];
    if (!lengths) continue;
    const length = digits.length - size;
    // People leave the trunk prefix in: +44 (0)20.
    return length >= lengths[0] && length <= lengths[1] + Number(digits[size] === '0');
  }
  return false;
}

/** The longest run of a candidate's first groups that passes. What follows is another number. */
function longestHead(value: string, passes: (head: string) => boolean): number {
  for (let end = value.length; end > 0; end = value.lastIndexOf(' ', end - 1)) {
    if (/\d/.test(value[end - 1] as string) && passes(value.slice(0, end))) return end;
  }
  return 0;
}

export const internationalPhoneRule: Rule = {
  label: 'PHONE',
  opensWith: [0, 0],
  pattern: pattern(
    [
      /(?<![\d+]|\bCOM)/,
      captured(
        /\(?\+ ?\(?[1-9]\d{0,14}\)?(?:[ .-]?\(\d{1,5}\) ?-?\d{1,10}|[ ./-]\d{1,12})?/,
        MORE_GROUPS,
      ),
      EXTENSION,
      NUMBER_END,
      LABEL_AFTER,
    ],
    'i',
  ),
  accept([value, number = '', extension, labelAfter], context) {
    // The bracket of "(+44 20 7946 0958)" is the sentence's own.
    if (number[0] === '(' && !number.includes(')')) return false;
    const digits = digitsOf(number);
    if (digits.length < 7) return false;
    const isCalledPhone = () =>
      labelAfter !== undefined || context.label === 'PHONE' || context.suggests('PHONE');
    // Also how a signed figure, a sum or a line of a diff looks.
    const unsigned = number.slice(1).trim();
    const isFigure = /^\d+\.\d+(?: |$)/.test(unsigned) && !/^\d{1,3}\.\d{9,}$/.test(unsigned);
    const isDoubtful =
      isFigure ||
      DATE.test(unsigned) ||
      OTHER_FIGURE.test(unsigned.replace('.', '')) ||
      /^\+ \d+$/.test(number) ||
      (digits.length < 10 && /^\d+$|^\d{1,3}(?:[ .]\d{3}){2}/.test(unsigned)) ||
      context.follows(JOINED);
    if (isDoubtful && !isCalledPhone()) return false;
    if (extension || fitsCountry(digits)) return true;
    // A mistyped number goes whole, rather than lose just the part that would be valid.
    const isGrouped = /^\(?\+\(?\d{1,3}\D+\d/.test(number) && digits.length >= 9;
    if (digits.length <= MAX_DIGITS && (isGrouped || isCalledPhone())) return value.length;
    return longestHead(number, (head) => fitsCountry(digitsOf(head)));
  },
};

/** Shapes that little but a telephone number has. */
const TELLING = [
  /^\(0?\d{2,4}\)[ -]?\d{3,5}[ -]?\d{3,4}$|^\(0\d{1,4}\)/, // an area code in brackets
  /^(?:8|0) ?\(\d{2,4}\)/, // the same after a trunk prefix
  /^0[1-9]\d{0,3}(?:[ ./-]| [/-] )(?=(?:\D*\d){6})\d[\d .-]*$/, // a trunk prefix and an area code
  /^00 ?[1-9]\d{0,2}[ .-]\(?\d/, // 00 for +
  /^1[3-9]\d[ -]\d{4}[ -]\d{4}$/, // China
  /^(?:1 )?[2-9]\d\d [2-9]\d\d \d{4}$/, // North America
];

/** Unbroken digits that could be dialled, and are no Unix time. */
const DIALLABLE = /^(?:0\d{8,13}|1?[2-9]\d{9}|1[3-9]\d{9}|[2-9]\d{7,11})$/;

/** As in "T: ", "M. " and "☎ ". */
const SIGNATURE_MARK = /(?<=(?:(?:^|[\s|])[TMFP][:.]|[☎📞📱]) ?)/uy;

const AFTER_BYTE = /(?<=\b[\da-f]{2} [\da-f]{2} )/iy;

/** Times of day, lottery numbers and bytes, which look much like a French number. */
function isListOfPairs(number: string, context: Context): boolean {
  if (/^\d\d\.\d\d[ -]+[0-2]\d\.[0-5]\d/.test(number)) return true;
  if (!/^\d\d(?:[ -]\d\d)+$/.test(number)) return false;
  const pairs = number.split(/\D/);
  const ascends = pairs.every((pair, at) => pair > (pairs[at - 1] ?? ''));
  return ascends || pairs.length > 5 || number.includes('00 00') || context.follows(AFTER_BYTE);
}

function isTelling(number: string, digits: number, context: Context): boolean {
  if (digits < (number[0] === '(' ? 8 : 9) || digits > 14) return false;
  if (digits > 12 && !number.startsWith('00')) return false;
  if (!TELLING.some((shape) => shape.test(number)) || /^\((?:19|20)\d\d\)/.test(number))
    return false;
  return !context.follows(AFTER_NUMBER) && !isListOfPairs(number, context);
}

export const nationalPhoneRule: Rule = {
  label: 'PHONE',
  opensWith: [0, 15],
  pattern: pattern(
    [
      NUMBER_START,
      captured(
        /(?:(?:\d{1,4}[ -]?)?\(\d{1,5}\)[ .-]?\d{1,10}|\d{1,15}(?:[ .-]\d(?=[ .-]\d\d))?)/,
        MORE_GROUPS,
      ),
      EXTENSION,
      NUMBER_END,
      LABEL_AFTER,
    ],
    'i',
  ),
  accept([, number = '', extension, labelAfter], context) {
    const digits = countDigits(number);
    if (digits < 6 || DATE.test(number)) return false;
    if (context.label === 'PHONE') {
      if (digits < 7 && !/[ -]/.test(number)) return false;
      if (/^\d+\.\d+$/.test(number) && !/^\d{3,5}\.\d{4,8}$/.test(number)) return false;
      return digits <= MAX_DIGITS || longestHead(number, (head) => countDigits(head) <= 11);
    }
    if (digits < 7 || digits > MAX_DIGITS || OTHER_FIGURE.test(number)) return false;
    if (context.isCalledOtherThan('PHONE') || context.follows(JOINED)) return false;
    if (labelAfter !== undefined || isTelling(number, digits, context)) return true;
    if (extension && digits === 10) return true;
    if (context.label === 'ACCOUNT' || context.follows(AFTER_NUMBER)) return false;
    const isPlausible = digits === number.length ? DIALLABLE.test(number) : digits <= 13;
    return isPlausible && (context.follows(SIGNATURE_MARK) || context.suggests('PHONE'));
  },
};
