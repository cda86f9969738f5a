import type { Context } from '../context/context.js';
import type { Topic } from '../context/vocabulary.js';
import { type EntityRule, pattern } from '../recognizer.js';
import { countDigits } from './digits.js';
import { DATE } from './phone/parts.js';

interface LabelledId {
  readonly label: string;
  /** What the words before it must call it. */
  readonly topic: Topic;
  readonly shape: RegExp;
  readonly leastDigits: number;
  /** One more test for a value that has its label. */
  isPlausible?(value: string, context: Context): boolean;
}

/** A number that has no common shape or checksum, so that only its label gives it away. */
export function labelledId({
  label,
  topic,
  shape,
  leastDigits,
  isPlausible,
}: LabelledId): EntityRule {
  return {
    label,
    pattern: pattern([/(?<![\w$€£¥/-]|\d[.,])/, shape, /(?![\w%@]|[.,:/-]\d)/]),
    accept([value], context) {
      if (countDigits(value) < leastDigits || DATE.test(value)) return false;
      const isCalled = context.label === topic && context.isNamed;
      return isCalled && (isPlausible?.(value, context) ?? true);
    },
  };
}
