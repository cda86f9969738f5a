import type { Detector } from '../detector.js';
import { patternDetector } from '../pattern-detector.js';

const marker = (word: string) => `-----${word} [A-Z\\d ]{0,24}PRIVATE KEY(?: BLOCK)?-----`;

// Between two lines: a break, plain or escaped, and what code, quoting or shortening puts there.
const GAP = String.raw`(?:[\s"',.…>#*]|\\{1,4}[nr"]|\\(?=\s)|\+(?=[\s"'])|<br>){1,80}`;
const HEADER = String.raw`(?:Proc-Type|DEK-Info|Version|Comment): [^\r\n\\]{1,120}(?=[\r\n\\])`;
const BASE64 = String.raw`[A-Za-z\d+/=]`;
// Some JSON encoders escape the slash.
const LINE = String.raw`(?:${BASE64}|\\/){16}${BASE64}*(?:\\/${BASE64}*)*`;
const SHORT_LINE = String.raw`(?:${BASE64}|\\/){1,15}`;

const FOOTER = `(?:${GAP}${SHORT_LINE}){0,2}(?:${GAP})?${marker('END')}`;
const CUT_OFF = String.raw`(?:\r?\n|(?:\\r)?\\n)${SHORT_LINE}(?=$|["'…]|\.\.\.|(?<==)\s)`;

/** A PEM block, to its footer or as far as it goes. A header with no key after it is just code. */
export function privateKeyDetector(): Detector {
  const head = `${marker('BEGIN')}(?:${GAP}${HEADER}){0,4}(?:${GAP})?`;
  const block = `${head}${LINE}(?:${GAP}${LINE})*(?:${FOOTER}|${CUT_OFF})?`;
  return patternDetector('PRIVATE_KEY', new RegExp(block));
}
