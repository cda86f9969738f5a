import { isAsciiLetter, isDigit } from '../../../support/text.js';
import type { Context } from '../context/context.js';
import type { EntityRule } from '../recognizer.js';

/** A card's number and its expiry date, which the code follows on forms and in leaked lists. */
const AFTER_CARD_AND_EXPIRY =
  /(?<=\d{4}[ -]?\d{4,6}[ -]?\d{1,5}[ -]?\d{4}[ ,|]{1,3}(?:[Ee]xp\w{0,7}[.: ]{1,2})?(?:0[1-9]|1[0-2])[/|](?:20)?\d\d[ ,|]{1,3})/y;

/** How the labels of a code end, and the words such as "is" that may follow them. */
const WORD_BEFORE_CODE =
  /(?<=(?:cv[vcn]|csc|code|tion|mmer|gramme|idad|ezza|anca|number|value|\b(?:is|are|was|no|ist|lautet|est|es|e)) )/iy;

const joinsNumber = (unit: number) =>
  isAsciiLetter(unit) || isDigit(unit) || unit === 0x2d || unit === 0x2e || unit === 0x2f;

/** A quick test that most numbers fail. It only saves time. */
export function mayBeSecurityCode(text: string, start: number): boolean {
  let end = start;
  while (end < text.length && end < start + 5 && isDigit(text.charCodeAt(end))) end++;
  if (end - start < 3 || end - start > 4) return false;
  if (start < 2) return true;
  if (joinsNumber(text.charCodeAt(start - 1))) return false;
  const isAfterWord =
    text.charCodeAt(start - 1) === 0x20 && isAsciiLetter(text.charCodeAt(start - 2));
  WORD_BEFORE_CODE.lastIndex = start;
  return !isAfterWord || WORD_BEFORE_CODE.test(text);
}

/** As in "Security code (CVV): " and "the digits on the back are ". */
const AFTER_DESCRIPTION =
  /(?<=(?:\(cv[vc]2?\)|(?:code|digits|cv[vc]) on the back(?: of (?:the|my) card)?)(?: is| are|:) )/iy;

function isCalledSecurityCode(value: string, context: Context): boolean {
  if (context.follows(AFTER_DESCRIPTION)) return true;
  if (!context.isNamed) return false;
  if (context.label === 'CARD_SECURITY_CODE') return true;
  // Doors and logins have security codes too, but hardly ever of three digits.
  return (
    context.label === 'SECURITY_CODE' && (value.length === 3 || context.mentions('CREDIT_CARD'))
  );
}

/** The three or four digits that are printed on a card besides its number. */
export const cardSecurityCodeRule: EntityRule = {
  label: 'CREDIT_CARD',
  opensWith: [3, 4],
  pattern:
    /(?<=^|[\s:=>#"'`*(,;|│\u0530-\uffff])\d{3,4}(?![\w%]|[./:-]\d| \d{3}|(?<=, \d{3,4}) [a-z]{2})/,
  accept: ([value], context) =>
    mayBeSecurityCode(context.text, context.start) &&
    (isCalledSecurityCode(value, context) || context.followsMark(AFTER_CARD_AND_EXPIRY)),
};
