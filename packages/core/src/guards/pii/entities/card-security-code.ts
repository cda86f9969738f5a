import type { Context } from '../context/context.js';
import type { EntityRule } from '../recognizer.js';

/** A card's number and its expiry date, which the code follows on forms and in leaked lists. */
const AFTER_CARD_AND_EXPIRY =
  /(?<=\d{4}[ -]?\d{4,6}[ -]?\d{1,5}[ -]?\d{4}[ ,|]{1,3}(?:[Ee]xp\w{0,7}[.: ]{1,2})?(?:0[1-9]|1[0-2])[/|](?:20)?\d\d[ ,|]{1,3})/y;

/** The ends of the words that can stand straight before a code in a sentence. */
const WORD_BEFORE_CODE =
  /(?<=(?:cv[vcn]|c[si][cd]|code|is|number|no|value|back|ist|est|es|ad|me|er|za|ca|ça) )/iy;

/** A quick test that most numbers of three or four digits fail. It only saves time. */
export function mayBeSecurityCode(text: string, start: number): boolean {
  // After a word and one space, only a few words will do.
  if (text.charCodeAt(start - 1) !== 0x20 || text.charCodeAt(start - 2) < 0x41) return true;
  if (text.charCodeAt(start - 2) > 0x7a) return true;
  WORD_BEFORE_CODE.lastIndex = start;
  return WORD_BEFORE_CODE.test(text);
}

function isCalledSecurityCode(value: string, context: Context): boolean {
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
