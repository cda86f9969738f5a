// A lead is what runs from a word such as `password` or `value` up to the start of a value.

import { VALUE_FIELD } from '../labels/siblings.js';
import { lazily } from '../lazily.js';
import { LINE_PREFIX } from '../reading/line-prefix.js';
import { SCHEME } from './enclosed.js';
import { KEYWORD, SUFFIX } from './labels.js';
import { SPACE } from './words.js';

const QUOTE = String.raw`\\?["'\x60]`;
const CLOSER = String.raw`(?:${QUOTE}\]?|\*\*)?`;
/** The type in a declaration, as Go, Rust, TypeScript, Python, C, Visual Basic and SQL write it. */
const TYPE = String.raw`(?:(?:: ?| | as )(?:&(?:'static )?)?(?:(?:optional|final)\[str\]|secretstr|str(?:ing)?\??|text|n?varchar2?\(\w{1,4}\))|\[\d{0,4}\])?`;
// At the start of a line, `DB_PASSWORD=>…` sets a password that begins with `>`.
const OPERATOR = String.raw`::?=|[?+]=|=>(?=[\s"'\\])|(?<!(?:^|\n)\w{0,40}password)=>|<-(?= )|:-(?<=\$\{\w{1,48}:-)|\|\||\?\?|[:=：]`;
const ASSIGN = String.raw`${TYPE}[ \t]{0,24}(?:${OPERATOR})(?:\*\*)?[ \t]{0,24}`;
const LINKS = [
  // A YAML value on the next line.
  String.raw`: [|>][+-]?\r?\n${LINE_PREFIX}? {1,24}`,
  ASSIGN,
  // `</key><string>x` and `<password>x`
  String.raw`<\/key>\s{0,16}<string>|>(?:<!\[CDATA\[)?`,
  // `set("token", "x")`, `["--token", "x"]` and `key="token" value="x"`
  String.raw`(?<=["']), ?(?=["'])|(?<=--[\w-]{3,24}["']),\s{2,16}(?=["'])|(?<=") value=`,
  // `setPassword("x")` and `gh secret set API_KEY --body x`
  String.raw`(?<=(?:set|with)\w{3,32})\((?=["'])| (?:--body|-b) `,
  // `the token is x`, `token "x"` and `--token x`
  String.raw` is:? | (?=["'\x60])|(?<=--[\w-]{3,24})(?: |\r?\n {0,16}- )`,
];
/** Only white space or a table's delimiter: `ENV DB_PASSWORD x`, `| token | x |`. */
const LOOSE_LINK = String.raw` {0,40}[|│] {1,40}|[ \t]{1,40}|[,;]`;
/** A quote, with the letter or the wrapper that some languages put before a string. */
const OPENER = String.raw`(?:(?:(?<= )[bruNL@]|\[\]byte\(|string::from\()(?=["']))?${QUOTE}`;

const leadPattern = lazily(() => {
  const link = `${CLOSER}(?:${LINKS.join('|')}|(${LOOSE_LINK}))`;
  const named = `(?:${KEYWORD})${SUFFIX}(${link}(?:${OPENER})?(?:${SCHEME})?)`;
  return new RegExp(`${named}|(${VALUE_FIELD}(?:${SCHEME})?)|bearer |basic `, 'iy');
});

/**
 * In prose a short, plain word follows the trigger, as in "the key to" or "the password is wrong".
 * That is no secret, unless it is a type or a scheme that stands before one.
 */
const IN_PROSE =
  /[A-Za-z][a-z]*[.,]? (?:is )?(?!(?:[ia]s|str|string|text|value|bearer|basic|token|bot|key|apikey|ssws|oauth)\b)[a-z]{1,7}[.,?!]?(?:\s|$)/y;

/** A whole word that is shorter than any secret. */
const SHORT_WORD = new RegExp(`[^${SPACE}]{0,7}[${SPACE}]`, 'y');
/** A secret may be short or have spaces only after a quote, or in a connection string. */
const MAY_OPEN_SHORT_SECRET = '"\'`=';

const ENDS_IN_SCHEME = new RegExp(`(?<![a-z])${SCHEME}$`, 'i');
const ENDS_IN_QUOTE = new RegExp(`${QUOTE}$`);

export interface Lead {
  readonly text: string;
  /** Where the value starts. */
  readonly end: number;
  /** After a name, the part that links the name to the value, such as ` = "`. */
  readonly link: string | undefined;
  /** The link's white space or delimiter, if it has nothing else. */
  readonly looseLink: string | undefined;
  /** It starts at a field such as `value`, whose name is in another field. */
  readonly isValueField: boolean;
  /** The quote that it ends with. */
  readonly quote: string | undefined;
  /** The word such as `Bearer ` that it ends with, or `""`. */
  readonly scheme: string;
}

/** The lead that starts at a trigger, if one does and a secret could follow it. */
export function leadAt(text: string, trigger: number): Lead | undefined {
  IN_PROSE.lastIndex = trigger;
  if (IN_PROSE.test(text)) return undefined;
  const pattern = leadPattern();
  pattern.lastIndex = trigger;
  const found = pattern.exec(text);
  if (!found) return undefined;
  const end = pattern.lastIndex;
  SHORT_WORD.lastIndex = end;
  if (!MAY_OPEN_SHORT_SECRET.includes(text.charAt(end - 1)) && SHORT_WORD.test(text)) {
    return undefined;
  }
  const { 0: lead, 1: link, 2: looseLink, 3: valueField } = found;
  return {
    text: lead,
    end,
    link,
    looseLink,
    isValueField: valueField !== undefined,
    quote: ENDS_IN_QUOTE.exec(lead)?.[0],
    scheme: ENDS_IN_SCHEME.exec(lead)?.[0] ?? '',
  };
}
