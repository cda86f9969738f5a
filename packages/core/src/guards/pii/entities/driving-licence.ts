import type { EntityRule } from '../recognizer.js';
import { labelledId } from './labelled-id.js';

/** A British number spells out the surname, the date of birth and the initials. */
const BRITISH =
  /^[A-Z][A-Z9]{4} ?\d(?:[05][1-9]|[16][0-2])(?:0[1-9]|[12]\d|3[01])\d ?[A-Z][A-Z9]\d[A-Z]{2}$/;

export function drivingLicenceRule(): EntityRule {
  const labelled = labelledId({
    label: 'DRIVING_LICENCE',
    topic: 'DRIVING_LICENCE',
    shape:
      /(?:[A-Z][A-Z9]{4} \d{6} [A-Z\d]{5}|(?:[A-Z]{1,3}[ -](?=\d))?(?:[A-Z]{0,7}|[a-z]{1,2})\d[A-Z\d]{0,17}(?:[ .-]\d[A-Z\d]{1,11}|-[A-Z\d]{1,11}){0,5})/,
    leastDigits: 4,
    isPlausible: ({ length }) => length >= 5,
  });
  return {
    ...labelled,
    accept: (candidate, context) =>
      BRITISH.test(candidate[0]) || labelled.accept(candidate, context),
  };
}
