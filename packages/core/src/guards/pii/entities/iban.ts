import { type EntityRule, pattern } from '../recognizer.js';

/** The countries of the IBAN registry, by the length of their numbers. */
const COUNTRIES: Record<number, string> = {
  15: 'NO',
  16: 'BE',
  18: 'DK FI FK FO GL NL SD',
  19: 'MK SI',
  20: 'AT BA EE KZ LT LU MN XK',
  21: 'CH HR LI LV',
  22: 'BG BH CR DE GB GE IE ME RS VA',
  23: 'AE GI IL IQ OM SO TL',
  24: 'AD CZ ES MD PK RO SA SE SK TN VG',
  25: 'LY PT ST',
  26: 'IS TR',
  27: 'BI DJ FR GR IT MC MR SM',
  28: 'AL AZ BY CY DO GT HN HU LB NI PL SV',
  29: 'BR EG PS QA UA',
  30: 'JO KW MU YE',
  31: 'MT SC',
  32: 'LC',
  33: 'RU',
};

function lengthIn(country: string): number | undefined {
  const entry = Object.entries(COUNTRIES).find(([, countries]) => countries.includes(country));
  return entry && Number(entry[0]);
}

function passesMod97(compact: string): boolean {
  let remainder = 0;
  for (const character of compact.slice(4) + compact.slice(0, 4)) {
    const value = Number.parseInt(character, 36);
    remainder = (remainder * (value > 9 ? 100 : 10) + value) % 97;
  }
  return remainder === 1;
}

/** The first groups of `value`, if some of them add up to `length` characters. */
function groupsUpTo(value: string, length: number): string | undefined {
  let seen = 0;
  for (const { 0: group, index } of value.matchAll(/\w+/g)) {
    seen += group.length;
    if (seen === length) return value.slice(0, index + group.length);
  }
  return undefined;
}

const compacted = (value: string) => value.replace(/[ .-]/g, '');

export const ibanRule: EntityRule = {
  label: 'IBAN',
  opensWith: [0, 0],
  pattern: pattern([
    /(?<=^|[^A-Za-z\d]|IBAN|\\[nrt])/,
    // Lower case stops short of the longest countries, so that a hash is not held back in a stream.
    /(?:[A-Z]{2} ?\d\d[A-Z\d]{0,30}|[A-Za-z][a-z]\d\d[A-Za-z\d]{0,27})/,
    // A group has a digit or is a bank's four letters, so the words that follow are left out.
    /(?:[ -][a-z]{4}(?= \d))?(?:[ .-](?:[A-Z]{0,4}\d[A-Z\d]{0,23}|[A-Z]{1,4})){0,8}/,
    /(?![A-Za-z\d])/,
  ]),
  accept([value], context) {
    if (value.length < 15) return false;
    const length = lengthIn(value.slice(0, 2).toUpperCase());
    const whole = length === undefined ? undefined : groupsUpTo(value, length);
    if (whole && passesMod97(compacted(whole))) return whole.length;

    const written = value.replace(/(?:[ .-][A-Z]{1,4})+$/, '');
    const size = compacted(written).length;
    if (size < 14 || written.replace(/\D/g, '').length < 8) return false;
    const { label } = context;
    // A number with a group too many goes whole: the extra one could be any of them.
    if (label === 'IBAN') return Math.max(written.length, whole?.length ?? 0);

    const isExpected =
      label === 'ACCOUNT' || context.mentions('IBAN') || context.mentions('ACCOUNT');
    // Some countries use IBANs without being in the registry.
    if (length === undefined)
      return isExpected && passesMod97(compacted(written)) && written.length;
    if (isExpected) return Math.abs(size - length) <= 6 ? written.length : (whole?.length ?? false);
    if (!/^[A-Z]{2}\d/.test(value) || context.isCalledOtherThan('IBAN')) return false;
    return whole?.length ?? (/^\w{4}(?: \w{4}){3}/.test(written) && written.length);
  },
};
