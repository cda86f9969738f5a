import type { EntityRule } from '../../recognizer.js';
import { nationalId } from './national-id.js';

const VERHOEFF_STEP = [1, 5, 7, 6, 2, 8, 3, 0, 9, 4];

/** Composes two symmetries of a pentagon: 0 to 4 are its turns, 5 to 9 its reflections. */
function compose(a: number, b: number): number {
  const turn = (a < 5 ? a + b : a - b + 10) % 5;
  return a < 5 === b < 5 ? turn : turn + 5;
}

function passesVerhoeff(digits: string): boolean {
  let check = 0;
  for (const [place, character] of [...digits].reverse().entries()) {
    let digit = Number(character);
    for (let step = 0; step < place % 8; step++) digit = VERHOEFF_STEP[digit] as number;
    check = compose(check, digit);
  }
  return check === 0;
}

export const inAadhaarRule = (): EntityRule =>
  nationalId({
    label: 'IN_AADHAAR',
    shape: /\d{4}[ -]?\d{4}[ -]?\d{4}/,
    isValid: (digits) => /^[2-9]/.test(digits) && passesVerhoeff(digits),
    telling: /^\d{4}([ -])\d{4}\1\d{4}$/,
  });
