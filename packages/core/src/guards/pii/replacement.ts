import { hmac } from '@noble/hashes/hmac.js';
import { sha256 } from '@noble/hashes/sha2.js';
import { bytesToHex } from '@noble/hashes/utils.js';
import type { GuardInput } from '../../contract/guard.js';
import { fold } from './fold.js';

export const REPLACEMENT_NAMES = ['placeholder', 'mask', 'hash', 'remove'] as const;

/** What takes a value's place. */
export type PiiReplacement =
  | (typeof REPLACEMENT_NAMES)[number]
  | ((value: string, found: { readonly label: string }) => string);

const KEPT_BY_MASK = 4;
const HASH_BYTES = 8;
const LETTER_OR_DIGIT = /[\p{L}\p{N}]/gu;

/** The same for every spelling of a value: case, and the punctuation of a number, do not count. */
export function canonical(value: string): string {
  const plain = fold(value).toLowerCase();
  const isPunctuationNeeded = !/\d/.test(plain) || /[@:]|^\d{1,3}(?:\.\d{1,3}){3}$/.test(plain);
  return isPunctuationNeeded ? plain : plain.replace(/[ ()./+-]/g, '');
}

function mask(value: string): string {
  const count = value.match(LETTER_OR_DIGIT)?.length ?? 0;
  // Of a short value, the last four would be most of it.
  let toHide = Math.max(count - KEPT_BY_MASK, Math.ceil(count / 2));
  return value.replace(LETTER_OR_DIGIT, (character) => (toHide-- > 0 ? '*' : character));
}

function placeholder(value: string, label: string, { vault, stage }: GuardInput): string {
  // A new value in a reply gets no number, or the vault would hand it straight back.
  const towardsModel = stage === 'input' || stage === 'toolResult';
  return (towardsModel ? vault?.placeholderFor(label, value) : vault?.find(value)) ?? `[${label}]`;
}

export type Replacer = (value: string, label: string, input: GuardInput) => string;

export function replacerFor(choose: (label: string) => PiiReplacement, hashKey = ''): Replacer {
  return (value, label, input) => {
    const replacement = choose(label);
    switch (replacement) {
      case 'placeholder':
        return placeholder(value, label, input);
      case 'mask':
        return mask(value);
      case 'remove':
        return '';
      case 'hash': {
        const hash = hmac(sha256, hashKey, canonical(value));
        return `[${label}:${bytesToHex(hash.subarray(0, HASH_BYTES))}]`;
      }
      default: {
        const text: unknown = replacement(value, { label });
        if (typeof text === 'string') return text;
        throw new TypeError(`the "replace" function for ${label} must return a string`);
      }
    }
  };
}
