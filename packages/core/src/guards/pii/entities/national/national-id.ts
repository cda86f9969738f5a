import type { Topic } from '../../context/vocabulary.js';
import { type EntityRule, pattern } from '../../recognizer.js';
import { AFTER_NUMBER, JOINED, NUMBER_END, NUMBER_START } from '../digits.js';

interface NationalId {
  readonly label: Topic;
  readonly shape: RegExp;
  /** Takes the value in capitals, without punctuation. */
  isValid(compact: string): boolean;
  /** A way of writing it that little else has. */
  readonly telling?: RegExp;
}

/**
 * A labelled number counts even if it is mistyped. Any other must be valid, and either be written
 * in a telling way or follow a mention of its kind.
 */
export function nationalId({ label, shape, isValid, telling }: NationalId): EntityRule {
  return {
    label,
    pattern: pattern([NUMBER_START, /(?<![A-Za-z])/, shape, NUMBER_END, /(?=( \d)?)/], 'i'),
    accept([value, nextNumber], context) {
      if (context.label === label) return true;
      if (!isValid(value.replace(/\W/g, '').toUpperCase())) return false;
      if (context.isCalledOtherThan(label) || context.follows(JOINED)) return false;
      const isInRow = /^[\d ]+$/.test(value) && (nextNumber || context.follows(AFTER_NUMBER));
      return (telling?.test(value) && !isInRow) || context.mentions(label);
    },
  };
}
