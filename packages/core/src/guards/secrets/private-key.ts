import { matchAt } from '../../support/text.js';
import { lazily } from '../lazily.js';
import { patternDetector } from '../pattern-detector.js';
import { afterLinePrefix } from '../reading/line-prefix.js';
import { shareOfWords } from './randomness.js';
import { keepUnbroken, type SecretSearch } from './search.js';

const marker = (word: string) => `-----${word} [A-Z\\d ]{0,24}PRIVATE KEY(?: BLOCK)?-----`;
const BEGIN = new RegExp(marker('BEGIN'), 'y');
const END = new RegExp(marker('END'));

/** Between two lines: a break, plain or escaped, and what code, quoting or shortening puts there. */
const GAP = String.raw`(?:[\s"',.…>#*]|\\{1,4}[nr"]|\\(?=\s)|\+(?=[\s"'])|<br>){1,80}`;
const HEADER_NAME = /(?:Proc-Type|DEK-Info|Version|Comment): /;
const HEADER = String.raw`${HEADER_NAME.source}[^\r\n\\]{1,120}(?=[\r\n\\])`;
const BASE64 = String.raw`[A-Za-z\d+/=]`;
// Some JSON encoders escape the slash.
const LINE = String.raw`(?:${BASE64}|\\/){16}${BASE64}*(?:\\/${BASE64}*)*`;
const SHORT_LINE = String.raw`(?:${BASE64}|\\/){1,15}`;

const FOOTER = `(?:${GAP}${SHORT_LINE}){0,2}(?:${GAP})?${marker('END')}`;
const CUT_OFF = String.raw`(?:\r?\n|(?:\\r)?\\n)${SHORT_LINE}(?=$|["'…]|\.\.\.|(?<==)\s)`;

/** A PEM block as a file or a string holds it. A header with no key after it is just code. */
const plainBlockDetector = lazily(() => {
  const head = `${marker('BEGIN')}(?:${GAP}${HEADER}){0,4}(?:${GAP})?`;
  const block = `${head}${LINE}(?:${GAP}${LINE})*(?:${FOOTER}|${CUT_OFF})?`;
  return patternDetector('PRIVATE_KEY', new RegExp(block));
});

const LONGEST_LINE = 1000;
const MAX_HEADERS = 4;
/** A key's last line may be short, and PGP puts a checksum after it. */
const MAX_LINES_WITHOUT_KEY = 2;
const LONG_RUN = /[A-Za-z\d+/]{40,}=*/g;
const SHORT_RUN = /[A-Za-z\d+/]{16,}=*(?=\r?$)/y;

const isKeyData = (run: string) =>
  /[a-z]/.test(run) && /[A-Z]/.test(run) && shareOfWords(run) < 0.8;

/** Where the key data in a line ends, or 0 if it has none. */
function keyDataEnd(line: string): number {
  const long = [...line.matchAll(LONG_RUN)].findLast(([run]) => isKeyData(run));
  if (long) return long.index + long[0].length;
  const start = afterLinePrefix(line, 0);
  const short = matchAt(SHORT_RUN, line, start);
  return short && isKeyData(short) ? start + short.length : 0;
}

/**
 * Reads a block whose lines a tool has printed with something round each of them: a number, a file
 * name, a log record or a box. Gives the end of the key (0 if there is none) and how far it read.
 */
function readPrintedBlock(text: string, afterBegin: number): { end: number; readTo: number } {
  let end = 0;
  let headers = 0;
  let linesWithoutKey = 0;
  for (let start = afterBegin; ; ) {
    const [line = ''] = text.slice(start, start + LONGEST_LINE).split('\n', 1);
    const readTo = start + line.length;
    const footer = END.exec(line);
    if (footer) {
      const footerEnd = start + footer.index + footer[0].length;
      return { end: end && footerEnd, readTo: footerEnd };
    }
    if (line.includes('-----BEGIN')) return { end, readTo };
    if (start > afterBegin) {
      const dataEnd = keyDataEnd(line);
      if (dataEnd > 0) end = start + dataEnd;
      const isHeader = end === 0 && HEADER_NAME.test(line) && headers++ < MAX_HEADERS;
      linesWithoutKey = dataEnd > 0 || isHeader ? 0 : linesWithoutKey + 1;
    }
    // Before the key there is at most the empty line that follows the headers.
    const isOver = linesWithoutKey > (end === 0 ? 1 : MAX_LINES_WITHOUT_KEY);
    if (isOver || text[readTo] !== '\n') return { end, readTo };
    start = readTo + 1;
  }
}

/** Finds PEM and PGP blocks, each to its footer or as far as it goes. */
export function findPrivateKeys(search: SecretSearch): void {
  const { text, from, input, matches } = search;
  let start = text.indexOf('-----BEGIN', from);
  if (start < 0) return;
  const detector = plainBlockDetector();
  const plainEnds = new Map(detector.find(text, from, input).map((one) => [one.start, one.end]));
  const stableUntil = detector.stableUntil(text, from, input);
  if (stableUntil < text.length) keepUnbroken(search, stableUntil, Infinity);

  for (; start >= 0; start = text.indexOf('-----BEGIN', start + 1)) {
    const begin = matchAt(BEGIN, text, start);
    if (!begin) continue;
    let end = plainEnds.get(start) ?? 0;
    if (text[end - 1] !== '-') {
      const printed = readPrintedBlock(text, start + begin.length);
      keepUnbroken(search, start, printed.readTo);
      end = Math.max(end, printed.end);
    }
    if (end > 0) matches.push({ start, end, label: 'PRIVATE_KEY' });
  }
}
