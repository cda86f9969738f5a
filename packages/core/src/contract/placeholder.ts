// How placeholders are written: as the vault gives them out, and as a model may write them back.
import { escapeRegExp } from '../support/text.js';

export const MAX_LABEL_LENGTH = 48;

/** A placeholder as the vault gives it out, such as `[EMAIL_1]`. */
export const PLACEHOLDER = /\[[A-Z0-9_]{1,48}_\d{1,9}\]/g;

/** The `EMAIL` of `[EMAIL_1]`. */
export const labelOf = (placeholder: string): string =>
  placeholder.slice(1, placeholder.lastIndexOf('_'));

/** A label as it stands in a placeholder: `phone number` becomes `PHONE_NUMBER`. */
export const plainLabel = (label: string): string =>
  label
    .toUpperCase()
    .replace(/[^A-Z0-9]+/g, '_')
    .slice(0, MAX_LABEL_LENGTH) || 'VALUE';

export interface Brackets {
  readonly open: string;
  readonly close: string;
  /** Escapes a value in the way that the brackets were escaped. */
  readonly escape?: (value: string) => string;
}

const forHtml = (value: string) => value.replace(/[&<>"]/g, (mark) => `&#${mark.charCodeAt(0)};`);

// An `@` is valid in a path and in a query, and a `mailto:` link needs it as it is.
const forUrl = (value: string) => value.replace(/[^@\p{Surrogate}]+/gu, encodeURIComponent);

function pairs(list: string, escapeValue?: Brackets['escape']): Brackets[] {
  return list.split(', ').map((pair) => {
    const [open = '', close = ''] = pair.split(' ');
    return { open, close, escape: escapeValue };
  });
}

/**
 * The brackets that count as part of a placeholder, in lower case. Round brackets are not among
 * them: in "Kit (EMAIL_1)" they belong to the sentence.
 */
export const BRACKETS: readonly Brackets[] = [
  ...pairs('[ ], < >, {{ }}, { }, 【 】, ［ ］, 〔 〕, ⟦ ⟧, ⟨ ⟩, 〈 〉'),
  ...pairs(String.raw`\[ \], \\[ \\], \[ ], \< \>, \{ \}, \u005b \u005d, \u003c \u003e`),
  ...pairs('&#91; &#93;, &#091; &#093;, &#x5b; &#x5d;, &lbrack; &rbrack;', forHtml),
  ...pairs('&lsqb; &rsqb;, &lt; &gt;, &#60; &#62;, &#x3c; &#x3e;', forHtml),
  ...pairs('%5b %5d, %3c %3e, %7b %7d', forUrl),
];

const UNDERSCORES = ['_', '\\_', '\\\\_', '%5f', '&#95;', '&#x5f;', '&lowbar;'];
/** Only between brackets may a space or a hyphen stand for the underscore. */
const SEPARATORS = [...UNDERSCORES, ' ', '-', '%20'];

/** The most characters after a placeholder without brackets that decide whether it is one. */
export const LOOKAHEAD = 3;

const ANY_SEPARATOR = new RegExp(SEPARATORS.map(escapeRegExp).join('|'), 'gi');

/** What all spellings of a label have in common. */
export const labelKey = (written: string): string =>
  written.replace(ANY_SEPARATOR, '').toUpperCase();

export interface Spellings {
  /**
   * Finds a placeholder with one of the labels. It captures the opening bracket, the label and the
   * number, or else the label and the number of one without brackets. It stops before the closing
   * bracket.
   */
  readonly complete: RegExp;
  /** Finds the end of a text from where more text could still make or change a placeholder. */
  readonly unfinished: RegExp;
}

function compile(labels: readonly string[]): Spellings {
  function sources(literal: (text: string) => string, digits: string) {
    const anyOf = (texts: readonly string[]) => `(?:${texts.map(literal).join('|')})`;
    const labelsWith = (separator: string) =>
      labels.map((label) => label.split('_').map(literal).join(separator)).join('|');
    const separator = `${anyOf(SEPARATORS)}?`;
    const underscore = anyOf(UNDERSCORES);
    const opening = anyOf(BRACKETS.map(({ open }) => open));
    return {
      anyOf,
      bracketed: `(${opening}) ?(${labelsWith(separator)})${separator}(${digits}) ?`,
      bare: `(${labelsWith(underscore)})${underscore}(${digits})`,
    };
  }
  const closers = BRACKETS.map(({ close }) => close);
  const whole = sources(escapeRegExp, '\\d{1,9}');
  // Here the text may end in place of any character.
  const orEnd = (text: string) => [...text].map((one) => `(?:${escapeRegExp(one)}|$)`).join('');
  const start = sources(orEnd, '\\d{1,9}|$');
  const unclosed = start.anyOf(closers.map((close) => close.slice(0, -1)));
  return {
    complete: new RegExp(`${whole.bracketed}(?=${whole.anyOf(closers)})|${whole.bare}`, 'gi'),
    unfinished: new RegExp(
      `(?:${start.bracketed}${unclosed}|${start.bare}[^]{0,${LOOKAHEAD - 1}})$`,
      'gi',
    ),
  };
}

// Most vaults last for one call and hold the same few labels, so their expressions are shared.
const compiled = new Map<string, Spellings>();
const MOST_COMPILED = 64;

export function spellingsOf(labels: Iterable<string>): Spellings {
  const sorted = [...labels].sort();
  const key = sorted.join();
  const spellings = compiled.get(key) ?? compile(sorted);
  if (compiled.size >= MOST_COMPILED) compiled.clear();
  compiled.set(key, spellings);
  return spellings;
}

// Longer numbers are ids, which a vault would take very long to count up to.
const BARE_LOOKALIKE = /_(?<=(?:%5B|\b)([a-z][\w\\]{0,47}?)\\?_)([1-9]\d{0,2})(?![a-z\d])/gi;
const BRACKETED_LOOKALIKE = /[[<{] ?([a-z][a-z _-]{0,47}?)[ -]?([1-9]\d{0,2}) ?\\?[\]>}]/gi;

/** The placeholders that something in `text`, such as `email_1` or `[Person 1]`, resembles. */
export function* lookalikesIn(text: string): Generator<{ placeholder: string; isUpper: boolean }> {
  for (const pattern of [BARE_LOOKALIKE, BRACKETED_LOOKALIKE]) {
    for (const [, label = '', number] of text.matchAll(pattern)) {
      const isUpper = label === label.toUpperCase();
      yield { placeholder: `[${plainLabel(label)}_${number}]`, isUpper };
    }
  }
}
