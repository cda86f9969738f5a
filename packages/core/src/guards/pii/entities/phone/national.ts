import type { Context } from '../../context/context.js';
import { captured, type EntityRule, pattern } from '../../recognizer.js';
import { AFTER_NUMBER, countDigits, JOINED, NUMBER_END, NUMBER_START } from '../digits.js';
import { isRowOfFigures } from '../figures.js';
import {
  DATE,
  EXTENSION,
  LABEL_AFTER,
  longestHead,
  MAX_DIGITS,
  MORE_GROUPS,
  OTHER_FIGURE,
} from './parts.js';

const MIN_DIGITS = 7;
const MIN_LABELLED_DIGITS = 6;

/** Shapes that little but a telephone number has. */
const TELLING = [
  /^\(0?\d{2,4}\)[ -]?\d{3,5}[ -]?\d{3,4}$|^\(0\d{1,4}\)/, // an area code in brackets
  /^(?:8|0) ?\(\d{2,4}\)/, // the same after a trunk prefix
  /^0[1-9]\d{0,3}(?:[ ./-]| [/-] )(?=(?:\D*\d){5})\d[\d .-]*$/, // a trunk prefix and an area code
  /^00 ?[1-9]\d{0,2}[ .-]\(?\d/, // 00 for +
  /^1[3-9]\d[ -]\d{4}[ -]\d{4}$/, // China
  /^(?:1 )?[2-9]\d\d [2-9]\d\d \d{4}$/, // North America
];

/** Unbroken digits that need no more than a hint: after a trunk prefix, or North American. */
const DIALLABLE = /^(?:0\d{8,12}|1?[2-9]\d\d[2-9]\d{6})$/;
const UNIX_TIME = /^1[4-9]\d{8}(?:\d{3})?$/;
/** Tells "call the desk at 61234567" from "calls: 61234567". */
const PREPOSITION = /(?<=\b(?:at|on|to|is|or|al|au|el|le|op|på|unter|numero|call|dial) )/iy;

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
  const isCitation = /^\((?:19|20)\d\d\)/.test(number);
  return (
    TELLING.some((shape) => shape.test(number)) && !isCitation && !isListOfPairs(number, context)
  );
}

function isHinted(number: string, digits: number, context: Context): boolean {
  if (digits > 13) return false;
  if (context.followsMark(SIGNATURE_MARK)) return true;
  const isPlausible =
    digits < number.length ||
    DIALLABLE.test(number) ||
    (digits > MIN_DIGITS && context.follows(PREPOSITION) && !UNIX_TIME.test(number));
  return isPlausible && context.suggests('PHONE');
}

/** After a label, anything counts but a small count or a decimal: "mobile: 182340", "pH 7.412345". */
function labelledLength(number: string, digits: number): boolean | number {
  if (digits < MIN_DIGITS && !/[ -]/.test(number)) return false;
  if (/^\d+\.\d+$/.test(number)) return /^\d{3,5}\.\d{4,8}$/.test(number);
  // Too many digits are two numbers, and few national ones have more than eleven.
  return digits <= MAX_DIGITS || longestHead(number, (head) => countDigits(head) <= 11);
}

export const nationalPhoneRule: EntityRule = {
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
    if (digits < MIN_LABELLED_DIGITS || DATE.test(number)) return false;
    if (context.label === 'PHONE') return labelledLength(number, digits);
    if (digits < MIN_DIGITS || digits > MAX_DIGITS || OTHER_FIGURE.test(number)) return false;
    if (context.isNamed || context.followsMark(JOINED)) return false;
    if (labelAfter !== undefined || (extension && digits === 10)) return true;
    if (context.followsMark(AFTER_NUMBER)) return false;
    if (isHinted(number, digits, context)) return true;
    return isTelling(number, digits, context) && !isRowOfFigures(number, context);
  },
};
