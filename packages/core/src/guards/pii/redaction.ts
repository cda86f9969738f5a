import * as z from 'zod/mini';
import type { Guard, GuardOptions } from '../../contract/guard.js';
import { functionOption, nameOption, OptionsError } from '../../contract/options.js';
import { optional, withDefault } from '../../contract/schema.js';
import { stringOrRegExp } from '../pattern-detector/options.js';
import {
  canonical,
  type PiiReplacement,
  REPLACEMENT_NAMES,
  type Replacer,
  replacerFor,
} from './replacement.js';

/** What becomes of the values that are found. */
export interface RedactionOptions extends GuardOptions {
  /** For every value, or by label with `default` for the rest. Default `'placeholder'`. */
  readonly replace?: PiiReplacement | Readonly<Record<string, PiiReplacement>>;
  /** The secret behind `'hash'`, of 16 characters or more. */
  readonly hashKey?: string;
  /** Values to leave alone, in any spelling; or expressions that are tested on the value. */
  readonly allow?: readonly (string | RegExp)[];
  /** Numbers the placeholders and keeps their values in the vault, to be restored in the reply. */
  readonly reversible?: boolean;
  /** The tools, by name or glob, that get real values in place of numbered placeholders. */
  readonly restoreInTools?: readonly string[];
}

const replacementOption = z.union(
  [nameOption(REPLACEMENT_NAMES), functionOption<Exclude<PiiReplacement, string>>()],
  { error: `expected a function or one of: ${REPLACEMENT_NAMES.join(', ')}` },
);

export const redactionShape = {
  replace: withDefault(
    z.union([replacementOption, z.record(z.string(), replacementOption)], {
      error: `expected ${REPLACEMENT_NAMES.join(', ')} or a function, or one of those for each label`,
    }),
    'placeholder',
    "What takes a value's place: for all, or by label with default for the rest",
  ),
  hashKey: optional(z.string().check(z.minLength(16)), 'The secret for hash'),
  allow: withDefault(z.array(stringOrRegExp), [], 'Values to leave alone'),
  reversible: withDefault(z.boolean(), false, 'Number placeholders, and restore them in replies'),
  restoreInTools: withDefault(
    z.array(z.string().check(z.minLength(1))),
    [],
    'Tools that get the real values',
  ),
};

export interface Redaction {
  readonly reversible: Guard['reversible'];
  /** The labels that have a replacement of their own. */
  readonly labels: readonly string[];
  readonly replace: Replacer;
  /** Missing if nothing is allowed. */
  readonly isAllowed: ((value: string) => boolean) | undefined;
}

function allowList(entries: readonly (string | RegExp)[]): Redaction['isAllowed'] {
  if (entries.length === 0) return undefined;
  const values = new Set(entries.filter((entry) => typeof entry === 'string').map(canonical));
  const patterns = entries.filter((entry) => typeof entry !== 'string');
  return (value) => values.has(canonical(value)) || patterns.some((one) => value.search(one) >= 0);
}

export function redactionOf(
  owner: string,
  options: z.output<z.ZodMiniObject<typeof redactionShape>>,
  labelOf = (name: string) => name,
): Redaction {
  const { replace, hashKey, allow, reversible, restoreInTools } = options;
  const { default: fallback = 'placeholder', ...named } =
    typeof replace === 'object' ? replace : { default: replace };
  const byLabel = new Map(
    Object.entries<PiiReplacement>(named).map(([name, replacement]) => [
      labelOf(name),
      replacement,
    ]),
  );
  if (hashKey === undefined && [fallback, ...byLabel.values()].includes('hash')) {
    throw new OptionsError(owner, ['hashKey'], 'needed to replace values with a hash');
  }
  if (restoreInTools.length > 0 && !reversible) {
    throw new OptionsError(owner, ['restoreInTools'], 'needs reversible: true');
  }
  return {
    reversible: reversible ? { restoreInTools } : undefined,
    labels: [...byLabel.keys()],
    replace: replacerFor((label) => byLabel.get(label) ?? fallback, hashKey),
    isAllowed: allowList(allow),
  };
}
