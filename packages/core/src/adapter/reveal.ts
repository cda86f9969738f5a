import { secretsOf } from '../contract/secret-store.js';
import type { Vault } from '../contract/vault.js';
import { editStrings } from './layout.js';

/**
 * Puts real values and secrets back in a tool's result that the host will keep for longer than the
 * vault lasts. The result must be guarded again before a model reads it.
 *
 * @example
 * history.push(revealResult(guardedResult, vault));
 */
export function revealResult<T>(result: T, vault: Vault): T {
  const secrets = secretsOf(vault);
  if (vault.size + secrets.size === 0) return result;
  return editStrings(result, (text) => secrets.restore(vault.restore(text)));
}
