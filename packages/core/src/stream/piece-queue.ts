import type { Match } from './matches.js';
import { isEscape, type Piece, pieceOf, piecesFor, type ReplyField } from './pieces.js';

/** A piece, and where it starts in the readable text. */
export interface PlacedPiece {
  readonly piece: Piece;
  readonly start: number;
}

export const endOf = ({ piece, start }: PlacedPiece): number => start + piece.readable.length;

const slice = ({ kind, readable, field }: Piece, start: number, end?: number) =>
  pieceOf(kind, readable.slice(start, end), field);

/** The pieces that a guard holds back. Offsets count the readable text from the start of the reply. */
export class PieceQueue {
  /** The offset after the last piece. */
  end = 0;
  /** The offset up to which pieces have been taken. */
  taken = 0;
  readonly #pieces: PlacedPiece[] = [];
  /** The index of the first piece that has not been taken. */
  #head = 0;

  add(piece: Piece): PlacedPiece {
    const placed = { piece, start: this.end };
    this.#pieces.push(placed);
    this.end += piece.readable.length;
    return placed;
  }

  /** The pieces that share a character with a range. */
  within(start: number, end: number): PlacedPiece[] {
    const found: PlacedPiece[] = [];
    for (let index = this.#indexAt(start); index < this.#pieces.length; index++) {
      const placed = this.#pieces[index] as PlacedPiece;
      if (placed.start >= end) break;
      if (placed.piece.kind !== 'end') found.push(placed);
    }
    return found;
  }

  /** The offset itself or, if it lies inside an escape, the start of that escape. */
  outsideEscape(offset: number): number {
    const placed = this.#pieces[this.#indexAt(offset)];
    return placed && isEscape(placed.piece) ? Math.min(offset, placed.start) : offset;
  }

  /** Takes the pieces before an offset, with the matches replaced. These must not overlap. */
  take(end: number, matches: readonly Match[]): Piece[] {
    const result: Piece[] = [];
    for (const { start, end, replacement } of matches) {
      if (replacement === undefined) continue;
      this.#moveInto(result, start);
      // JSON syntax inside a match stays, and each field or run of prose in it gets the replacement.
      let replacedIn: ReplyField | undefined | null = null;
      for (const piece of this.#moveInto([], end)) {
        if (piece.kind === 'syntax' || piece.kind === 'end') result.push(piece);
        else if (piece.field !== replacedIn) {
          replacedIn = piece.field;
          for (const added of piecesFor(replacement, piece.field)) result.push(added);
        }
      }
    }
    this.#moveInto(result, end);
    if (this.#head === this.#pieces.length) this.#pieces.length = this.#head = 0;
    else if (this.#head > 64 && this.#head * 2 > this.#pieces.length) {
      this.#pieces.splice(0, this.#head);
      this.#head = 0;
    }
    return result;
  }

  #moveInto(result: Piece[], end: number): Piece[] {
    let placed = this.#pieces[this.#head];
    for (; placed && endOf(placed) <= end; placed = this.#pieces[++this.#head]) {
      result.push(placed.piece);
    }
    if (placed && placed.start < end) {
      result.push(slice(placed.piece, 0, end - placed.start));
      this.#pieces[this.#head] = { piece: slice(placed.piece, end - placed.start), start: end };
    }
    this.taken = end;
    return result;
  }

  /** The index of the first piece that ends after an offset. */
  #indexAt(offset: number): number {
    let low = this.#head;
    let high = this.#pieces.length;
    while (low < high) {
      const middle = (low + high) >>> 1;
      if (endOf(this.#pieces[middle] as PlacedPiece) <= offset) low = middle + 1;
      else high = middle;
    }
    return low;
  }
}
