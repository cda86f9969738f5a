import * as z from 'zod/mini';
import type { GuardInput, GuardOutput } from '../../contract/guard.js';
import {
  guardOptions,
  nameOption,
  OptionsError,
  parseOptions,
  policyOf,
} from '../../contract/options.js';
import { type LocalGuard, localGuard, type Scan, withWriteBack } from '../../contract/scan.js';
import { withDefault } from '../../contract/schema.js';
import { suggest } from '../../support/nearest.js';
import type { Match } from '../detector.js';
import { findingOf, replaceMatches } from '../detector-guard.js';
import { patternsOption } from '../pattern-detector/options.js';
import { combineDetectors, patternDetector } from '../pattern-detector.js';
import { denyWriteBack } from '../write-back.js';
import { combineFinders } from './combine-finders.js';
import { customFinder, detectorFinder, type EntityDefinition } from './custom-entity.js';
import { DEFAULT_ENTITIES, type PiiEntity, recognizersFor } from './entities/index.js';
import { entityList, splitEntities } from './entity-option.js';
import { entityFinder, type Finder } from './finder.js';
import { knownValues } from './known-values.js';
import { type RedactionOptions, redactionOf, redactionShape } from './redaction.js';

export interface PiiRedactorOptions extends RedactionOptions {
  /** What to find. Default: `EMAIL`, `PHONE`, `SSN`, `CREDIT_CARD`, `IP_ADDRESS` and `IBAN`. */
  readonly entities?: readonly (PiiEntity | EntityDefinition)[];
  /** What to find besides `entities`: built-in entities by name, `personNames`, or your own. */
  readonly extraEntities?: readonly (PiiEntity | EntityDefinition)[];
  /** More to find, by label. A string is the source of a regular expression. */
  readonly patterns?: Readonly<Record<string, RegExp | string>>;
  /**
   * Whose values a reply may repeat: the mail addresses and phone numbers of the `system` prompt, and
   * whatever the `user` typed. Default `['system']`.
   */
  readonly keepFrom?: readonly ('system' | 'user')[];
}

const OWNER = 'piiRedactor';

/** The entities that `piiRedactor` finds unless it is given `entities`. */
export const DEFAULT_PII_ENTITIES: readonly PiiEntity[] = /* @__PURE__ */ Object.freeze([
  ...DEFAULT_ENTITIES,
]);

export const piiRedactorOptions = guardOptions({
  entities: withDefault(entityList, [...DEFAULT_ENTITIES], 'What to find'),
  extraEntities: withDefault(entityList, [], 'What to find besides entities'),
  patterns: patternsOption,
  keepFrom: withDefault(
    z.array(nameOption(['system', 'user'])),
    ['system'],
    'Whose values a reply may repeat',
  ),
  ...redactionShape,
});

function finderFor(
  builtIn: ReadonlySet<string>,
  definitions: readonly EntityDefinition[],
  patterns: Record<string, RegExp | string>,
): Finder {
  const detectors = Object.entries(patterns).map(([label, source]) =>
    patternDetector(label, new RegExp(source)),
  );
  // Of two matches on the same text, the user's pattern wins, and then the built-in entity.
  return combineFinders([
    ...(detectors.length > 0 ? [detectorFinder(combineDetectors(detectors))] : []),
    ...(builtIn.size > 0 ? [entityFinder(recognizersFor(builtIn))] : []),
    ...definitions.map(customFinder),
  ]);
}

/**
 * Replaces personal data with placeholders such as `[EMAIL]`, in whole texts and in streams.
 *
 * @example
 * piiRedactor({
 *   extraEntities: ['DATE_OF_BIRTH'],
 *   replace: { CREDIT_CARD: 'mask' },
 *   allow: ['help@example.com'],
 * });
 */
export function piiRedactor(options?: PiiRedactorOptions): LocalGuard {
  const parsed = parseOptions(OWNER, piiRedactorOptions, options);
  const { reversible, labels, replace, isAllowed } = redactionOf(OWNER, parsed);
  const { builtIn, definitions } = splitEntities(OWNER, parsed);
  const wanted = new Set([
    ...builtIn,
    ...definitions.map(({ label }) => label),
    ...Object.keys(parsed.patterns),
  ]);
  if (wanted.size === 0) throw new OptionsError(OWNER, ['entities'], 'there is nothing to find');
  const stray = labels.find((label) => !wanted.has(label));
  if (stray !== undefined) {
    const problem = `not among the entities and patterns. ${suggest(stray, [...wanted])}`;
    throw new OptionsError(OWNER, ['replace', stray], problem);
  }
  const finder = finderFor(builtIn, definitions, parsed.patterns);
  const isKnown = knownValues(finder, parsed.keepFrom);

  /** Has the vault hide the parts of a value too, if it has taken the value itself. */
  function keepParts(value: string, label: string, { vault }: GuardInput): void {
    if (vault?.find(value) === undefined) return;
    const parts = definitions.flatMap((entity) =>
      entity.label === label ? (entity.partsOf?.(value) ?? []) : [],
    );
    const hidden = parts.filter((part) => !isAllowed?.(part));
    if (hidden.length > 0) vault.placeholderFor(label, value, hidden);
  }

  function judge(text: string, found: readonly Match[], input: GuardInput): GuardOutput {
    const matches: Match[] = [];
    let covered = 0;
    for (const match of found) {
      // What lies inside another value is a part of it, even if that value is allowed.
      if (match.end <= covered || !wanted.has(match.label)) continue;
      covered = match.end;
      const value = text.slice(match.start, match.end);
      if (!isAllowed?.(value) && !isKnown(value, match.label, input)) matches.push(match);
    }
    if (matches.length === 0) return { valid: true };
    const redacted = replaceMatches(text, matches, (value, { label }) => {
      const replacement = replace(value, label, input);
      keepParts(value, label, input);
      return replacement;
    });
    return findingOf(matches, 'The text holds personal data', redacted);
  }

  function openScan(input: GuardInput): Scan {
    const read = finder.open(input);
    return (chunk, last) => {
      const segment = read(chunk, last);
      return segment && { text: segment.text, output: judge(segment.text, segment.matches, input) };
    };
  }

  const readsConversation = parsed.keepFrom.length > 0 ? (['output'] as const) : false;
  // The user's own function may keep each value that it is given, so it is called on every turn.
  const replacements =
    typeof parsed.replace === 'object' ? Object.values(parsed.replace) : [parsed.replace];
  // An entity of the user's own may read a list that changes. The name model does not.
  const rememberHistory =
    options?.rememberHistory !== false &&
    definitions.every(({ label }) => label === 'PERSON') &&
    !replacements.some((replacement) => typeof replacement === 'function');
  const guard = localGuard(
    {
      ...policyOf(parsed, { name: 'pii_redactor', onFail: 'fix' }),
      reversible,
      readsConversation,
      rememberHistory,
    },
    (input) => judge(input.text, finder.find(input), input),
    openScan,
  );
  return withWriteBack(guard, denyWriteBack([...wanted]));
}
