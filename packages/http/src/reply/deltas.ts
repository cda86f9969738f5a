// Finds the strings that continue from event to event, in a stream of the app's own format.
import { isObject, type Json } from '../body/json.js';
import { isPlainId, isProtocolField, isToken } from '../protocols/shared/protocol-fields.js';

/** A string in an event that continues the same string of the event before. */
export interface Delta {
  readonly path: string;
  readonly holder: Json;
  readonly key: string;
  /** Nothing but its place suggests that it continues. It may as well be a field of a record. */
  readonly isGuess?: boolean;
}

const DELTA_KEY =
  /(?:text|content|delta|token|chunk|response|completion|answer|output|thinking|reasoning)s?$|^(?:message|msg|data|reply|args|arguments)$/i;
/** A field under one of these names is whole in each event, and its name tells guards what it is. */
const RECORD_KEY =
  /mail|phone|name|address|card|account|birth|error|pass|secret|key|(?:access|api|auth|refresh|session)_?token|^(?:ip|url|ssn|iban)$/i;
const ID_KEY = /(?:^id|_id|Id|ID)$/;
const PARTS_PATH = /(?:part|text|content|delta|token|chunk|output|data|\.\w)s?$/i;
const DEEPEST_DELTA = 8;
/** A longer list holds records. A shorter one may be a tuple, as in `["token", "Hel"]`. */
const LONGEST_TUPLE = 3;

/** Collects the strings of an event that are not protocol fields. */
function collectStrings(holder: Json, path: string, depth: number, found: Delta[]): void {
  const isList = Array.isArray(holder);
  // A list of one string may be a text in one part, as in `{ "parts": ["Hel"] }`.
  const isOnePart = isList && holder.length === 1 && PARTS_PATH.test(path);
  for (const [key, value] of Object.entries(holder)) {
    if (key === 'logprobs' || !isToken(key)) continue;
    const here = `${path}.${key}`;
    if (typeof value === 'string') {
      const isTupleEnd = isList && depth === 0 && Number(key) > 0 && Number(key) < LONGEST_TUPLE;
      const isContent = isList
        ? isTupleEnd || isOnePart
        : !isProtocolField(key, value) && !ID_KEY.test(key);
      if (isContent || (value === '' && DELTA_KEY.test(key)))
        found.push({ path: here, holder, key });
    } else if (depth < DEEPEST_DELTA && (isObject(value) || Array.isArray(value))) {
      collectStrings(value as Json, here, depth + 1, found);
    }
  }
}

const isTimeOrUuid = (text: string) => text.length >= 20 && /^\S*\d-/.test(text) && isPlainId(text);

/** The deltas in an event. `named` is the `deltaFields` option, which replaces the guessing. */
export function findDeltas(event: Json, named: readonly string[] | undefined): Delta[] {
  const strings: Delta[] = [];
  collectStrings(event, '', 0, strings);
  const hasText = ({ holder, key }: Delta) => holder[key] !== '';
  if (named) return strings.filter(({ key }) => named.includes(key)).filter(hasText);
  const candidates = strings.filter(({ key }) => !RECORD_KEY.test(key));
  const byName = candidates.filter(({ key }) => DELTA_KEY.test(key));
  if (byName.length > 0) return byName.filter(hasText);
  if (strings.length === 1 && !('id' in event)) return candidates;
  return candidates
    .filter(({ holder, key }) => !isTimeOrUuid(holder[key] as string))
    .map((delta) => ({ ...delta, isGuess: true }));
}

/** Whether an event's field has a name that models' texts go by. */
export const isNamedAsText = ({ key }: Delta): boolean => DELTA_KEY.test(key);

/** Whether an event holds a detail of a record, such as a person's address. */
export function holdsRecord(event: Json): boolean {
  const strings: Delta[] = [];
  collectStrings(event, '', 0, strings);
  return strings.some(({ key }) => RECORD_KEY.test(key));
}
