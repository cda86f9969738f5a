import { type Features, HISTORY } from './features.js';
import { BEGINS, CONTINUES, OUTSIDE } from './network.js';
import type { Token } from './tokens.js';
import { Shape } from './words.js';

/** A longer run of name words is cut, which bounds what a stream holds back. */
const LONGEST_NAME = 8;
const MOST_REMEMBERED = 4096;

/** What may stand between two words of one name: "Ann Lee", "Ann-Marie", "J. Lee", "Lee, Ann". */
const INSIDE_NAME = /^(?: {1,2}|-|\.-?|\.?,? ?|\^|'| ["'(]|["')] )$/;

/** What is needed of a token to remember its tag. */
export type Tagged = Pick<
  Token,
  'hash' | 'shape' | 'gap' | 'isCandidate' | 'field' | 'placeInLine'
>;

/** The tags given so far in one text. They are evidence for the next one. */
export class History {
  /** Two bits for each of the last tags, the latest lowest. */
  #tags = 0;
  #nameLength = 0;
  /** For each candidate met, whether it was a name. Once a name, it stays one. */
  readonly #wasName = new Map<number, boolean>();
  /** For each column, whether its cell in the row above opened with a name. */
  readonly #columns: boolean[] = [];

  /** Whether the last word was part of a name that `token` could continue. */
  canContinue({ gap }: Tagged): boolean {
    return (
      this.#nameLength > 0 &&
      this.#nameLength < LONGEST_NAME &&
      (gap === ' ' || INSIDE_NAME.test(gap))
    );
  }

  addFeatures(features: Features, token: Tagged): void {
    const canContinue = Number(this.canContinue(token));
    features.add(HISTORY, Math.min(this.#nameLength, 4) * 2 + canContinue);
    features.add(HISTORY + 1, this.#tags & 0x3f);
    features.add(HISTORY + 2, (token.shape * 2 + canContinue) * 2 + Number(token.gap === ' '));
    const wasName = token.shape === Shape.initial ? undefined : this.#wasName.get(token.hash);
    if (wasName !== undefined)
      features.add(HISTORY + 3, Number(wasName) * 2 + Number(token.shape === Shape.lower));
    const above = token.field.offset === 0 ? this.#columns[token.field.column] : undefined;
    if (above !== undefined)
      features.add(HISTORY + 4, Number(above) * 2 + Number(token.field.isHeader));
  }

  /** Records a tag, and gives it back corrected: words with one space between them are one name. */
  record(token: Tagged, wanted: number): number {
    const continues = (wanted === CONTINUES || token.gap === ' ') && this.canContinue(token);
    const tag = wanted === OUTSIDE ? OUTSIDE : continues ? CONTINUES : BEGINS;
    this.#tags = ((this.#tags << 2) | tag) & 0xff;
    this.#nameLength = tag === CONTINUES ? this.#nameLength + 1 : tag;
    const { offset, column, isHeader } = token.field;
    if (offset === 0 && (isHeader || token.placeInLine === 0) && column < 100)
      this.#columns[column] = tag !== OUTSIDE;
    if (token.isCandidate && !this.#wasName.get(token.hash)) {
      if (this.#wasName.size === MOST_REMEMBERED) this.#wasName.clear();
      this.#wasName.set(token.hash, tag !== OUTSIDE);
    }
    return tag;
  }
}
