import { type Part, stringifyJson } from '@banister/core/adapter';

const REMOVED = Symbol('removed');

/** What became of texts and citations, for a protocol whose events repeat them. */
export class Repeats {
  readonly #outcomes = new Map<string, unknown>();
  /** The parts that are being checked now. */
  readonly #pending: string[] = [];

  noteText(written: string, released: string): void {
    this.#outcomes.set(`text ${written}`, released);
  }

  /** Gives a known part the outcome that it had before. Gives back a part that must be checked. */
  resolve(part: Part): Part[] {
    const { kind, value, remove } = part;
    if (kind === 'toolCall' || kind === 'toolResult') return [part];
    const isText = typeof value === 'string' && kind !== 'citation';
    const key = isText ? `text ${value}` : `${kind}: ${stringifyJson(value)}`;
    const outcomes = this.#outcomes;
    if (outcomes.has(key)) {
      const outcome = outcomes.get(key);
      if (outcome === REMOVED) remove?.();
      else if (outcome !== undefined) part.replace(outcome, false);
      return [];
    }
    const noting: Part = {
      ...part,
      replace(next, isWithheld) {
        outcomes.set(key, next);
        part.replace(next, isWithheld);
      },
      remove:
        remove &&
        (() => {
          outcomes.set(key, REMOVED);
          remove();
        }),
    };
    this.#pending.push(key);
    return [noting];
  }

  /** Notes that the parts which were checked and not touched are clean. */
  noteRestAsClean(): void {
    for (const key of this.#pending.splice(0)) {
      if (!this.#outcomes.has(key)) this.#outcomes.set(key, undefined);
    }
  }
}
