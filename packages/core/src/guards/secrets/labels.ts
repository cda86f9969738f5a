import { wordSet } from '../../support/names.js';
import { snakeCase } from '../labels/field-names.js';
import { lazily } from '../lazily.js';

/** What a name says about its value. A `hint` such as `token` also names harmless things. */
export type SecretKind = 'password' | 'credential' | 'hint' | 'authorization' | 'cookie';

/** The label of a match, by what its name said. */
export const MATCH_LABELS: Record<SecretKind, string> = {
  password: 'PASSWORD',
  credential: 'CREDENTIAL',
  hint: 'CREDENTIAL',
  authorization: 'AUTHORIZATION',
  cookie: 'COOKIE',
};

/** The cookies that web frameworks keep a login in. Case counts: a `sessionId` is usually just an id. */
export const FRAMEWORK_COOKIE = String.raw`sessionid|PHPSESSID|JSESSIONID|ASP\.NET_SessionId|connect\.sid|laravel_session|\.ASPXAUTH`;
/** How those names end, from their trigger on. `auth` is a keyword already. */
const COOKIE_ENDING = String.raw`sess(?:ion)?id|(?<=laravel_)session|(?<=connect)\.sid`;
const ENDS_IN_COOKIE = new RegExp(`(?<![\\w-])(?:${FRAMEWORK_COOKIE})$`);

export const KEYWORD = `key|token|secret|pass(?:word|wd|phrase)?|pwd|auth(?:orization)?|credentials?|${COOKIE_ENDING}`;
/** What may follow the keyword in a name. */
export const SUFFIX = String.raw`(?:[_.-]?(?:base|value|string|prod|production|live|dev|staging))?_?\d?`;

/** Only this many characters at the end of a name are read. */
export const LONGEST_NAME = 48;

const ENDING = new RegExp(`(${KEYWORD})${SUFFIX}$`, 'i');

const HARMLESS_WORDS = [
  '(?:next)?page|paging|pagination|next|prev(?:ious)?|continu\\w*|cursor|marker|scroll|sync|delta',
  'resum\\w*|skip|start|after|before|idempoten\\w*|dedup\\w*|[cx]srf\\w*|verification|cancel\\w*',
  'change|lock|lease|receipt|task|device|push|fcm|request|public|publishable|pub|anon|site|cache',
  'primary|foreign|partition|sort|row|object|storage|gpg|hash(?:ed)?|digest|amz',
];
const HARMLESS = new RegExp(`(?:^|_)(?:${HARMLESS_WORDS.join('|')})_`);

/** Things whose id an API calls a token. The name of a service before `token` is not among them. */
const THINGS = `doc document docx file folder dir directory sheet spreadsheet table bitable wiki node
  obj parent child block record field form view slide note mindnote whiteboard board attachment
  image img photo picture video audio media asset thumbnail avatar upload download content resource
  item entry entity post comment message msg thread conversation article story draft template
  revision version snapshot booking reservation departure return arrival flight fare itinerary trip
  journey ride hotel room property listing seat ticket offer quote price rate product variant sku
  catalog category collection cart basket checkout order invoice shipment shipping delivery parcel
  tracking coupon promo voucher transaction transfer purchase plan event calendar meeting minute
  appointment slot schedule availability search query result filter selection detail place location
  address route report export import job batch run operation correlation trace concurrency
  consistency sequence state position offset more last end survey question answer review case lead
  contact campaign list playlist track episode recipe menu store shop business card`;
const things = lazily(() => wordSet(THINGS));

function namesThing(qualifier: string): boolean {
  const last = qualifier.split('_').at(-2) ?? '';
  return things().has(last) || things().has(last.slice(0, -1));
}

const CREDENTIAL_KEY =
  /(?:api|access|secret|private|auth|app|application|account|master|encryption|signing|licen[cs]e|subscription|service|role|admin|shared|hmac|jwt|aes|functions)_$/;
const CREDENTIAL_TOKEN =
  /(?:api|access|secret|private|auth|bearer|refresh|session|security|personal|bot)_$/;
// Not `bypass` or `renderPass`.
const PASS = /^_$|(?:db|smtp|mail|user|admin|root|ftp|auth|sql|redis|store|key|require|ssh)_$/;

/** Reads a name such as `DB_PASSWORD`, `x-api-key` or `nextPageToken`. */
export function kindNamedBy(fullName: string): SecretKind | undefined {
  const name = fullName.slice(-LONGEST_NAME);
  const ending = ENDING.exec(name);
  if (!ending) return undefined;
  const before = name.slice(0, ending.index);
  // Every word of the qualifier has an underscore after it.
  const qualifier = snakeCase(`${before}_`);
  const isVariable = /^[A-Z][A-Z\d_]*_$/.test(before);
  switch (ending[1]?.toLowerCase()) {
    case 'sessionid':
    case 'sessid':
    case 'session':
    case '.sid':
      return ENDS_IN_COOKIE.test(name) ? 'cookie' : undefined;
    case 'key':
      if (/public|publishable/.test(qualifier)) return undefined;
      if (CREDENTIAL_KEY.test(qualifier)) return 'credential';
      return isVariable && !HARMLESS.test(qualifier) ? 'hint' : undefined;
    case 'token':
      if (CREDENTIAL_TOKEN.test(qualifier)) return 'credential';
      // An environment variable such as `SEARCH_TOKEN` holds the key to a service, not an id.
      return HARMLESS.test(qualifier) || (!isVariable && namesThing(qualifier))
        ? undefined
        : 'hint';
    case 'auth':
    case 'credential':
    case 'credentials':
      if (qualifier.endsWith('master_')) return 'password';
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

/** What the first of several names that says anything says. */
export function kindNamedByAny(names: readonly string[]): SecretKind | undefined {
  for (const name of names) {
    const kind = kindNamedBy(name);
    if (kind) return kind;
  }
  return undefined;
}
