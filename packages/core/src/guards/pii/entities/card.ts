import type { Context } from '../context/context.js';
import { type EntityRule, pattern } from '../recognizer.js';
import { countDigits, JOINED, NUMBER_START, passesLuhn } from './digits.js';
import { areRoundFigures } from './figures.js';

/** The networks' prefixes, by the length of the numbers that they issue. */
const PREFIXES: Partial<Record<number, RegExp>> = {
  13: /^4/, // Visa
  14: /^3(?:0[0-5]|[689])/, // Diners Club
  15: /^(?:3[47]|2131|1800)/, // American Express, JCB
  // Visa, Mastercard, Discover, UnionPay, Maestro, RuPay, JCB, Diners Club, Mir
  16: /^(?:4|5[0-8]|6|3[05689]|220[0-4]|222[1-9]|22[3-9]|2[3-6]|27[01]|2720)/,
  19: /^(?:4|62)/, // Visa, UnionPay
};

const hasPrefix = (value: string) => PREFIXES[countDigits(value)]?.test(value) ?? false;
const isIssued = (value: string) => passesLuhn(value) && hasPrefix(value);

// In India a PAN is a tax number, and in payments it is the card's.
const isCalledCard = ({ label }: Context) => label === 'CREDIT_CARD' || label === 'IN_PAN';

const AFTER_GROUP = /(?<=(?<![\d./-])\d{4} )/y;
const AFTER_IBAN_HEAD = /(?<=\b[A-Z]{2}\d\d (?:[A-Z]{4} )?)/y;

/** Four figures out of a longer row pass the checksum by chance, unless the rest are cards too. */
function isInRow(after: string, context: Context): boolean {
  const { text, start } = context;
  if (after.length > ' 2027'.length && !isIssued(after.trimStart())) return true;
  return context.followsMark(AFTER_GROUP) && !isIssued(text.slice(Math.max(0, start - 20), start));
}

const grouped: EntityRule = {
  label: 'CREDIT_CARD',
  opensWith: [4, 4],
  pattern: pattern([
    NUMBER_START,
    /\d{4}(?:(?: {1,2}| - |[.-])\d{4}){3}/,
    /(?![\dA-Za-z]|_[A-Za-z\d]|[.-]\d{4})([ -]\d{3}\b)?/,
    // Years are left out, so that a list of them is not held back in a stream.
    /(?=((?: (?!19|20)\d{4}\b){0,4}))/,
  ]),
  accept([value, tail = '', after = ''], context) {
    const body = tail ? value.slice(0, -tail.length) : value;
    // Three more digits belong to a 19-digit number, or else are the security code.
    const length = tail && !passesLuhn(body) && passesLuhn(value) ? value.length : body.length;
    if (isIssued(length === body.length ? body : value) && !isInRow(after, context)) {
      // A row of measurements passes the checksum too rarely to outweigh it, unless all are round.
      const isFigures = areRoundFigures(body) && !context.mentions('CREDIT_CARD');
      return !context.followsMark(AFTER_IBAN_HEAD) && !isFigures && length;
    }
    if (isCalledCard(context)) return length;
    if (context.label === 'ACCOUNT') return after === '' && length;
    const isLikely = context.mentions('CREDIT_CARD') && !context.isCalledOtherThan('CREDIT_CARD');
    return isLikely && after === '' && !context.followsMark(AFTER_GROUP) && length;
  },
};

/** How cards of 14 and 15 digits are grouped. */
const PRINTED = /^\d{4}\D(?:\d{6}\D\d{4,5}|\d{4}\D\d{4}\D\d{3})$/;

const anyGrouping: EntityRule = {
  label: 'CREDIT_CARD',
  opensWith: [4, 19],
  pattern: pattern([
    NUMBER_START,
    /(?:\d{12,19}|\d{4}[ -]\d{6}[ -]\d{4,5}|\d{4}(?:[ -]\d{3,5}){2,3}(?:[ -]\d{1,3})?|\d{6,8}[ -]\d{6,13})/,
    /(?![\dA-Za-z%]|_[A-Za-z\d]|[.-]\d|-[\da-f]{4})/,
  ]),
  accept([value], context) {
    const digits = countDigits(value);
    if (digits < 12 || digits > 19) return false;
    if (isCalledCard(context)) return true;
    if (context.followsMark(JOINED)) return false;
    const isUnbroken = digits === value.length;
    const isPrinted = PRINTED.test(value);
    // Unbroken, the rarer lengths are more often a bar code or a 64-bit id.
    const isCommon = isPrinted || (isUnbroken && digits >= 14 && digits <= 16);
    if (isCommon && isIssued(value)) return !context.rulesOut('CREDIT_CARD');
    if (context.isCalledOtherThan('CREDIT_CARD') || context.followsMark(AFTER_GROUP)) return false;
    if (isPrinted && context.mentions('CREDIT_CARD')) return true;
    if (context.label === 'ACCOUNT') return digits === 16 || hasPrefix(value);
    if (!context.suggests('CREDIT_CARD')) return false;
    // Times in milliseconds and finer start with 1, and dates with 19 or 20.
    if (/^(?:1[4-9]|20)/.test(value)) return isIssued(value);
    return hasPrefix(value) || passesLuhn(value) || (digits >= 15 && context.isNear('CREDIT_CARD'));
  },
};

export const cardRules: readonly EntityRule[] = [grouped, anyGrouping];
