let ending: Promise<void> | undefined;

/**
 * Settles once this turn of the event loop has read all that its sockets hold. The requests that wait
 * for it then take each of their steps together, while the code for that step is in the processor's
 * cache. That makes each cheaper under load, and a request that is alone hardly waits.
 */
export function endOfTurn(): Promise<void> {
  ending ??= new Promise((resolve) => {
    setImmediate(() => {
      ending = undefined;
      resolve();
    });
  });
  return ending;
}
