import type { EntityRule } from '../../recognizer.js';

const AFTER_LINK =
  /(?<=\bwa\.me\/(?:c\/)?(?:\+|%2B)?|(?:whatsapp|viber)[\w.:/?-]{1,24}(?:phone|number)=(?:\+|%2B)?|\b(?:t\.me|signal\.me\/#p)\/(?:\+|%2B))/iy;

/** A number in a WhatsApp link or id, where it has its calling code but no plus sign. */
export const whatsAppRule: EntityRule = {
  label: 'PHONE',
  opensWith: [8, 15],
  // An id may name one of the user's devices, and that of an older group has a time in it.
  pattern:
    /(?<!\d)[1-9]\d{7,14}(?!\d)(?=((?:[:.]\d{1,3}){0,2}@(?:s\.whatsapp\.net|c\.us|lid\b)|-\d{10}@g\.us)?)/,
  accept: ([, idEnding], context) => idEnding !== undefined || context.follows(AFTER_LINK),
};
