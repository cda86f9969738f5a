import type { EntityRule } from '../../recognizer.js';
import { passesLuhn } from '../digits.js';
import { nationalId } from './national-id.js';

export const caSinRule = (): EntityRule =>
  nationalId({
    label: 'CA_SIN',
    shape: /\d{3}[ -]?\d{3}[ -]?\d{3}/,
    isValid: passesLuhn,
    telling: /^[1-79]\d\d([ -])\d{3}\1(?!000)\d{3}$/,
  });
