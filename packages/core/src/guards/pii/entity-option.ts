import * as z from 'zod/mini';
import { OptionsError } from '../../contract/options.js';
import { suggest } from '../../support/nearest.js';
import { isRecord } from '../../support/values.js';
import type { EntityDefinition } from './custom-entity.js';
import { ENTITIES } from './entities/index.js';

/** Policy files know this name, but its model is in `banister/names`, which core never imports. */
const PERSON = 'PERSON';
const NAMES = [...ENTITIES, PERSON] as const;
const LISTS = ['entities', 'extraEntities'] as const;

/** What is wrong when `PERSON` is named and `personNames` was not supplied. */
export const PERSON_IS_NOT_LOADED =
  "PERSON needs the name model: import { personNames } from 'banister/names'. Put it in this list, or pass { entities: [personNames] } to pipelineFromConfig";

function isDefinition(value: unknown): value is EntityDefinition {
  const { label, find, openStream, partsOf } = (value ?? {}) as Record<string, unknown>;
  const methods = [find, openStream ?? find, partsOf ?? find];
  return (
    typeof label === 'string' &&
    label !== '' &&
    methods.every((method) => typeof method === 'function')
  );
}

const EXPECTED_DEFINITION = 'expected an entity: { label, find }';

export const entityDefinitionOption = z.custom<EntityDefinition>(isDefinition, EXPECTED_DEFINITION);

/** A list of built-in entities, by name, and of entity definitions. */
export const entityList = z.array(
  z.union([z.enum(NAMES), entityDefinitionOption], {
    error: ({ input }) =>
      typeof input === 'string'
        ? `unknown value. ${suggest(input, NAMES)}`
        : `${EXPECTED_DEFINITION}, or the name of one`,
  }),
);

/** Sorts the entries of both lists into built-in names and definitions, each once. */
export function splitEntities(
  owner: string,
  options: Record<(typeof LISTS)[number], z.output<typeof entityList>>,
): { builtIn: Set<string>; definitions: EntityDefinition[] } {
  const builtIn = new Set<string>();
  const definitions = new Set<EntityDefinition>();
  for (const list of LISTS) {
    for (const [index, entity] of options[list].entries()) {
      if (entity === PERSON) throw new OptionsError(owner, [list, index], PERSON_IS_NOT_LOADED);
      if (typeof entity === 'string') builtIn.add(entity);
      else definitions.add(entity);
    }
  }
  return { builtIn, definitions: [...definitions] };
}

/** The options of a `pii_redactor` in a policy, with the supplied entities in place of their labels. */
export function withEntities(options: object, supplied: readonly EntityDefinition[]): object {
  if (!isRecord(options)) return options;
  const resolve = (name: unknown) => supplied.find(({ label }) => label === name) ?? name;
  const resolved = LISTS.flatMap((list) => {
    const names = options[list];
    return Array.isArray(names) ? [[list, names.map(resolve)]] : [];
  });
  return { ...options, ...Object.fromEntries(resolved) };
}
