import type { GuardInput } from '../../contract/guard.js';
import { byStart } from '../../contract/span-order.js';
import type { Detector, Match } from '../detector.js';
import { HEADER_REACH } from '../labels/table.js';
import { combineDetectors } from '../pattern-detector.js';
import { throughEscapes } from '../reading/through-escapes.js';
import { findInColumns } from './columns.js';
import { findAfterOptions } from './command-options.js';
import { findInConnectionStrings } from './connection-strings.js';
import { findInCookieJars, findInCookies } from './cookies.js';
import { findUnderFieldName } from './json-field.js';
import { findInKubernetesSecrets } from './kubernetes.js';
import { findLabelled } from './labelled.js';
import { findInPgpassLines } from './pgpass.js';
import { findPrivateKeys } from './private-key.js';
import type { SecretSearch } from './search.js';
import { findAfterStatements } from './statements.js';
import { findTokens } from './tokens.js';
import { findTriggers } from './triggers.js';
import { wordStart } from './words.js';

/** A shorter text holds no secret, unless it is a value of a Kubernetes Secret. */
const SHORTEST_TEXT = 8;
/** Without one of these, a text can hold nothing but a bare token. */
const HAS_STRUCTURE = /[^\w.-]|-----/;

function searchText(text: string, from: number, input: GuardInput): SecretSearch {
  const search: SecretSearch = { text, from, input, matches: [], unbroken: [] };
  // Where two rules find the same secret, the earlier one names it.
  findTokens(search);
  if (HAS_STRUCTURE.test(text)) {
    findPrivateKeys(search);
    findInConnectionStrings(search);
    const triggers = findTriggers(text, from);
    if (triggers.length > 0) {
      findLabelled(search, triggers);
      findAfterStatements(search, triggers);
      findInCookies(search, triggers);
      findInColumns(search, triggers);
    }
    findAfterOptions(search);
    findInCookieJars(search);
    findInPgpassLines(search);
    findInKubernetesSecrets(search);
  }
  findUnderFieldName(search);
  return search;
}

/** One secret is often found twice, by its format and by its label. The first to cover it stays. */
function withoutRepeats(matches: Match[]): Match[] {
  let covered = 0;
  return matches.sort(byStart).filter(({ end }) => {
    if (end <= covered) return false;
    covered = end;
    return true;
  });
}

/** Finds secrets by the built-in rules and by `custom`, apart from the allowed values. */
export function secretDetector(
  custom: readonly Detector[],
  isAllowed: (value: string) => boolean,
): Detector {
  const own = custom.length > 0 ? combineDetectors(custom) : undefined;

  return throughEscapes({
    lookbehind: Math.max(HEADER_REACH + 1, own?.lookbehind ?? 0),
    find(text, from, input) {
      const isTrivial =
        input.part === 'number' || (text.length < SHORTEST_TEXT && input.label === undefined);
      let matches = isTrivial ? [] : searchText(text, from, input).matches;
      if (own) matches = own.find(text, from, input).concat(matches);
      if (matches.length === 0) return matches;
      return withoutRepeats(matches.filter(({ start, end }) => !isAllowed(text.slice(start, end))));
    },
    stableUntil(text, from, input) {
      if (wordStart(text, text.length, from) === from) return from;
      let cut = wordStart(text, own?.stableUntil(text, from, input) ?? text.length, from);
      if (cut === from) return from;
      const { matches, unbroken } = searchText(text, from, input);
      const spans = unbroken.concat(matches, own?.find(text, from, input) ?? []);
      for (const { start, end } of spans.sort(byStart).reverse()) {
        if (start < cut && end > cut) cut = wordStart(text, start, from);
      }
      return cut;
    },
  });
}
