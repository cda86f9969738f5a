import type { EntityRule } from '../../recognizer.js';
import { weightedSum } from '../digits.js';
import { nationalId } from './national-id.js';

export const ukNhsNumberRule = (): EntityRule =>
  nationalId({
    label: 'UK_NHS_NUMBER',
    shape: /\d{3}[ -]?\d{3}[ -]?\d{4}/,
    isValid: (digits) => weightedSum(digits, [10, 9, 8, 7, 6, 5, 4, 3, 2, 1]) % 11 === 0,
    telling: /^\d{3}([ -])\d{3}\1\d{4}$/,
  });
