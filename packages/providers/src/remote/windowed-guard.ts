import { backendGuard, type RemoteGuard } from './backend-guard.js';
import type { RemoteSettings } from './options.js';
import { explained } from './outputs.js';
import { type CheckOne, packed } from './packing.js';
import { inWindows, type Limit } from './windows.js';

/** A backend that judges one text of limited length a request. */
interface WindowedBackend {
  /** The guard's default name. */
  readonly name: string;
  /** What explanations call the backend. */
  readonly title: string;
  readonly limit: Limit;
  /** Whether a reply is judged together with the prompt that it answers. */
  readonly sendsPrompt?: boolean;
  readonly checkWindow: CheckOne;
}

/** Makes a guard that packs short texts, windows long ones, and takes the worst of the windows. */
export function windowedGuard(
  settings: RemoteSettings & { readonly packChars: number },
  { name, title, limit, sendsPrompt, checkWindow }: WindowedBackend,
): RemoteGuard {
  const checkAll = packed(settings.packChars, async (whole, context, budget) =>
    explained(title, await inWindows(whole, limit, (text) => checkWindow(text, context, budget))),
  );
  return backendGuard(settings, { defaults: { name }, sendsPrompt, checkAll });
}
