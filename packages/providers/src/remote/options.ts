import type { GuardOptions } from '@banister/core';
import { functionOption, guardPolicyShape, optionsObject } from '@banister/core/internal';
import * as z from 'zod';
import type { VerdictStore } from '../cache/shared-store.js';
import type { Fetch } from '../http/runtime.js';

/** The options of every guard that asks a service or a model. */
export interface RemoteOptions extends GuardOptions {
  /** How long a whole check may take, with its queueing and retries. Default 15,000. */
  readonly timeoutMs?: number;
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
  /** `true` (default) keeps verdicts in memory; a Keyv-compatible store also shares them. */
  readonly cache?: boolean | VerdictStore;
  /** How long a verdict is kept. Default one hour. */
  readonly cacheTtlMs?: number;
}

export interface PackingOptions {
  /** Short texts share one request up to this many characters. 0 sends each text alone. */
  readonly packChars?: number;
}

const isStore = (value: unknown) =>
  ['get', 'set'].every((name) => typeof (value as Record<string, unknown>)?.[name] === 'function');

const headerName = z.string().regex(/^[\w!#$%&'*+.^`|~-]+$/);
const headerValue = z.string().regex(/^[ -~]*$/, 'expected printable ASCII on one line');

const deliveryShape = {
  timeoutMs: guardPolicyShape.timeoutMs
    .unwrap()
    .default(15_000)
    .describe('How long a whole check may take, with its retries'),
  maxRetries: z.int().min(0).default(2).describe('Further attempts after a passing failure'),
  maxConcurrency: z.int().positive().default(8).describe('The most requests open at once'),
  maxResponseBytes: z
    .int()
    .positive()
    .default(16 * 1024 * 1024)
    .describe('The largest reply that is read'),
  fetch: functionOption<Fetch>().optional().describe('Used in place of the built-in fetch'),
  cache: z
    .union([z.boolean(), z.custom<VerdictStore>(isStore)], {
      error: 'expected true, false or a store with get and set, such as a Keyv instance',
    })
    .default(true)
    .describe('Whether verdicts are cached, or a store that shares them'),
  cacheTtlMs: z.int().positive().default(3_600_000).describe('How long a verdict is kept'),
};

/** The schema of a remote guard's options: its own, and those that all of them take. */
export function remoteOptions<Shape extends z.ZodRawShape>(shape: Shape) {
  const { timeoutMs: _, ...policyShape } = guardPolicyShape;
  return optionsObject({
    ...policyShape,
    ...shape,
    headers: z.record(headerName, headerValue).optional().describe('Added to every request'),
    ...deliveryShape,
  });
}

export type RemoteSettings = GuardOptions & z.output<z.ZodObject<typeof deliveryShape>>;

/** The options that a verdict can depend on. */
export function decisiveOptions(settings: RemoteSettings): [string, unknown][] {
  return Object.entries(settings).filter(
    ([key, value]) => value !== undefined && !(key in deliveryShape || key in guardPolicyShape),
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
