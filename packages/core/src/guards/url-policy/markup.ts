import { decodeCss, decodeHtml, decodeMarkdown } from './escapes.js';
import { asParsed, type Judge, schemeOf } from './judge.js';
import { type Finding, SPACE, type UrlCarrier } from './reader.js';

// White space, which in a Markdown quotation goes on after the `>` of the next line.
const GAP = String.raw`[^\S\r\n]*(?:[\r\n][\s>]*)?`;
const LINE_PREFIX = /[\r\n][\s>]*/g;

// One that is still there may be a space, such as `&nbsp;`, which a renderer trims.
const LEADING_ENTITIES = /^(?:\s*&\w+;)+/;

const KNOWN_SCHEME = /^(?:https?|ftp|wss?|file|blob|javascript|vbscript|mailto|tel|sms)$/;

/** `user:42`, `std::vector` and `// note` have a URL's shape, and are values in ordinary code. */
function isMeantAsUrl(url: string, anyScheme: boolean): boolean {
  const scheme = schemeOf(url);
  if (scheme === undefined) return !/^[/\\]+ [^@]*$/.test(url);
  const rest = url.slice(scheme.length + 1);
  if (scheme === 'data') return rest.includes(',');
  if (KNOWN_SCHEME.test(scheme)) return rest !== '';
  return anyScheme ? /^[^:\s]/.test(rest) : /^[/\\]{2}/.test(rest) && scheme.length > 1;
}

// A value stops at the next opener, so that a run of them is read in linear time. It keeps that
// opener's `]`, `(` or `=`, which no host may hold, so a host that is cut short is refused.
const DESTINATION = String.raw`(?:[^${SPACE}()\]\\]+|\\[^${SPACE}\]]?|\](?![(:])|\([^${SPACE}()\]]*\))*[(\]]?`;
const BRACKETED = String.raw`(?<=<)(?:[^<>\r\n\\]+|\\.?)*`;
const QUOTED = `(?<=")[^"]*|(?<=')[^']*`;

const LINKS = 'href|action|formaction|cite|ping|longdesc';
const SOURCES = 'src|srcset|imagesrcset|poster|background|data|codebase|manifest';
const attribute = (names: string) => String.raw`\b(?:${names})${GAP}=${GAP}["']?`;
const ATTRIBUTE_VALUE = String.raw`${QUOTED}|[^${SPACE}\f>=]*=?`;

/** Readers of the places where Markdown, HTML and CSS expect a URL. */
export function markupReaders(judge: Judge): UrlCarrier[] {
  function check(urls: string[], anyScheme: boolean): Finding | undefined {
    for (const url of urls.map((written) => asParsed(written.replace(LEADING_ENTITIES, '')))) {
      const label = isMeantAsUrl(url, anyScheme) && judge(url);
      if (label) return { label };
    }
    return undefined;
  }

  return [
    {
      // A link, an image or a reference definition.
      opener: String.raw`\][(:]${GAP}<?`,
      value: `${BRACKETED}|${DESTINATION}`,
      overlapping: true,
      read: (value, opener) => check([decodeMarkdown(value), decodeHtml(value)], opener[1] === '('),
    },
    {
      // An autolink, unless it is an XML tag such as `<xsl:template>`.
      opener: '<',
      value: String.raw`[a-z][a-z\d+.-]{1,31}:[^${SPACE}<>]+(?=>)`,
      overlapping: false,
      read: (value) => check([value], /[?=%]|\/./.test(value)),
    },
    {
      opener: attribute(`${LINKS}|${SOURCES}`),
      value: ATTRIBUTE_VALUE,
      overlapping: true,
      read(value, opener) {
        const decoded = decodeHtml(value);
        const isList = /^(?:\w*srcset|ping)/i.test(opener);
        const urls = isList
          ? decoded.split(/\s+/).flatMap((url) => url.split(/(?<=^|\d[wx]),/))
          : [decoded, decodeHtml(value.replace(LINE_PREFIX, ''))];
        return check(urls, /^href=/i.test(opener));
      },
    },
    {
      opener: String.raw`(?:\burl\(|\bimage-set\(|@import)\s*["']?`,
      value: `${QUOTED}|[^()]{1,2048}\\(?`,
      overlapping: true,
      read: (value) => check([decodeCss(decodeHtml(value))], false),
    },
  ];
}

/** Reads the attributes that hold a style, a page or a redirect, where entities can hide anything. */
export function nestedReader(judgeText: (text: string) => Finding | undefined): UrlCarrier {
  return {
    opener: attribute('style|srcdoc|content'),
    value: ATTRIBUTE_VALUE,
    overlapping: true,
    read(value) {
      const decoded = decodeHtml(value);
      // What shows without decoding is found where it stands.
      return decoded === value || judgeText(value) ? undefined : judgeText(decoded);
    },
  };
}
