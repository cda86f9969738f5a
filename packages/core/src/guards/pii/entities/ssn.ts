import { type EntityRule, pattern } from '../recognizer.js';
import { AFTER_NUMBER, countDigits, JOINED, NUMBER_END, NUMBER_START } from './digits.js';
import { isRowOfFigures } from './figures.js';

// Areas from 900 up are never issued as SSNs, but are taxpayer numbers (ITINs) just as private.
const ISSUED = /^(?!000|666)\d{3}\D*(?!00)\d\d\D*(?!0000)\d{4}$/;

export const ssnRule: EntityRule = {
  label: 'SSN',
  opensWith: [3, 3],
  pattern: pattern([
    NUMBER_START,
    /\d{3}(?:[ .-]| - )\d\d(?:[ .-]| - )\d{4}/,
    NUMBER_END,
    /(?=( \d)?)/,
  ]),
  accept([value, nextNumber], context) {
    if (context.label === 'SSN') return true;
    if (context.rulesOut('SSN') || context.followsMark(JOINED)) return false;
    if (!ISSUED.test(value)) return context.mentions('SSN');
    if (value[3] === '-' && value[6] === '-') return true;
    const standsAlone = value[3] === value[6] && !nextNumber && !context.followsMark(AFTER_NUMBER);
    if (context.mentions('SSN')) return true;
    return standsAlone && !context.suggests('PHONE') && !isRowOfFigures(value, context);
  },
};

/** Any punctuation, and the social security numbers of other countries. */
export const labelledSsnRule: EntityRule = {
  label: 'SSN',
  opensWith: [1, 15],
  pattern: pattern([
    NUMBER_START,
    /(?:\d\d ?\d{6} ?[A-Z] ?\d{3}|\d(?:(?:[ ./_-](?=\d\d))?\d){7,14}(?:-\d)?)/,
    NUMBER_END,
  ]),
  accept([value], context) {
    if (context.label !== 'SSN') {
      const isNineDigits = value.length === 9 && ISSUED.test(value);
      return isNineDigits && !context.label && context.isNear('SSN');
    }
    // What follows nine unbroken digits is another number.
    if (/^\d{9} /.test(value)) return 9;
    const digits = countDigits(value);
    return digits >= 9 && digits <= 15;
  },
};
