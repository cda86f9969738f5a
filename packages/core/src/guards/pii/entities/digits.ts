import { isDigit } from '../../../support/text.js';
import { anyOf, pattern } from '../recognizer.js';

const OUTSIDE_OTHER_FIGURES = pattern([
  /(?<![\d$€£¥]|[\d (-]\.|\b\d\d:|:#)/, // not in a sum of money, a decimal, a time or a colour
  /(?<![A-Za-z\d]_|\d-|\d[A-Za-z]{1,3}-?|\d[a-f]{4,12}-?)/, // nor in a longer id or a hash
  /(?<!(?<!\d{3}\D\d{3})\d\/)/, // nor in a date or a path, but after "555-0100/"
  /(?<![a-z]\.[a-z]{2,4}-)/, // nor at the line number that grep prints after a file's name
]);

/** `12:` and `app.log-12-` would otherwise make the number after them part of a time or an id. */
const AFTER_GREP_PREFIX = /(?<=(?:^|\n)\d{1,6}:|\.[a-z]{1,8}(?::\d{1,6}:|-\d{1,6}-))(?!\d\d\b[: ])/;

/** Where a number may start. After a space it always may, and asking that first saves time. */
export const NUMBER_START = anyOf(
  /(?<= )/,
  pattern([/(?<! )/, anyOf(OUTSIDE_OTHER_FIGURES, AFTER_GREP_PREFIX)]),
);

/** Where one may end. A data frame that took it for a decimal has added `.0` to a long one. */
export const NUMBER_END = /(?![\dA-Za-z%]|_[A-Za-z\d]|(?!(?<=\d{7})\.0(?:[,;\t\r\n]|$))[.:/-]\d)/;

/** For `Context.followsMark`: the candidate is joined to a word, as in `INV-2024` or `/users/42`. */
export const JOINED = /(?<=[A-Za-z][./-]?)(?<!\\[nrt])/y;

/** For `Context.followsMark`: another number stands before it, as in a row of figures. */
export const AFTER_NUMBER = /(?<=\d )/y;

export function digitsOf(value: string): string {
  return value.replace(/\D+/g, '');
}

export function countDigits(value: string): number {
  let count = 0;
  for (let at = 0; at < value.length; at++) if (isDigit(value.charCodeAt(at))) count++;
  return count;
}

/** The Luhn check, over the digits of `value`. */
export function passesLuhn(value: string): boolean {
  let sum = 0;
  let doubles = false;
  for (let at = value.length - 1; at >= 0; at--) {
    const digit = value.charCodeAt(at) - 0x30;
    if (digit < 0 || digit > 9) continue;
    sum += doubles ? digit * 2 - (digit > 4 ? 9 : 0) : digit;
    doubles = !doubles;
  }
  return sum % 10 === 0;
}

/** The sum of the first digits, each times its weight. */
export function weightedSum(digits: string, weights: readonly number[]): number {
  return weights.reduce((sum, weight, at) => sum + weight * Number(digits[at]), 0);
}
