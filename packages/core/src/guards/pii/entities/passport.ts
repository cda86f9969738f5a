import type { EntityRule } from '../recognizer.js';

/** Passport numbers have no common shape or checksum, so only a label gives one away. */
export const passportRule = (): EntityRule => ({
  label: 'PASSPORT',
  pattern:
    /(?<![\w.-])(?:[A-Z]{1,2} \d{6,8}|\d\d ?\d\d \d{6}|[A-Z\d]{6,10}|[a-z]{1,2}\d{6,8})(?![\w-]|[./]\d)/,
  accept([value], context) {
    if (!/\d.*\d/.test(value)) return false;
    return context.label === 'PASSPORT' || (!context.label && context.isNear('PASSPORT'));
  },
});
