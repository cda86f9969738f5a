/** The part of `fetch` that the guards use. */
export type Fetch = (url: string, init: RequestInit) => Promise<Response>;

type Undici = typeof import('undici');

const PROXY_VARIABLES = ['http_proxy', 'HTTP_PROXY', 'https_proxy', 'HTTPS_PROXY'];

export const environmentVariable = (name: string): string | undefined =>
  globalThis.process?.env?.[name]?.trim() || undefined;

/** A signal to listen to in place of a shared one, since Node warns of a leak at ten listeners. */
export const followerOf = (signal: AbortSignal): AbortSignal =>
  AbortSignal.any?.([signal]) ?? signal;

// Bun, Deno and Workers report a Node version too, but have a fetch of their own.
const isNode = (): boolean =>
  globalThis.process?.versions?.node !== undefined &&
  !('Bun' in globalThis || 'Deno' in globalThis || 'WebSocketPair' in globalThis);

/**
 * Imports a package that may not be installed. The name is a variable, so that a bundler neither
 * fails on a missing package nor follows it into Node's modules when it builds for an edge runtime.
 */
export const importAtRunTime = <Module>(name: string): Promise<Module> =>
  import(/* webpackIgnore: true */ /* turbopackIgnore: true */ /* @vite-ignore */ name);

// The import fails in a bundle that runs without its node_modules.
const importUndici = () => importAtRunTime<Undici>('undici').catch(() => undefined);

let loading: Promise<Undici | undefined> | undefined;
let pool: { proxies: string; dispatcher: InstanceType<Undici['EnvHttpProxyAgent']> } | undefined;

/** undici with one connection pool for all guards on Node, and the global `fetch` elsewhere. */
export const runtimeFetch: Fetch = async (url, init) => {
  if (isNode()) loading ??= importUndici();
  const undici = await loading;
  if (!undici) return fetch(url, init);
  // The agent reads these only once.
  const proxies = PROXY_VARIABLES.map(environmentVariable).join(' ');
  if (pool?.proxies !== proxies) pool = { proxies, dispatcher: new undici.EnvHttpProxyAgent() };
  const pooled = { ...init, dispatcher: pool.dispatcher };
  return (undici.fetch as unknown as Fetch)(url, pooled);
};
