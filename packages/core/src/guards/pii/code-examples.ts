import type { Match } from '../detector.js';
import { lineBefore } from '../reading/line-prefix.js';
import type { CodeKind } from './context/code.js';
import type { Context } from './context/context.js';

// Code is full of addresses and numbers that are nobody's, and it breaks if they are replaced.
// A value that could be a real person's is redacted in code too.

/** Private and link-local networks, and the well-known public resolvers. */
const SHARED_ADDRESS =
  /^(?:::ffff:)?(?:10|127|192\.168|172\.(?:1[6-9]|2\d|3[01])|169\.254|2(?:2[4-9]|[345]\d))\.|^f[cde][\da-f]{2}:|^(?:8\.8\.[48]\.[48]|1\.[01]\.[01]\.[1-3]|9\.9\.9\.9|4\.2\.2\.\d|208\.67\.22[02]\.22[02]|114\.114\.114\.114|223\.5\.5\.5)$|^2001:4860:4860:|^2606:4700:4700:/i;
/** The ranges that are set aside for documentation, and addresses that are plainly made up. */
const SAMPLE_ADDRESS =
  /^(?:192\.0\.2|198\.51\.100|203\.0\.113|1\.2\.3|5\.6\.7|12\.34\.56|123\.45\.67|11\.22\.33|100\.(?:6[4-9]|[7-9]\d))\.|^(\d+)\.\1\.\1\.|^2001:0?db8:/i;
/** In code, a public address is a machine to connect to, unless its line speaks of a person. */
const OF_A_PERSON =
  /^\s*$|(?:user|client|customer|visitor|member|login|remote|last|sign_?up)[\w ]{0,12}(?:ip|addr)|\bfrom $/i;

/** The domains that are set aside for examples. */
const RESERVED_DOMAIN = /[@.](?:example\d?\.[a-z.]+|example|test|invalid|local(?:host|domain)?)$/i;
const MADE_UP_DOMAIN =
  /@(?:[\w-]+\.)?(?:(?:your|my|some)[_-]?)?(?:domain|company|site|website|app|org|host|server|project|email|test|foo|bar|sample|acme|xyz|abc)(?:[_-]?name)?\d?\.[a-z.]+$/i;
/** Mailboxes that tell the reader to fill in their own. */
const INSTRUCTING_MAILBOX =
  /^(?:you|your[\w.\\-]*|my[._-]?(?:e?mail|name|user\w*)|my[_-]\w+[_-](?:e?mail|account)|(?:user_?name|e?mail|name|example|someone|somebody|sender|recipient|receiver)(?:[._-]?(?:e?mail|address))?\d?)@/i;
const STOCK_MAILBOX = /^(?:user|test|me|foo|bar|admin|to|from|no-?reply)\d?@/i;

/** Digits that count up or down or repeat, and telephone numbers in the unused area code 555. */
const MADE_UP_NUMBER =
  /^(?:0?123456789(?:0\d*)?|9876543210?|1?555(?:\d{7}|\d{4})|(\d)\1+|(?:4242)+|123456781234567\d)$/;

function isExampleAddress(value: string, code: CodeKind, { text, start }: Context): boolean {
  if (SHARED_ADDRESS.test(value)) return true;
  if (code !== 'source') return false;
  return SAMPLE_ADDRESS.test(value) || !OF_A_PERSON.test(lineBefore(text, start, 240) ?? '');
}

function isExampleEmail(value: string, code: CodeKind): boolean {
  if (INSTRUCTING_MAILBOX.test(value)) return true;
  if (!RESERVED_DOMAIN.test(value) && !MADE_UP_DOMAIN.test(value)) return false;
  return code === 'source' || STOCK_MAILBOX.test(value);
}

/** A quick test that nearly all real numbers fail. */
const OPENS_MADE_UP_NUMBER = /[+(]|0?123|987|555|4242|1[ -]|(\d)\1\1/y;

/** Whether a match is an example or a machine's address in code, rather than personal data. */
export function isExampleInCode({ start, end, label }: Match, context: Context): boolean {
  const { text } = context;
  const isNumber = label === 'PHONE' || label === 'SSN' || label === 'CREDIT_CARD';
  if (!isNumber && label !== 'EMAIL' && label !== 'IP_ADDRESS') return false;
  context.moveTo(start);
  if (isNumber && !context.follows(OPENS_MADE_UP_NUMBER)) return false;
  const { code } = context;
  if (!code) return false;
  const value = text.slice(start, end);
  if (label === 'EMAIL') return isExampleEmail(value, code);
  if (label === 'IP_ADDRESS') return isExampleAddress(value, code, context);
  return code === 'source' && MADE_UP_NUMBER.test(value.replace(/^\+?1[ .-](?=[\d(])|\D/g, ''));
}
