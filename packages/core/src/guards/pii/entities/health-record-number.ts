import type { EntityRule } from '../recognizer.js';
import { labelledId } from './labelled-id.js';

/** A number that carries its own label, as `MRN-0012345` does. */
const SELF_LABELLED = /^MRN-?\d{5}/;

export function healthRecordNumberRule(): EntityRule {
  const labelled = labelledId({
    label: 'HEALTH_RECORD_NUMBER',
    topic: 'HEALTH_RECORD_NUMBER',
    shape: /(?:[A-Z]{1,5}-?)?\d[A-Z\d]{0,17}(?:-[A-Z\d]{1,12}|[ .]\d{2,8}){0,4}/,
    leastDigits: 4,
    isPlausible: (value) => !/^(?:19|20)\d\d$/.test(value),
  });
  return {
    ...labelled,
    accept: (candidate, context) =>
      SELF_LABELLED.test(candidate[0]) || labelled.accept(candidate, context),
  };
}
