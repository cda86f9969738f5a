import { isAscii, isUtf8 } from 'node:buffer';
import iconv from 'iconv-lite';

export interface DecodeOptions {
  /** Overrides detection, unless the file starts with a byte-order mark. */
  readonly encoding?: string;
  readonly warn?: (message: string) => void;
}

/** A fault in a user's file, with its place. */
export class FileError extends Error {
  constructor(file: string, line: number | undefined, problem: string) {
    super(`${file}${line === undefined ? '' : `:${line}`}: ${problem}`);
  }
}

const BYTE_ORDER_MARKS = [
  ['fffe0000', 'utf-32le'],
  ['0000feff', 'utf-32be'],
  ['fffe', 'utf-16le'],
  ['feff', 'utf-16be'],
  ['efbbbf', 'utf-8'],
] as const;

const SAMPLE_BYTES = 4096;
const ADVICE = 'Save it as UTF-8. For a data file, --encoding can name its encoding instead';

// In Western text, accented letters sit among plain ones. Other alphabets come out as long runs of
// them, and other code pages put symbols inside words.
const NOT_WESTERN =
  /[À-ÿ]{4}|[^\0-\x7f\s‘’“”–—…«»]{5}|\p{L}[‚ƒ„†‡ˆ‰‹›˜¢£¤¥¦§¨¬¯±³¶¸¹¼½¾]\p{L}|\ufffd/u;

/** UTF-16 without a mark shows in its zero bytes, which fall on one side only. */
function unmarkedUtf16(sample: Buffer): string | undefined {
  const zerosAt = (parity: number) => sample.filter((byte, at) => byte === 0 && at % 2 === parity);
  const [even, odd] = [zerosAt(0).length, zerosAt(1).length];
  if (Math.max(even, odd) < sample.length / 8 || Math.min(even, odd) > sample.length / 50) return;
  return odd > even ? 'utf-16le' : 'utf-16be';
}

/** Regroups bytes so that the first block is a fair sample and none ends inside a UTF-8 character. */
async function* blocksOf(source: AsyncIterable<Uint8Array>): AsyncGenerator<Buffer> {
  let held = Buffer.alloc(0);
  for await (const chunk of source) {
    held = Buffer.concat([held, chunk]);
    if (held.length < SAMPLE_BYTES) continue;
    let cut = held.length - 1;
    while (cut > held.length - 4 && ((held[cut] as number) & 0xc0) === 0x80) cut--;
    yield held.subarray(0, cut);
    held = held.subarray(cut);
  }
  if (held.length > 0) yield held;
}

const countLines = (text: string) => text.split('\n').length - 1;

/** Reads UTF-8 until it proves not to be; then Windows-1252, if that is the only sensible reading. */
function detectingDecoder(file: string, warn: DecodeOptions['warn'], isDeclared: boolean) {
  let state: 'ascii' | 'utf-8' | 'windows-1252' = isDeclared ? 'utf-8' : 'ascii';

  function decodeLine(bytes: Buffer, line: number): string {
    if (isAscii(bytes)) return bytes.toString();
    if (state !== 'windows-1252' && isUtf8(bytes)) {
      state = 'utf-8';
      return bytes.toString();
    }
    const text = iconv.decode(bytes, 'windows-1252');
    if (state === 'utf-8' || isUtf8(bytes)) {
      throw new FileError(file, line, 'it mixes UTF-8 with another encoding. Save it all as UTF-8');
    }
    if (NOT_WESTERN.test(text)) throw new FileError(file, line, `this is not UTF-8. ${ADVICE}`);
    if (state === 'ascii') {
      warn?.(
        `${file}:${line}: not UTF-8, so read as Windows-1252. If that is wrong, name its encoding`,
      );
    }
    state = 'windows-1252';
    return text;
  }

  return (block: Buffer, firstLine: number): string => {
    if (isAscii(block) || (state === 'utf-8' && isUtf8(block))) return block.toString();
    const lines = block.toString('latin1').split('\n');
    return lines
      .map((line, index) => decodeLine(Buffer.from(line, 'latin1'), firstLine + index))
      .join('\n');
  };
}

function decoderFor(file: string, sample: Buffer, { encoding, warn }: DecodeOptions) {
  const start = sample.toString('hex', 0, 4);
  const marked = BYTE_ORDER_MARKS.find(([mark]) => start.startsWith(mark))?.[1];
  const known = marked ?? encoding ?? unmarkedUtf16(sample);
  if (known === undefined || /^utf-?8$/i.test(known)) {
    return { write: detectingDecoder(file, warn, known !== undefined), end: () => '' };
  }
  if (iconv.encodingExists(known)) return iconv.getDecoder(known);
  throw new Error(`unknown encoding ${JSON.stringify(known)}`);
}

/** Decodes a file as people save them, piece by piece and without its byte-order mark. */
export async function* decode(
  file: string,
  source: AsyncIterable<Uint8Array>,
  options: DecodeOptions = {},
): AsyncGenerator<string> {
  let decoder:
    | { write(block: Buffer, line: number): string; end(): string | undefined }
    | undefined;
  let line = 1;
  for await (const block of blocksOf(source)) {
    const isFirst = !decoder;
    if (isFirst && block.toString('latin1', 0, 4) === 'PK\x03\x04') {
      throw new FileError(file, undefined, 'this is a workbook or an archive. Export it as text');
    }
    decoder ??= decoderFor(file, block, options);
    const text = decoder.write(block, line);
    if (isFirst && /\0.*\0/s.test(text.slice(0, 64))) {
      throw new FileError(file, undefined, `this does not look like text. ${ADVICE}`);
    }
    line += countLines(text);
    yield isFirst ? text.replace(/^\ufeff+/, '') : text;
  }
  yield decoder?.end() ?? '';
}
