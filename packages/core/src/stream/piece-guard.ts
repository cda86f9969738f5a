import { byStartThenLongest } from '../contract/span-order.js';
import type { StageGuard } from '../pipeline/engine.js';
import { type Match, matchesOf } from './matches.js';
import type { OutputStream } from './output-stream.js';
import { endOf, PieceQueue, type PlacedPiece } from './piece-queue.js';
import { isEscape, type Piece, type ReplyField } from './pieces.js';
import type { DecidedSegment, RunningScan } from './running-scan.js';

/** A match at its offsets in the reply. */
interface PlacedMatch extends Match {
  /** For a match of the scan over the whole text: the segment that it was found in. */
  readonly segment?: DecidedSegment;
}

const findingsIn = ({ text, decision }: DecidedSegment): Match[] =>
  decision.outcome === 'pass' || decision.error
    ? []
    : matchesOf(text, decision.output, decision.replacement);

function hideKey(field: ReplyField | undefined): void {
  if (field?.part === 'key') field.place.isHidden = true;
}

/** The scan of one field's decoded text. It gives its matches at their offsets in the reply. */
class FieldScan {
  /** The offset in the reply up to which the field is decided. */
  decidedUntil: number;
  readonly scan: RunningScan;
  readonly #field: ReplyField;
  #unread = '';
  #undecided: PlacedPiece[] = [];
  #next = 0;

  constructor(field: ReplyField, scan: RunningScan, start: number) {
    this.#field = field;
    this.scan = scan;
    this.decidedUntil = start;
  }

  add(placed: PlacedPiece): void {
    this.#unread += placed.piece.text;
    this.#undecided.push(placed);
  }

  read(last: boolean, matches: PlacedMatch[]): void {
    if (!last && this.#unread === '') return;
    const segment = this.scan.read(this.#unread, last);
    this.#unread = '';
    if (!segment) return;
    if (segment.decision.outcome !== 'pass') hideKey(this.#field);
    this.scan.accept(segment);
    let at = 0;
    for (const match of findingsIn(segment)) {
      const start = this.#advance(match.start - at);
      matches.push({ ...match, start, end: this.#advance(match.end - match.start) });
      at = match.end;
    }
    this.#advance(segment.text.length - at);
    this.#undecided.splice(0, this.#next);
    this.#next = 0;
  }

  /** Moves `decidedUntil` on by a number of decoded characters. */
  #advance(characters: number): number {
    for (let left = characters; left > 0 && this.#next < this.#undecided.length; ) {
      const placed = this.#undecided[this.#next] as PlacedPiece;
      const end = endOf(placed);
      const isWhole = isEscape(placed.piece);
      const length = isWhole ? placed.piece.text.length : Math.min(left, end - this.decidedUntil);
      this.decidedUntil = isWhole ? end : this.decidedUntil + length;
      left -= length;
      if (this.decidedUntil === end) this.#next++;
    }
    return this.decidedUntil;
  }
}

/**
 * Streams a reply through one local guard, which reads it in two ways at once. It reads each JSON
 * field decoded, with its key and label. It also reads the whole reply as one text, so that it sees
 * the fences, counts across fields, and has the context where the JSON breaks off. Both kinds of
 * match are replaced, and JSON syntax is never changed.
 */
export class PieceGuard {
  readonly #guard: StageGuard;
  readonly #stream: OutputStream;
  readonly #queue = new PieceQueue();
  readonly #textScan: RunningScan;
  #textDecidedUntil = 0;
  #fieldScan: FieldScan | undefined;
  #matches: PlacedMatch[] = [];

  constructor(guard: StageGuard, stream: OutputStream) {
    this.#guard = guard;
    this.#stream = stream;
    this.#textScan = stream.openScan(guard);
  }

  push(pieces: readonly Piece[], last: boolean): readonly Piece[] {
    let readable = '';
    for (const piece of pieces) {
      readable += piece.readable;
      const placed = this.#queue.add(piece);
      if (piece.field) this.#readField(piece.field, placed);
    }
    this.#fieldScan?.read(false, this.#matches);
    if (readable !== '' || last) this.#readText(readable, last);
    const released = this.#release();
    return this.#guard.observes ? pieces : released;
  }

  #readField(field: ReplyField, placed: PlacedPiece): void {
    this.#fieldScan ??= new FieldScan(
      field,
      this.#stream.openScan(this.#guard, field),
      placed.start,
    );
    if (placed.piece.kind === 'content') {
      this.#fieldScan.add(placed);
      return;
    }
    this.#fieldScan.read(true, this.#matches);
    this.#stream.endScan(this.#fieldScan.scan, field);
    this.#fieldScan = undefined;
  }

  #readText(readable: string, last: boolean): void {
    const segment = this.#textScan.read(readable, last);
    if (!segment) return;
    this.#textDecidedUntil = segment.start + segment.text.length;
    if (segment.decision.error) this.#textScan.accept(segment);
    const found = findingsIn(segment).flatMap((match) => this.#place(match, segment) ?? []);
    for (const match of found) this.#matches.push(match);
    const { outcome } = segment.decision;
    // A refusal need not wait to see whether a field's own scan finds the same.
    if (found.length > 0 && outcome !== 'fix' && outcome !== 'noop' && !this.#guard.observes) {
      this.#textScan.accept(
        segment,
        found.flatMap(({ spans }) => spans),
      );
    }
  }

  /** Places a match from the whole text, unless it comes only from reading JSON as if it were prose. */
  #place(match: Match, segment: DecidedSegment): PlacedMatch | undefined {
    const start = segment.start + match.start;
    const end = segment.start + match.end;
    const placed = this.#queue.within(start, end);
    const has = (kind: Piece['kind']) => placed.some(({ piece }) => piece.kind === kind);
    if (!has('prose')) {
      // Escapes mislead: `\nkit@example.org` does not start with an n. So does JSON without spaces,
      // where a URL seems to run on through its closing quote into the next field.
      const isReal = has('syntax')
        ? has('content') && /\s/.test(segment.text.slice(match.start, match.end))
        : placed.every(({ piece }) => piece.readable === piece.text);
      if (!isReal) return undefined;
    }
    for (const { piece } of placed) hideKey(piece.field);
    const final = placed.at(-1);
    const wholeEnd = final && isEscape(final.piece) ? endOf(final) : end;
    return { ...match, start: this.#queue.outsideEscape(start), end: wholeEnd, segment };
  }

  /** Takes what both scans have decided, up to the first match that is not complete in it. */
  #release(): Piece[] {
    const queue = this.#queue;
    const fieldDecidedUntil = this.#fieldScan?.decidedUntil ?? queue.end;
    let cut = Math.max(
      queue.taken,
      queue.outsideEscape(Math.min(this.#textDecidedUntil, fieldDecidedUntil)),
    );
    if (this.#matches.length === 0 || cut === queue.taken) return queue.take(cut, []);

    // Of two matches on the same text, the one from the field comes first and is the one that counts.
    const matches = this.#matches.sort(
      (a, b) => byStartThenLongest(a, b) || Number(!b.segment) - Number(!a.segment),
    );
    cut = matches.reduceRight((at, { start, end }) => (start < at && end > at ? start : at), cut);
    this.#matches = matches.filter(({ start }) => start >= cut);
    return queue.take(cut, this.#join(matches.filter(({ start }) => start < cut)));
  }

  /** Joins matches that overlap, and reports those that only the scan of the whole text has found. */
  #join(matches: readonly PlacedMatch[]): Match[] {
    const joined: Match[] = [];
    for (const match of matches) {
      const previous = joined.at(-1);
      if (previous && match.end <= previous.end) continue;
      if (match.segment) this.#textScan.accept(match.segment, match.spans);
      if (previous && match.start < previous.end) previous.end = match.end;
      else joined.push(match);
    }
    return joined;
  }
}
