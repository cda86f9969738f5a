import { isDigit } from '../../../support/text.js';
import { lazily } from '../../lazily.js';
import { type EntityRule, pattern, ruleRecognizer } from '../recognizer.js';

const AFTER_INDEXED_NAME = /(?<=[\w\])]\[)/y;

function isWellFormed(value: string, groups: readonly string[]): boolean {
  const size = groups.length + (value.includes('.') ? 1 : 0);
  const gaps = value.split('::').length - 1;
  return gaps === 0 ? size === 8 : gaps === 1 && size < 8;
}

const rule: EntityRule = {
  label: 'IP_ADDRESS',
  pattern: pattern(
    [
      /(?<!\w|::|(?:^|\W)[\da-f]{1,4}:)/,
      /(?:[\da-f]{1,4}|(?=::))(?:::?(?:\d{1,3}(?:\.\d{1,3}){3}|[\da-f]{1,4})){1,7}(?:::)?/,
      /(?!\w|:[\da-f:]|\.\d)/,
    ],
    'i',
  ),
  accept([value], context) {
    const groups = value.split(':').filter(Boolean);
    if (groups.length < 2 || !isWellFormed(value, groups)) return false;
    // Loopback and multicast addresses, and the prefix of a network.
    if (
      /^[0:]+1?$|:127\.[\d.]+$|^ff0\w::/i.test(value) ||
      (value.endsWith('::') && groups.length < 4)
    )
      return false;
    if (context.label === 'IP_ADDRESS') return true;
    // Pairs of digits are a fingerprint or a hardware address, and letters alone a name in C++.
    if (groups.every(({ length }) => length <= 2) || !/\d/.test(value)) return false;
    if (groups.length >= 4 || value.includes('.')) return true;
    return /^[23f]\w{3}:/i.test(value) && !context.follows(AFTER_INDEXED_NAME);
  },
};

const isHex = (unit: number) => isDigit(unit) || ((unit | 0x20) >= 0x61 && (unit | 0x20) <= 0x66);

function groupBefore(text: string, end: number, from: number): number {
  const floor = Math.max(from, end - 4);
  let start = end;
  while (start > floor && isHex(text.charCodeAt(start - 1))) start--;
  return start;
}

/** An address has a gap or at least six colons, which a time of day has not. */
const ENOUGH_COLONS = /(?::[\da-f]{1,4}){0,7}::|(?::[\da-f]{1,4}){6}/iy;

/** Skips to the group before the next colon that may be an address's first. */
function next(text: string, from: number): number {
  for (let colon = text.indexOf(':', from); colon >= 0; colon = text.indexOf(':', colon + 1)) {
    const after = text.charCodeAt(colon + 1);
    if (after !== 0x3a && !isHex(after)) continue;
    ENOUGH_COLONS.lastIndex = colon;
    if (ENOUGH_COLONS.test(text)) return groupBefore(text, colon, from);
  }
  return -1;
}

const stableUntil = (text: string, from: number) =>
  text.includes(':', from) ? undefined : groupBefore(text, text.length, from);

export const ipv6Recognizer = lazily(() => ruleRecognizer([rule], { next, stableUntil }));
