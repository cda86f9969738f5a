/**
 * Remembers how a server likes to be asked. Until that is known, one request finds out while the
 * others wait, so that a batch does not probe once for every text.
 */
export class Dialects<Dialect> {
  #known: Dialect | undefined;
  #probe: Promise<unknown> | undefined;

  /**
   * `attempt` gives `undefined` when the server does not speak a dialect, and so does this when it
   * speaks none. A server that stops answering in the known one, as after an upgrade, is probed anew.
   */
  async ask<T>(
    candidates: () => AsyncIterable<Dialect> | Iterable<Dialect>,
    attempt: (dialect: Dialect, isKnown: boolean) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    if (this.#probe) await this.#probe;
    const answer = this.#known === undefined ? undefined : await attempt(this.#known, true);
    if (answer !== undefined) return answer;

    const probe = this.#find(candidates(), (dialect) => attempt(dialect, false));
    this.#probe ??= probe
      .catch(() => {})
      .finally(() => {
        this.#probe = undefined;
      });
    return probe;
  }

  async #find<T>(
    candidates: AsyncIterable<Dialect> | Iterable<Dialect>,
    attempt: (dialect: Dialect) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    for await (const dialect of candidates) {
      const answer = await attempt(dialect);
      if (answer === undefined) continue;
      this.#known = dialect;
      return answer;
    }
    return undefined;
  }
}
