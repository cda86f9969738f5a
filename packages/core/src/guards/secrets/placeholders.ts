// Values that only stand where a secret would: variables, template slots, masks and stock examples.

const TEMPLATE =
  /^[$%][A-Z_][A-Z\d_]*%?$|^\$[a-z_]+$|^\$[a-z]+(?:[A-Z][a-z]+)+$|^[$#%]\(|[$#]\{|\{\{|\{[\w.:[\]'-]*\}|^<.*>$|^\[.*\]$|^%[sdv]$|^\$env:/;
/** The part of `TEMPLATE` that a generated password does not fit by chance. */
const WHOLE_TEMPLATE =
  /^(?:[$#]?\{+[\w.:|-]+\}+|\$\(.*\)|%\(\w+\)s|<[\w-]+>|\[[\w:-]+\]|\$(?:[A-Z_][A-Z\d_]*|[a-z_]+(?:[A-Z][a-z]+)*\d?|(?:[A-Z][a-z]+)+)|\$env:\w+|%\w+%)[,;)]*$/;
const NAMED_SLOT =
  /(?:[$#]\{|\{\{\.?|^\$\()(?:[A-Z_]{4}|[A-Za-z][a-z_.]{2}[\w.])|\{\{.*\}\}|\{[a-z_]{4,}\}/;
const MASK = /\*{3}|\.{3}|x{5}|X{5}|#{4}|^(.)\1*$/;
const INSTRUCTION =
  /your|example|sample|placeholder|change[_-]?(?:me|this|it)|replace|redacted|dummy|fake|insert|[_-]here$/i;
const STOCK_PASSWORD = /^(?:my|the|db|user|new|old)?[_-]?(?:p|pw|pwd|pass|passwd|password)$/i;
const TEST_PASSWORD = /^(?:my|test|new|old|wrong)?[_-]?(?:pass(?:word)?|secret|test)[_-]?\d*!?$/i;
const DESCRIPTION =
  /^(?:(?:a|my|the|some|new|old|db|database|mysql|root|admin|user|app|api|access|auth|proxy|client|strong|secure|secret|repl|replica|replication)[_-]?){0,3}(?:pass(?:word|wd|phrase)?|pwd?|secret|token|key)$/i;
/** As `wordpress_password` and `hashed_pw_1`. */
const NAME_OF_PASSWORD = /^(?:[a-z]+_){1,3}(?:password|passwd|pwd)$|^hashed_?p[a-z]*_?\d{0,3}$/i;
const COUNTING = /abcdefg|1234567/i;
const FILLER = /x{8,}|X{8,}|0{16,}|EXAMPLE(?:KEY)?|REDACTED|PLACEHOLDER/g;

/** A variable, a template slot, or a value that is already hidden. */
export const isBlank = (value: string): boolean => TEMPLATE.test(value) || MASK.test(value);

/** Like `isBlank`, for a value in which a brace or a dollar sign may be a matter of chance. */
export const isPlainlyBlank = (value: string): boolean =>
  WHOLE_TEMPLATE.test(value) || NAMED_SLOT.test(value) || /\*{4}|\.{4}|x{5}|X{5}/.test(value);

export function isPlaceholder(value: string): boolean {
  return isBlank(value) || INSTRUCTION.test(value) || STOCK_PASSWORD.test(value);
}

/** A password from a tutorial or a test: `password123`, `my-secret-pw`, `strong_password`. */
export const isStockPassword = (value: string): boolean =>
  TEST_PASSWORD.test(value) || DESCRIPTION.test(value) || NAME_OF_PASSWORD.test(value);

/** A key of the right shape that documentation has filled in: with `xxxx`, zeros or `EXAMPLE`. */
export function isSampleKey(value: string): boolean {
  if (/EXAMPLE(?:KEY)?$/.test(value) && value.length <= 40) return true;
  const rest = value.replace(FILLER, ' ');
  // Filler that is only added to a whole key excuses nothing.
  return rest !== value && !/[A-Za-z\d]{20}/.test(rest);
}

/** As `your-key-1234567890abcdef`. */
export const isCountedOut = (value: string): boolean =>
  INSTRUCTION.test(value) && COUNTING.test(value);
