import { captured, type EntityRule, pattern } from '../../recognizer.js';
import { digitsOf, JOINED, NUMBER_END } from '../digits.js';
import { NATIONAL_LENGTHS } from './calling-codes.js';
import {
  DATE,
  EXTENSION,
  LABEL_AFTER,
  longestHead,
  MAX_DIGITS,
  MORE_GROUPS,
  OTHER_FIGURE,
} from './parts.js';

/** Whether a calling code and a number of a length in use there make up `digits`. */
function fitsCountry(digits: string): boolean {
  for (let size = 1; size <= 3; size++) {
    const lengths = NATIONAL_LENGTHS[digits.slice(0, size)];
    if (!lengths) continue;
    const length = digits.length - size;
    // People leave the trunk prefix in: +44 (0)20.
    return lengths.includes(length) || (digits[size] === '0' && lengths.includes(length - 1));
  }
  return false;
}

/** Whether it could as well be a signed figure, a term of a sum or a line of a diff. */
function isFigure(number: string, digits: number): boolean {
  const unsigned = number.slice(1).trim();
  // Domain registries write +44.2079460958.
  if (/^\d+\.\d+(?: [\d.]+)*$/.test(unsigned)) return !/^\d{1,3}\.\d{9,}$/.test(unsigned);
  if (digits < 10 && /^\d+$|^\d{1,3}(?:[ .]\d{3}){2}/.test(unsigned)) return true;
  return (
    DATE.test(unsigned) || (OTHER_FIGURE.test(unsigned) && digits < 10) || /^\+ \d+$/.test(number)
  );
}

export const internationalPhoneRule: EntityRule = {
  label: 'PHONE',
  opensWith: [0, 0],
  pattern: pattern(
    [
      // In EDIFACT's COM segment the plus is a separator.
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
    const isDoubtful = isFigure(number, digits.length) || context.followsMark(JOINED);
    if (isDoubtful && !isCalledPhone()) return false;
    if (extension || fitsCountry(digits)) return true;
    // A mistyped number goes whole, rather than lose just the part that would be valid.
    const isGrouped = /^\(?\+\(?\d{1,3}\D+\d/.test(number) && digits.length >= 9;
    if (digits.length <= MAX_DIGITS && (isGrouped || isCalledPhone())) return value.length;
    return longestHead(number, (head) => fitsCountry(digitsOf(head)));
  },
};
