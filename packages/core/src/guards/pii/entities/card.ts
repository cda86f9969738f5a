import type { Context } from '../context/context.js';
import { anyOf, pattern, type Rule } from '../recognizer.js';
import { countDigits, digitsOf, JOINED, NUMBER_START, passesLuhn } from './digits.js';

/** The networks' prefixes, each with the lengths that it issues. */
const ISSUED = pattern([
  /^/,
  anyOf(
    /4\d{12}(?:\d{3}){0,2}/, // Visa
    /(?:5[1-5]\d\d|222[1-9]|22[3-9]\d|2[3-6]\d\d|27[01]\d|2720)\d{12}/, // Mastercard
    /3[47]\d{13}/, // American Express
    /3(?:0[0-5]|[689]\d)\d{11}(?:\d\d)?/, // Diners Club
    /35\d{14}|(?:2131|1800)\d{11}/, // JCB
    /(?:5[06-8]|6\d)\d{14}/, // Discover, UnionPay, Maestro, RuPay
    /62\d{17}/, // UnionPay
    /220[0-4]\d{12}/, // Mir
  ),
  /$/,
]);

const isIssued = (value: string) => passesLuhn(value) && ISSUED.test(digitsOf(value));

// In India a PAN is a tax number, and in payments it is the card's.
const isCalledCard = ({ label }: Context) => label === 'CREDIT_CARD' || label === 'IN_PAN';

const AFTER_GROUP = /(?<=(?<![\d./-])\d{4} )/y;
const AFTER_IBAN_HEAD = /(?<=\b[A-Z]{2}\d\d (?:[A-Z]{4} )?)/y;

/** Four figures out of a longer row pass the checksum by chance, unless the rest are cards too. */
function isInRow(after: string, context: Context): boolean {
  const { text, start } = context;
  if (after.length > ' 2027'.length && !isIssued(after)) return true;
  return context.follows(AFTER_GROUP) && !isIssued(text.slice(Math.max(0, start - 20), start));
}

const grouped: Rule = {
  label: 'CREDIT_CARD',
  pattern: pattern([
    NUMBER_START,
    /\d{4}(?:(?: {1,2}| - |[.-])\d{4}){3}/,
    /(?![\dA-Za-z_]|[.-]\d{4})([ -]\d{3}\b)?/,
    // Years are left out, so that a list of them is not held back in a stream.
    /(?=((?: (?!19|20)\d{4}\b){0,4}))/,
  ]),
  accept([value, tail = '', after = ''], context) {
    const body = value.slice(0, value.length - tail.length);
    // Three more digits belong to a 19-digit number, or else are the security code.
    const length = tail && !passesLuhn(body) && passesLuhn(value) ? value.length : body.length;
    if (isIssued(value.slice(0, length)) && !isInRow(after, context)) {
      return !context.follows(AFTER_IBAN_HEAD) && length;
    }
    if (isCalledCard(context)) return length;
    if (context.label === 'ACCOUNT') return after === '' && length;
    const isLikely = context.mentions('CREDIT_CARD') && !context.isCalledOtherThan('CREDIT_CARD');
    return isLikely && after === '' && !context.follows(AFTER_GROUP) && length;
  },
};

const anyGrouping: Rule = {
  label: 'CREDIT_CARD',
  pattern: pattern([
    NUMBER_START,
    /(?:\d{12,19}|\d{4}[ -]\d{6}[ -]\d{4,5}|\d{4}(?:[ -]\d{3,5}){2,3}(?:[ -]\d{1,3})?|\d{6,8}[ -]\d{6,13})/,
    /(?![\dA-Za-z_%]|[.-]\d|-[\da-f]{4})/,
  ]),
  accept([value], context) {
    const digits = countDigits(value);
    if (digits < 12 || digits > 19) return false;
    if (isCalledCard(context)) return true;
    if (context.isCalledOtherThan('CREDIT_CARD') || context.follows(JOINED)) return false;
    const isPrinted = digits === value.length || /^\d{4}.\d{6}.\d+$/.test(value);
    if (isPrinted && isIssued(value)) return true;
    if (context.label === 'ACCOUNT') return isPrinted && ISSUED.test(digitsOf(value));
    if (!context.suggests('CREDIT_CARD') || context.follows(AFTER_GROUP)) return false;
    // Times in milliseconds and finer start with 1, and dates with 19 or 20.
    if (/^(?:1[4-9]|20)/.test(value)) return isIssued(value);
    return passesLuhn(value) || (isPrinted && ISSUED.test(digitsOf(value)));
  },
};

export const cardRules: readonly Rule[] = [grouped, anyGrouping];
