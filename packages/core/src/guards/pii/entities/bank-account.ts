import type { EntityRule } from '../recognizer.js';
import { labelledId } from './labelled-id.js';

/** Accounts that are not at a bank. */
const AFTER_OTHER_ACCOUNT =
  /(?<=(?:aws|cloud|service|user|customer|ads?|google|twitter|steam|loyalty|utility|patient)[ _-]?account[^\d\n]{0,16})/iy;

export const bankAccountRule = (): EntityRule =>
  labelledId({
    label: 'BANK_ACCOUNT',
    topic: 'ACCOUNT',
    shape: /(?:[A-Z]{1,4}(?=\d{6}))?\d{2,20}(?:[ .-]\d{2,12}){0,5}(?:-[\dX])?/,
    leastDigits: 6,
    isPlausible: (value, context) =>
      !/^\d+\.\d\d$|^(?:19|20)\d\d[ -](?:19|20)\d\d$/.test(value) &&
      !context.follows(AFTER_OTHER_ACCOUNT),
  });
