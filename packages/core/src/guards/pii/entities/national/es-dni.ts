import type { EntityRule } from '../../recognizer.js';
import { nationalId } from './national-id.js';

const CHECK_LETTERS = 'TRWAGMYFPDXBNJZSQVHLCKE';

/** The DNI, and the NIE of foreigners, whose X, Y or Z counts as 0, 1 or 2. */
export const esDniRule = (): EntityRule =>
  nationalId({
    label: 'ES_DNI',
    shape: /(?:\d\d?|[XYZ][ -]?\d)\.?\d{3}\.?\d{3}[ -]?[A-Z]/,
    isValid(value) {
      const number = value.slice(0, -1).replace(/[XYZ]/, (letter) => String('XYZ'.indexOf(letter)));
      return CHECK_LETTERS[Number(number) % CHECK_LETTERS.length] === value.at(-1);
    },
    telling: /^[^ ]{8,}[A-Z]$/i,
  });
