/** About how much text the built-in guards read in 15 milliseconds. */
const CHARACTERS_PER_TURN = 300_000;

// It is read once, so that the fake timers of a user's test cannot stall a large check.
const startTimer = setTimeout;

/**
 * Lets other work run during a large check. It counts characters and not time, because the clock
 * stands still during synchronous work on some edge runtimes.
 */
export class Pacer {
  #characters = 0;

  /** Whether enough work has been done that the caller should await `pause`. */
  get isDue(): boolean {
    return this.#characters >= CHARACTERS_PER_TURN;
  }

  /** Counts work that took about as long as reading this many characters. */
  count(characters: number): void {
    this.#characters += characters;
  }

  /** Waits for the next turn of the event loop. It rejects if the caller has given up by then. */
  async pause(signal: AbortSignal | undefined): Promise<void> {
    this.#characters = 0;
    await new Promise((resolve) => startTimer(resolve, 0));
    signal?.throwIfAborted();
  }
}
