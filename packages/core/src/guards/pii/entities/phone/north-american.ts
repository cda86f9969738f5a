import { type EntityRule, pattern } from '../../recognizer.js';
import { JOINED, NUMBER_START } from '../digits.js';
import { EXTENSION } from './parts.js';

const AFTER_COLON = /(?<=: )/y;
const TOLL_FREE = /^1\D8/;

export const northAmericanPhoneRule: EntityRule = {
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
    if (context.label === 'PHONE') return true;
    if (context.followsMark(JOINED)) return false;
    if (context.isCalledOtherThan('PHONE')) {
      // In "call to report a claim: ", the noun is no label.
      return (
        TOLL_FREE.test(value) || (context.followsMark(AFTER_COLON) && context.suggests('PHONE'))
      );
    }
    // With a dot and a space it may be two figures of a table: 123.456 7890.
    return !/\.\d{3} /.test(value) || context.suggests('PHONE');
  },
};
