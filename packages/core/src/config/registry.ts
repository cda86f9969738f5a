import type { ZodType } from 'zod';
import * as z from 'zod/mini';
import type { Guard } from '../contract/guard.js';
import { guardOption, guardPolicyShape, parseOptions, policyOf } from '../contract/options.js';
import { contentFilter, contentFilterOptions } from '../guards/content-filter/index.js';
import { dataFlow, dataFlowOptions } from '../guards/data-flow/index.js';
import { promptInjection, promptInjectionOptions } from '../guards/injection/index.js';
import { piiRedactor, piiRedactorOptions } from '../guards/pii/index.js';
import { promptLeak, promptLeakOptions } from '../guards/prompt-leak/index.js';
import { secrets, secretsOptions } from '../guards/secrets/index.js';
import { spotlight, spotlightOptions } from '../guards/spotlight.js';
import { toolPolicy, toolPolicyOptions } from '../guards/tool-policy.js';
import { urlPolicy, urlPolicyOptions } from '../guards/url-policy/index.js';
import { suggest } from '../support/nearest.js';
import { compact } from '../support/values.js';

/** What policy files and `banister list` know about a registered guard. */
export interface GuardDetails {
  readonly description?: string;
  /** The schema of the factory's options, made with `zod` or `zod/mini`. */
  readonly options?: ZodType | z.ZodMiniType;
}

export interface Registration extends GuardDetails {
  readonly factory: (options: never) => Guard;
}

const BUILT_IN: Record<string, Registration> = {
  prompt_injection_detector: {
    factory: promptInjection,
    options: promptInjectionOptions,
    description: 'Detects prompt injection in prompts and documents',
  },
  pii_redactor: {
    factory: piiRedactor,
    options: piiRedactorOptions,
    description: 'Redacts personal data',
  },
  content_filter: {
    factory: contentFilter,
    options: contentFilterOptions,
    description: 'Blocks or masks listed keywords',
  },
  spotlighting: {
    factory: spotlight,
    options: spotlightOptions,
    description: 'Marks untrusted text as data',
  },
  secrets: {
    factory: secrets,
    options: secretsOptions,
    description: 'Redacts API keys, tokens, private keys and passwords',
  },
  tool_policy: {
    factory: toolPolicy,
    options: toolPolicyOptions,
    description: 'Decides which tools may run, and when they need approval',
  },
  data_flow: {
    factory: dataFlow,
    options: dataFlowOptions,
    description: 'Holds calls and removes links that untrusted text steers',
  },
  prompt_leak: {
    factory: promptLeak,
    options: promptLeakOptions,
    description: 'Blocks replies and calls that repeat the system prompt',
  },
  url_policy: {
    factory: urlPolicy,
    options: urlPolicyOptions,
    description: 'Decides which hosts and schemes URLs may have',
  },
};

const registrations = new Map(Object.entries(BUILT_IN));

export function registrationOf(name: string): Registration | undefined {
  return registrations.get(name);
}

/**
 * Makes a guard available by name, to `createGuard` and to policy files.
 *
 * @example
 * registerGuard('max_length', ({ max }: { max: number }) => ({
 *   name: 'max_length',
 *   validate: ({ text }) => ({ valid: text.length <= max }),
 * }));
 */
export function registerGuard<Options = Record<string, unknown>>(
  name: string,
  factory: (options: Options) => Guard,
  details: GuardDetails = {},
): void {
  if (typeof name !== 'string' || name.trim() === '') {
    throw new TypeError('registerGuard: "name" must be a string that is not empty');
  }
  if (typeof factory !== 'function') {
    throw new TypeError('registerGuard: "factory" must be a function');
  }
  if (registrations.has(name)) {
    throw new Error(`registerGuard: ${JSON.stringify(name)} is already registered`);
  }
  registrations.set(name, { ...details, factory });
}

/** Offers the nearest name, and says how remote guards are registered if there is none. */
export function unknownGuardHint(name: string, available: readonly string[]): string {
  const hint = suggest(name, available);
  if (hint.startsWith('Did you mean') || registrations.has(name)) return hint;
  return `${hint} For a guard of banister/providers, call registerProviders() first.`;
}

/** Gives a guard the common options that its factory ignored, such as `onFail` in a policy file. */
function withPolicy(name: string, guard: Guard, options: object): Guard {
  const given = compact(parseOptions(name, z.object(guardPolicyShape), options));
  // A guard that has set its own deadline has already accounted for the one given.
  if (guard.timeoutMs !== undefined) delete given.timeoutMs;
  if (Object.entries(given).every(([key, value]) => guard[key as keyof Guard] === value)) {
    return guard;
  }
  if (Object.getPrototypeOf(guard) === Object.prototype) return { ...guard, ...given } as Guard;
  return {
    ...guard,
    ...policyOf(given, policyOf(guard, { name })),
    validate: guard.validate.bind(guard),
    validateBatch: guard.validateBatch?.bind(guard),
    validateCall: guard.validateCall?.bind(guard),
  };
}

/**
 * Makes a registered guard by its name.
 *
 * @example
 * createGuard('content_filter', { keywords: ['bluefinch'] });
 */
export function createGuard(name: string, given?: object | null): Guard {
  const options = given ?? {};
  const registration = registrations.get(name);
  if (!registration) {
    const hint = unknownGuardHint(String(name), listGuards());
    throw new Error(`createGuard: unknown guard ${JSON.stringify(name)}. ${hint}`);
  }
  const guard = registration.factory(options as never);
  parseOptions(`the factory of ${name}`, guardOption, guard);
  return Object.hasOwn(BUILT_IN, name) ? guard : withPolicy(name, guard, options);
}

/**
 * The names of all registered guards, sorted.
 *
 * @example
 * listGuards().includes('pii_redactor'); // true
 */
export function listGuards(): string[] {
  return [...registrations.keys()].sort();
}
