import type { Topic } from '../../context/vocabulary.js';
import { type EntityRule, pattern } from '../../recognizer.js';
import { JOINED, NUMBER_END, NUMBER_START } from '../digits.js';
import { isRowOfFigures } from '../figures.js';

// Digits in spaced groups are a quantity if another number or a currency stands beside them.
const FIGURE_BEFORE = /(?<=(?:\d|[$€£]|\b(?:of|de|[A-Z]{2}D|EUR)) )/y;
const FIGURE_AFTER = /(?=( \d|,\d| ?[$€£]| (?:eur|usd|cad|dollars)\b)?)/;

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
    pattern: pattern([NUMBER_START, /(?<![A-Za-z])/, shape, NUMBER_END, FIGURE_AFTER], 'i'),
    accept([value, figureAfter], context) {
      if (context.label === label) return true;
      if (!isValid(value.replace(/\W/g, '').toUpperCase())) return false;
      if (context.isCalledOtherThan(label) || context.followsMark(JOINED)) return false;
      if (context.mentions(label)) return true;
      if (!telling?.test(value)) return false;
      if (!/^[\d ]+$/.test(value)) return true;
      const isFigure =
        figureAfter || context.follows(FIGURE_BEFORE) || isRowOfFigures(value, context);
      return !isFigure;
    },
  };
}
