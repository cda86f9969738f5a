import type { GuardOptions } from '@banister/core';
import { functionOption, guardPolicyShape, optionsObject } from '@banister/core/internal';
import * as z from 'zod';
import type { VerdictStore } from '../cache/shared-store.js';
import type { Fetch } from '../http/runtime.js';

/** The options of every guard that asks a service or a model, wherever it runs. */
export interface BackendOptions extends GuardOptions {
  /** How long a whole check may take, with its queueing and retries. Default 15,000. */
  readonly timeoutMs?: number;
  /** `true` (default) keeps outputs in memory; a Keyv-compatible store also shares them. */
  readonly cache?: boolean | VerdictStore;
  /** How long an output is kept. Default one hour. */
  readonly cacheTtlMs?: number;
}

/** The options of every guard that asks a service or a model through this package's HTTP client. */
export interface RemoteOptions extends BackendOptions {
  /** Further attempts after a 408, 409, 429, 5xx or a broken connection. Default 2. */
  readonly maxRetries?: number;
  /** The most requests that this guard has open at once. Default 8. */
  readonly maxConcurrency?: number;
  /** The largest reply that is read. Default 16 MiB. */
  readonly maxResponseBytes?: number;
  /** Added to every request. */
  readonly headers?: Readonly<Record<string, string>>;
  /** Used in place of undici or the global `fetch`. */
  readonly fetch?: Fetch;
}

export interface PackingOptions {
  /** Short texts share one request up to this many characters. 0 sends each text alone. */
  readonly packChars?: number;
}

export const hasMethod = (value: unknown, name: string): boolean =>
  typeof (value as Record<string, unknown> | null | undefined)?.[name] === 'function';

const isStore = (value: unknown) => hasMethod(value, 'get') && hasMethod(value, 'set');

export const headersOption = z
  .record(
    z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/),
    z.string().regex(/^[ -~]*$/, 'expected printable ASCII on one line'),
  )
  .optional()
  .describe('Added to every request');

export const maxConcurrencyOption = z
  .int()
  .positive()
  .default(8)
  .describe('The most requests open at once');

export const maxCharsOption = z.int().min(100);

/** The schemas of `BackendOptions`. */
export const backendShape = {
  ...guardPolicyShape,
  timeoutMs: z
    ._default(guardPolicyShape.timeoutMs.def.innerType, 15_000)
    .describe('How long a whole check may take, with its retries'),
  cache: z
    .union([z.boolean(), z.custom<VerdictStore>(isStore)], {
      error: 'expected true, false or a store with get and set, such as a Keyv instance',
    })
    .default(true)
    .describe('Whether outputs are cached, or a store that shares them'),
  cacheTtlMs: z.int().positive().default(3_600_000).describe('How long an output is kept'),
};

const clientShape = {
  maxRetries: z.int().min(0).default(2).describe('Further attempts after a temporary failure'),
  maxConcurrency: maxConcurrencyOption,
  maxResponseBytes: z
    .int()
    .positive()
    .default(16 * 1024 * 1024)
    .describe('The largest reply that is read'),
  fetch: z.optional(functionOption<Fetch>()).describe('Used in place of the built-in fetch'),
};

/** The schema of a remote guard's options: its own, and those that all of them take. */
export function remoteOptions<Shape extends z.ZodRawShape>(shape: Shape) {
  return optionsObject({ ...shape, headers: headersOption, ...clientShape, ...backendShape });
}

export type RemoteSettings = z.output<z.ZodObject<typeof backendShape>>;

/** The options that can change an output, which therefore go into the cache key. */
export function decisiveOptions(settings: RemoteSettings): [string, unknown][] {
  return Object.entries(settings).filter(
    ([key, value]) => value !== undefined && !(key in backendShape || key in clientShape),
  );
}

export const apiKeyOption = z
  .string('expected an API key')
  .trim()
  .regex(/^[!-~]+$/, 'expected an API key: printable ASCII with no spaces');

function isBaseUrl(address: string): boolean {
  if (!/^https?:\/\/[^?#]+$/i.test(address) || !URL.canParse(address)) return false;
  const { username, password } = new URL(address);
  return !username && !password;
}

export const urlOption = z
  .string('expected an http or https address')
  .trim()
  .refine(isBaseUrl, 'expected an http or https address with no password, query or fragment')
  .overwrite((address) => address.replace(/\/+$/, ''));

export const riskOption = z.number().min(0).max(1);

export const packCharsOption = (characters: number) =>
  z
    .int()
    .min(0)
    .default(characters)
    .describe('Short texts share one request up to this many characters; 0 sends each alone');
