import { isObject, isProtocol, type Json } from '../dialects/protocol.js';

/** A string in an event that continues the same string of the event before. */
export interface Delta {
  readonly path: string;
  readonly holder: Json;
  readonly key: string;
}

const DELTA_KEY =
  /(?:text|content|delta|token|chunk|response|completion|answer|output|thinking|reasoning)s?$|^(?:message|msg|data|reply)$/i;
/** A field under one of these names is whole in each event, and its name tells guards what it is. */
const RECORD_KEY =
  /mail|phone|name|address|card|account|birth|error|pass|secret|key|(?:access|api|auth|refresh|session)_?token|^(?:ip|url|ssn|iban)$/i;
const DEEPEST_DELTA = 8;

/** The fields of an event that hold a string and are not protocol. */
function stringsOf(holder: Json, path: string, depth: number): Delta[] {
  return Object.entries(holder).flatMap(([key, value]) => {
    if (isProtocol(key, value) || key === 'logprobs') return [];
    const isBranch =
      depth < DEEPEST_DELTA &&
      (isObject(value) || (Array.isArray(value) && !Array.isArray(holder)));
    const here = `${path}.${key}`;
    if (isBranch) return stringsOf(value as Json, here, depth + 1);
    return typeof value === 'string' && !Array.isArray(holder) ? [{ path: here, holder, key }] : [];
  });
}

/** The deltas in an event of no known dialect. */
export function findDeltas(event: Json, named: readonly string[] | undefined): Delta[] {
  const strings = stringsOf(event, '', 0);
  const isLone = strings.length === 1 && !('id' in event);
  return strings.filter(({ key }) =>
    named ? named.includes(key) : (isLone || DELTA_KEY.test(key)) && !RECORD_KEY.test(key),
  );
}
