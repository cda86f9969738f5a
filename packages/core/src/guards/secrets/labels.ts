/** What a name says about its value. A `hint` such as `token` also names harmless things. */
export type Meaning = 'password' | 'credential' | 'hint' | 'authorization';

export const KEYWORD =
  'key|token|secret|pass(?:word|wd|phrase)?|pwd|auth(?:orization)?|credentials?';
/** What may follow the keyword in a name. */
export const SUFFIX = String.raw`(?:[_.-]?(?:base|value|string|prod|production|live|dev|staging))?_?\d?`;

const ENDING = new RegExp(`(${KEYWORD})${SUFFIX}$`, 'i');

const HARMLESS = new RegExp(
  'page|paging|pagination|next|prev|continu|cursor|marker|scroll|sync|delta|resum|skip|' +
    'idempoten|dedup|csrf|xsrf|verification|cancel|change|lock|lease|receipt|task|device|push|' +
    'public|publishable|pub_|anon|site|cache|primary|foreign|partition|sort|row|object|gpg|' +
    'hash|digest|encrypted|client_?(?:request)?_?$',
);
const CREDENTIAL_KEY =
  /(?:api|access|secret|private|auth|app|application|account|master|encryption|signing|licen[cs]e|subscription|service|role|admin|shared|hmac|jwt|aes|functions)_?$/;
const CREDENTIAL_TOKEN =
  /(?:api|access|secret|private|auth|bearer|refresh|session|security|personal|bot)_?$/;

/** Reads a name such as `DB_PASSWORD`, `x-api-key` or `nextPageToken`. */
export function meaningOf(name: string): Meaning | undefined {
  const ending = ENDING.exec(name);
  if (!ending) return undefined;
  const keyword = (ending[1] as string).toLowerCase();
  const before = name.slice(0, ending.index);
  const qualifier = before.toLowerCase().replace(/[ .-]/g, '_');
  const isVariable = /^[A-Z][A-Z\d_]*_$/.test(before);
  switch (keyword) {
    case 'key':
      if (/public|publishable/.test(qualifier)) return undefined;
      if (CREDENTIAL_KEY.test(qualifier)) return 'credential';
      return isVariable && !HARMLESS.test(qualifier) ? 'hint' : undefined;
    case 'token':
      if (CREDENTIAL_TOKEN.test(qualifier)) return 'credential';
      if (HARMLESS.test(qualifier.replace('client_', isVariable ? '' : '$&'))) return undefined;
      return 'hint';
    case 'secret':
      return 'credential';
    case 'authorization':
      return 'authorization';
    case 'auth':
    case 'credential':
    case 'credentials':
      return 'hint';
    case 'pass':
      // Not `bypass`, `compass` or `renderPass`.
      return /^$|(?:db|smtp|mail|user|admin|root|ftp|auth|sql|redis|store|key)_?$/.test(
        qualifier,
      ) || isVariable
        ? 'password'
        : undefined;
    default:
      return /hash|encrypted/.test(qualifier) ? undefined : 'password';
  }
}
