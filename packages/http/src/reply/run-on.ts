/** One event's share of a text that runs on across events. */
interface Share {
  readonly text: string;
  /** Gives the share its guarded text. */
  settle(text: string): void;
}

const SHARES_SEARCHED = 64;
const CHARS_SEARCHED = 1024;

/**
 * Deals what a gate releases back out to the events it came from, so that an event without a
 * finding stays as it was. Shares get released text only: a wrong guess moves text to a
 * neighbouring event, and never lets any through.
 */
export class RunOnText {
  readonly #shares: Share[] = [];
  #released = '';
  #wasEdited = false;

  add(share: Share): void {
    this.#shares.push(share);
  }

  release(text: string): void {
    this.#released += text;
    while (this.#settleNext(false));
  }

  close(): void {
    while (this.#settleNext(true));
  }

  #settleNext(last: boolean): boolean {
    const [next, following] = this.#shares;
    const released = this.#released;
    if (!next) return false;
    if (!following) {
      // After an edit the lengths no longer tally, so one share stays to carry what is left.
      const isWhole = last || (!this.#wasEdited && released === next.text);
      return isWhole && this.#settle(1, released.length);
    }
    if (released.startsWith(next.text)) return this.#settle(1, next.text.length);
    if (!last && next.text.startsWith(released)) return false;
    this.#wasEdited = true;
    return this.#settleEdit(next, last);
  }

  /** The edit ends where the text of a later share turns up again. */
  #settleEdit(first: Share, last: boolean): boolean {
    const window = this.#released.slice(0, first.text.length + CHARS_SEARCHED);
    let same = 0;
    while (same < window.length && window[same] === first.text[same]) same++;
    const later = this.#shares.slice(1, SHARES_SEARCHED);
    for (const [index, { text }] of later.entries()) {
      const at = text === '' ? -1 : window.indexOf(text, same);
      if (at >= 0) return this.#settle(index + 1, at);
    }
    const givesUp = last || this.#shares.length > SHARES_SEARCHED;
    return givesUp && this.#settle(later.length, this.#released.length);
  }

  /** Gives the first of `count` shares that many characters, and the others none. */
  #settle(count: number, length: number): true {
    this.#shares.splice(0, count).forEach((share, index) => {
      share.settle(index === 0 ? this.#released.slice(0, length) : '');
    });
    this.#released = this.#released.slice(length);
    return true;
  }
}
