// A client with the `listChanged` option lists again by itself, and hands the result to the app. It
// calls its own methods to do so, so those are the one thing that has to change on the client.
import type { ListedTools, Listing } from './listing.js';

const METHODS = {
  listTools: 'tools/list',
  listPrompts: 'prompts/list',
  listResources: 'resources/list',
};

interface Watched {
  /** The latest wrapper's. All wrappers of the client share its record of tools. */
  listing: Listing;
  /** The client's methods as they were. */
  readonly originals: Record<string, unknown>;
}

const watched = /* @__PURE__ */ new WeakMap<object, Watched>();

/** Neither SDK has a public way to ask this. */
function listsByItself(client: object): boolean {
  const { _listChangedConfig, _pendingListChangedConfig, _notificationHandlers } = client as Record<
    string,
    unknown
  >;
  const handled = _notificationHandlers instanceof Map ? [..._notificationHandlers.keys()] : [];
  return (
    Boolean(_listChangedConfig ?? _pendingListChangedConfig) ||
    handled.some((method) => /\/list_changed$/.test(method))
  );
}

/** The record that earlier wrappers of this client keep, if it lists by itself. */
export const sharedToolsOf = (client: object): ListedTools | undefined =>
  watched.get(client)?.listing.tools;

/** A method of the client, without the screening that `screenOwnListings` added. */
export const originalMethod = (client: object, name: string) =>
  (watched.get(client)?.originals[name] ?? Reflect.get(client, name)) as (
    ...parameters: unknown[]
  ) => unknown;

/** Screens the listings that the client fetches by itself. Any other client is left as it is. */
export function screenOwnListings(client: object, listing: Listing): void {
  const known = watched.get(client);
  if (known) known.listing = listing;
  if (known || !listsByItself(client)) return;
  const entry: Watched = { listing, originals: {} };
  watched.set(client, entry);
  for (const [name, method] of Object.entries(METHODS)) {
    const original = Reflect.get(client, name);
    entry.originals[name] = original;
    Reflect.set(client, name, async (...parameters: unknown[]) =>
      entry.listing.screenPage(method, await Reflect.apply(original, client, parameters)),
    );
  }
}
