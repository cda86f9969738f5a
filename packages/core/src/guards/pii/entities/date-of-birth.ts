import { anyOf, type EntityRule, pattern } from '../recognizer.js';

// How the months begin in English, German, French, Spanish, Italian, Portuguese, Dutch and Swedish.
const MONTH =
  /(?:j[aä]n|ene|gen|f[eé][bv]|m[aä]a?r|mrt|a[pbv]r|ma[yijg]|mei|ju[nli]|giu|lug|a[ug][go]|ao[uû]|se[pt]|o[cktu]t|nov|d[eéi][cz])[a-zéû]{0,7}\.?/;
const DAY = /[0-3]?\d(?:st|nd|rd|th|er|\.)?/;
const YEAR = /(?:19|20)\d\d/;

const date = () =>
  anyOf(
    pattern([YEAR, /[./-][01]?\d[./-][0-3]?\d/]),
    pattern([YEAR, /(?:[01]\d[0-3]\d|[年년] ?[01]?\d[月월] ?[0-3]?\d[日일])/]),
    /[0-3]?\d(?:\. ?|[ /-])[0-3]?\d(?:\. ?|[ /-])(?:19|20)?\d\d/,
    pattern([DAY, /(?: of | de |[ /-])?/, MONTH, /(?: de |, |[ /-])?(?:19|20)?\d\d/]),
    pattern([MONTH, /[ /-]/, DAY, /(?:, ?|[ /-])/, YEAR]),
  );

export const dateOfBirthRule = (): EntityRule => ({
  label: 'DATE_OF_BIRTH',
  pattern: pattern([/(?<![\da-z]|\d[./-])/, date(), /(?!\d)/], 'i'),
  // Only its label tells a date of birth from any other date.
  accept: (_, context) => context.label === 'DATE_OF_BIRTH' || context.isNear('DATE_OF_BIRTH'),
});
