/** What a name says about its value. A `hint` such as `token` also names harmless things. */
export type Meaning = 'password' | 'credential' | 'hint' | 'authorization';

export const KEYWORD =
  'key|token|secret|pass(?:word|wd|phrase)?|pwd|auth(?:orization)?|credentials?';
/** What may follow the keyword in a name. */
export const SUFFIX = String.raw`(?:[_.-]?(?:base|value|string|prod|production|live|dev|staging))?_?\d?`;

const ENDING = new RegExp(`(${KEYWORD})${SUFFIX}$`, 'i');

const HARMLESS_WORDS = [
  '(?:next)?page|paging|pagination|next|prev(?:ious)?|continu\\w*|cursor|marker|scroll|sync|delta',
  'resum\\w*|skip|start|after|before|idempoten\\w*|dedup\\w*|[cx]srf\\w*|verification|cancel\\w*',
  'change|lock|lease|receipt|task|device|push|fcm|request|public|publishable|pub|anon|site|cache',
  'primary|foreign|partition|sort|row|object|storage|gpg|hash(?:ed)?|digest|amz',
];
const HARMLESS = new RegExp(`(?:^|_)(?:${HARMLESS_WORDS.join('|')})_`);
const CREDENTIAL_KEY =
  /(?:api|access|secret|private|auth|app|application|account|master|encryption|signing|licen[cs]e|subscription|service|role|admin|shared|hmac|jwt|aes|functions)_$/;
const CREDENTIAL_TOKEN =
  /(?:api|access|secret|private|auth|bearer|refresh|session|security|personal|bot)_$/;
// Not `bypass` or `renderPass`.
const PASS = /^_$|(?:db|smtp|mail|user|admin|root|ftp|auth|sql|redis|store|key)_$/;

/** Reads a name such as `DB_PASSWORD`, `x-api-key` or `nextPageToken`. */
export function meaningOf(name: string): Meaning | undefined {
  const ending = ENDING.exec(name);
  if (!ending) return undefined;
  const before = name.slice(0, ending.index);
  // In snake case, with an underscore after every word.
  const qualifier = `${before}_`.replace(/[ ._-]+|(?<=[a-z])(?=[A-Z])/g, '_').toLowerCase();
  const isVariable = /^[A-Z][A-Z\d_]*_$/.test(before);
  switch (ending[1]?.toLowerCase()) {
    case 'key':
      if (/public|publishable/.test(qualifier)) return undefined;
      if (CREDENTIAL_KEY.test(qualifier)) return 'credential';
      return isVariable && !HARMLESS.test(qualifier) ? 'hint' : undefined;
    case 'token':
      if (CREDENTIAL_TOKEN.test(qualifier)) return 'credential';
      return HARMLESS.test(qualifier) ? undefined : 'hint';
    case 'auth':
    case 'credential':
    case 'credentials':
      return HARMLESS.test(qualifier) ? undefined : 'hint';
    case 'secret':
      return 'credential';
    case 'authorization':
      return 'authorization';
    case 'pass':
      return isVariable || PASS.test(qualifier) ? 'password' : undefined;
    default:
      return /hash|encrypted/.test(qualifier) ? undefined : 'password';
  }
}
