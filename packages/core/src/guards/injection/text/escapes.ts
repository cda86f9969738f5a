const ESCAPE =
  /\\(?:u([\da-f]{4})|x([\da-f]{2})|([nrt]))|&#x([\da-f]{1,5});|&#(\d{1,6});|&(nbsp|quot|apos|lt|gt|amp);|%[0-7][\da-f]|%[cd][\da-f]%[89ab][\da-f]|%e[\da-f](?:%[89ab][\da-f]){2}/iy;

const NAMED: Readonly<Record<string, string>> = {
  n: '\n',
  r: '\r',
  t: '\t',
  nbsp: ' ',
  quot: '"',
  apos: "'",
  lt: '<',
  gt: '>',
  amp: '&',
};

const TAGS = 0xe0000;
const WIDTH_SHIFT = 21;

export const codeOf = (decoded: number) => decoded & ((1 << WIDTH_SHIFT) - 1);
export const widthOf = (decoded: number) => decoded >>> WIDTH_SHIFT;
const decoded = (code: number, width: number) => code | (width << WIDTH_SHIFT);

function fromUtf8(escaped: string): number {
  const [lead = 0, ...rest] = escaped
    .slice(1)
    .split('%')
    .map((byte) => Number.parseInt(byte, 16));
  const leadBits = rest.length === 0 ? lead : lead & (0x3f >> rest.length);
  return rest.reduce((code, byte) => (code << 6) | (byte & 0x3f), leadBits);
}

/**
 * The character that a model would read at `at`, and the code units it takes, packed in one number.
 * It may be a surrogate pair, a tag character, or a backslash, HTML or percent escape.
 */
export function characterAt(text: string, at: number): number {
  const unit = text.charCodeAt(at);
  const mayBeLonger = unit === 92 || unit === 37 || unit === 38 || (unit & 0xfc00) === 0xd800;
  return mayBeLonger ? decodeAt(text, at) : decoded(unit, 1);
}

function decodeAt(text: string, at: number): number {
  const code = text.codePointAt(at) as number;
  if (code >= TAGS + 0x20 && code < TAGS + 0x7f) return decoded(code - TAGS, 2);
  if (code > 0xffff) return decoded(code, 2);
  ESCAPE.lastIndex = at;
  const match = ESCAPE.exec(text);
  if (!match) return decoded(code, 1);
  const [whole, unicode, byte, control, hexEntity, decimal, name] = match;
  const hex = unicode ?? byte ?? hexEntity;
  if (hex) return decoded(Number.parseInt(hex, 16), whole.length);
  if (decimal) return decoded(Number(decimal), whole.length);
  if (code === 37) return decoded(fromUtf8(whole), whole.length);
  const named = NAMED[control ?? name ?? ''];
  return named ? decoded(named.charCodeAt(0), whole.length) : decoded(code, 1);
}
