import { pattern, type Rule } from '../recognizer.js';

/** As in `Chrome/120.0.0.1`, `lib-1.2.3.4`, `lib==1.2.3.4` and `v1.2.3.4`. */
const AFTER_PRODUCT = /(?<=(?:^|[\s("'])[A-Za-z]{2,24}\/|[A-Za-z]-?|[=<>~]=|[\^~§] ?)(?<!\\[nrt])/y;

/** From here up, no device has the address. */
const FIRST_RESERVED = 240;

export const ipv4Rule: Rule = {
  label: 'IP_ADDRESS',
  pattern: pattern([
    /(?<!\d\.?)(\d{1,3})\.(\d{1,3})\.(\d{1,3})\.(\d{1,3})/,
    /(?![\dA-Za-z]|\.\d)(?=(\/\d)?)/,
  ]),
  accept(candidate, context) {
    const first = Number(candidate[1]);
    const second = Number(candidate[2]);
    const third = Number(candidate[3]);
    const last = Number(candidate[4]);
    const isNetwork = last === 0 && candidate[5] !== undefined;
    if (first === 0 || first === 127 || isNetwork || (first === 255 && second === 255))
      return false;
    const { label } = context;
    if (label === 'IP_ADDRESS') return true;
    if (label === 'VERSION' || label === 'PHONE' || context.follows(AFTER_PRODUCT)) return false;
    if (Math.max(first, second, third, last) > 255) return false;
    // Also how versions, section numbers, thousands and dotted phone numbers look.
    const isSmall = first < 20 && first !== 10 && second < 20 && third < 20;
    const isResolver = first === second && second === third && third === last;
    const isDoubtful =
      (isSmall && !isResolver) ||
      first >= FIRST_RESERVED ||
      /(?:^|\.)0\d|\.0\.0$/.test(candidate[0]);
    if (isDoubtful) return context.mentions('IP_ADDRESS') && !context.mentions('VERSION');
    return true;
  },
};
