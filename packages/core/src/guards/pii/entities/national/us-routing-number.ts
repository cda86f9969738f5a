import type { EntityRule } from '../../recognizer.js';
import { weightedSum } from '../digits.js';
import { nationalId } from './national-id.js';

export const usRoutingNumberRule = (): EntityRule =>
  nationalId({
    label: 'US_ROUTING_NUMBER',
    shape: /(?:\d{9}|\d{4}-\d{4}-\d|\d{3}[ -]\d{3}[ -]\d{3})/,
    isValid: (digits) => weightedSum(digits, [3, 7, 1, 3, 7, 1, 3, 7, 1]) % 10 === 0,
  });
