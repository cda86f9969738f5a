// The named references that can change where a URL leads. Any other leaves its `&` in the host,
// which then matches no list.
const NAMED: Readonly<Record<string, string>> = {
  amp: '&',
  AMP: '&',
  apos: "'",
  bsol: '\\',
  colon: ':',
  commat: '@',
  equals: '=',
  gt: '>',
  lpar: '(',
  lt: '<',
  NewLine: '\n',
  num: '#',
  percnt: '%',
  period: '.',
  plus: '+',
  quest: '?',
  quot: '"',
  rpar: ')',
  sol: '/',
  Tab: '\t',
};

const ENTITY = /&(?:#(\d+);?|#[xX]([\da-fA-F]+);?|([A-Za-z]+);)/g;
const MARKDOWN_ESCAPE = /\\([!-/:-@[-`{-~])|&#?\w+;/g;
const CSS_ESCAPE = /\\(?:([\da-fA-F]{1,6})[ \t\r\n\f]?|\r?\n|(.))/g;

function character(codePoint: number): string {
  return codePoint > 0 && codePoint <= 0x10ffff ? String.fromCodePoint(codePoint) : '\ufffd';
}

export function decodeHtml(text: string): string {
  return text.replace(ENTITY, (entity, decimal?: string, hex?: string, name = '') => {
    if (decimal) return character(Number(decimal));
    if (hex) return character(Number.parseInt(hex, 16));
    return Object.hasOwn(NAMED, name) ? (NAMED[name] as string) : entity;
  });
}

export function decodeMarkdown(text: string): string {
  return text.replace(MARKDOWN_ESCAPE, (entity, escaped?: string) => escaped ?? decodeHtml(entity));
}

export function decodeCss(text: string): string {
  return text.replace(CSS_ESCAPE, (_, hex?: string, escaped = '') =>
    hex ? character(Number.parseInt(hex, 16)) : escaped,
  );
}
