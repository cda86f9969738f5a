import * as z from 'zod/mini';
import { $ZodError } from 'zod/v4/core';
import { type Guard, STAGES } from '../contract/guard.js';
import {
  guardPolicyShape,
  OptionsError,
  objectOption,
  optionsObject,
  parseOptions,
} from '../contract/options.js';
import { optional, safeParse } from '../contract/schema.js';
import { createPipeline } from '../factories/create-pipeline.js';
import { defaultPipeline } from '../factories/default-pipeline.js';
import {
  type EntityDefinition,
  entityDefinitionOption,
  withEntities,
} from '../guards/pii/index.js';
import { hookShape } from '../pipeline/engine.js';
import type { Pipeline, PipelineOptions } from '../pipeline/types.js';
import { isRecord } from '../support/values.js';
import { ConfigError, type Place } from './error.js';
import { policySchema, settingsSchema } from './format.js';
import { createGuard, listGuards, registrationOf, unknownGuardHint } from './registry.js';
import { type Environment, withVariables } from './variables.js';

export interface ConfigOptions extends Pick<PipelineOptions, 'onEvent' | 'tracer' | 'meter'> {
  /** What `${VAR}` reads. Default `process.env`, where there is one. */
  readonly env?: Environment;
  /** The only guards the policy may name. Default: all that are registered. */
  readonly guards?: readonly string[];
  /** Entities that a `pii_redactor` may name by their label, such as `personNames` for `PERSON`. */
  readonly entities?: readonly EntityDefinition[];
  /** A store, such as a Keyv instance, for every remote guard that the policy does not give `cache: false`. */
  readonly cache?: {
    get(key: string): unknown;
    set(key: string, value: string, ttlMs?: number): unknown;
  };
}

const configOptions = optionsObject({
  ...hookShape,
  env: optional(z.custom<Environment>(isRecord, 'expected an object')),
  guards: optional(z.array(z.string())),
  entities: optional(z.array(entityDefinitionOption)),
  cache: optional(objectOption<ConfigOptions['cache']>('set', 'a store with get and set')),
});

const processEnv = (): Environment =>
  (globalThis as { process?: { env?: Environment } }).process?.env ?? {};

/** Runs `work`, and reports whatever it throws as a mistake at `place`. */
function at<T>(place: Place, work: () => T): T {
  try {
    return work();
  } catch (thrown) {
    if (thrown instanceof ConfigError) throw thrown;
    const error = thrown instanceof $ZodError ? OptionsError.from('', thrown.issues) : thrown;
    if (!(error instanceof OptionsError)) {
      throw new ConfigError(place, error instanceof Error ? error.message : String(error));
    }
    const { path, unknownKey, problem } = error;
    throw new ConfigError([...place, ...path, ...(unknownKey ? [unknownKey] : [])], problem);
  }
}

const isCommonOptionsOnly = (issue: z.core.$ZodIssue) =>
  issue.code === 'unrecognized_keys' &&
  issue.path.length === 0 &&
  issue.keys.every((key) => Object.hasOwn(guardPolicyShape, key));

function guardFrom(
  { guard: name, ...written }: { guard: string },
  place: Place,
  env: Environment,
  available: readonly string[],
  { entities = [], cache }: Pick<ConfigOptions, 'entities' | 'cache'>,
): Guard {
  const registration = available.includes(name) ? registrationOf(name) : undefined;
  if (!registration) {
    const problem = registrationOf(name) ? 'is not allowed here' : 'is not a known guard';
    const hint = unknownGuardHint(name, available);
    throw new ConfigError([...place, 'guard'], `${JSON.stringify(name)} ${problem}. ${hint}`);
  }
  const { options: schema } = registration;
  const expanded = withVariables(written, place, env, schema) as object;
  const options = name === 'pii_redactor' ? withEntities(expanded, entities) : expanded;
  const issues =
    schema && safeParse(schema, options).error?.issues.filter((one) => !isCommonOptionsOnly(one));
  if (issues?.length) throw OptionsError.from(name, issues);
  const takesCache = 'cache' in ((schema as z.ZodMiniObject | undefined)?.shape ?? {});
  const sharesCache = cache && takesCache && (options as { cache?: unknown }).cache !== false;
  return createGuard(name, sharesCache ? { ...options, cache } : options);
}

/**
 * Builds a pipeline from a policy: plain data that names guards from the registry.
 *
 * @example
 * pipelineFromConfig({ output: [{ guard: 'content_filter', keywords: ['bluefinch'] }] });
 */
export function pipelineFromConfig(config: unknown, options?: ConfigOptions): Pipeline {
  const {
    env = processEnv(),
    guards = listGuards(),
    entities,
    cache,
    ...hooks
  } = parseOptions('pipelineFromConfig', configOptions, options);
  if (!isRecord(config)) {
    throw new ConfigError([], `expected an object with the stages ${STAGES.join(', ')}`);
  }
  return at([], () => {
    const { input, output, tool, toolResult, ...rest } = config;
    const settings = withVariables(rest, [], env, settingsSchema) as object;
    const written = { ...settings, input, output, tool, toolResult };
    const {
      $schema: _,
      version: __,
      preset,
      ...policy
    } = parseOptions('policy', policySchema, written);
    const stages = STAGES.map((stage) => [
      stage,
      policy[stage]?.map((entry, index) =>
        at([stage, index], () =>
          guardFrom(entry, [stage, index], env, guards, { entities, cache }),
        ),
      ),
    ]);
    const all = { ...policy, ...Object.fromEntries(stages), ...hooks };
    // Without a preset, a policy has only the guards that it lists.
    return preset ? defaultPipeline({ ...all, preset }) : createPipeline(all);
  });
}
