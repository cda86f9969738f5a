type Candidates<Form> = AsyncIterable<Form> | Iterable<Form>;

/**
 * Finds and remembers which form of request a server accepts, for services whose releases differ.
 * Until the form is known, one request finds it while the others wait, so a batch probes only once.
 */
export class RequestFormFinder<Form> {
  #known: Form | undefined;
  #probe: Promise<unknown> | undefined;

  /**
   * Gives the answer of the first form that works, or `undefined` if none does. `attempt` gives
   * `undefined` when the server does not accept a form. If the server stops accepting the known
   * form, as after an upgrade, the candidates are tried again.
   */
  async ask<T>(
    candidates: () => Candidates<Form>,
    attempt: (form: Form, isKnown: boolean) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    if (this.#probe) await this.#probe;
    const answer = this.#known === undefined ? undefined : await attempt(this.#known, true);
    if (answer !== undefined) return answer;

    const probe = this.#find(candidates(), (form) => attempt(form, false));
    this.#probe ??= probe
      .catch(() => {})
      .finally(() => {
        this.#probe = undefined;
      });
    return probe;
  }

  async #find<T>(
    candidates: Candidates<Form>,
    attempt: (form: Form) => Promise<T | undefined>,
  ): Promise<T | undefined> {
    for await (const form of candidates) {
      const answer = await attempt(form);
      if (answer === undefined) continue;
      this.#known = form;
      return answer;
    }
    return undefined;
  }
}
