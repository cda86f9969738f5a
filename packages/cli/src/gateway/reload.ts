import { unwatchFile, watchFile } from 'node:fs';
import type { Log } from './log.js';

const POLL_MS = 500;
/** Longer than one poll, so that a file is read only once it has stopped changing. */
const SETTLE_MS = 750;

/**
 * Runs `load` on SIGHUP and when the file changes, and gives a function that stops this. If `load`
 * fails, that is logged and nothing else happens.
 */
export function reloadOnChange(file: string, load: () => Promise<void>, log: Log): () => void {
  let timer: NodeJS.Timeout | undefined;
  // Reloads take turns, so that a slow one cannot put an older policy over a newer one.
  let latest = Promise.resolve();

  function reload(): void {
    clearTimeout(timer);
    latest = latest.then(load).then(
      () => log('policy_reloaded'),
      (error) => log('policy_reload_failed', { error: String(error?.message ?? error) }),
    );
  }

  function onChange(): void {
    clearTimeout(timer);
    timer = setTimeout(reload, SETTLE_MS);
  }

  // Polling also notices a file that is replaced, as editors and Kubernetes do it.
  watchFile(file, { interval: POLL_MS, persistent: false }, onChange);
  process.on('SIGHUP', reload);
  return () => {
    clearTimeout(timer);
    unwatchFile(file, onChange);
    process.off('SIGHUP', reload);
  };
}
