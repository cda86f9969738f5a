import type { EntityRule } from '../../recognizer.js';
import { weightedSum } from '../digits.js';
import { nationalId } from './national-id.js';

const WEIGHTS = [11, 10, 9, 8, 7, 6, 5, 4, 3, 2];

function hasCheckDigit(digits: string, at: number): boolean {
  return ((weightedSum(digits, WEIGHTS.slice(-at)) * 10) % 11) % 10 === Number(digits[at]);
}

export const brCpfRule = (): EntityRule =>
  nationalId({
    label: 'BR_CPF',
    shape: /\d{3}[ .]?\d{3}[ .]?\d{3}[ ./-]?\d\d/,
    isValid: (digits) => hasCheckDigit(digits, 9) && hasCheckDigit(digits, 10),
    telling: /-|^\d{3}\.\d{3}\.\d{3}[./]\d\d$/,
  });
