import type { Vault } from '../contract/vault.js';
import type { StageGuard } from '../pipeline/engine.js';
import { chain, type Step } from './gate.js';
import { OutputStream } from './output-stream.js';
import { PieceGuard } from './piece-guard.js';
import { pieceRestorer } from './piece-restorer.js';
import { type Piece, type PieceStep, pieceWriter } from './pieces.js';
import { ReplyReader } from './reply-reader.js';
import { wholeCharacters } from './steps.js';
import { canScan } from './stream-mode.js';

export interface PieceStepOptions {
  /** Guards that can scan, and observers that cannot. */
  readonly guards: readonly StageGuard[];
  readonly wantsJson: boolean;
  /** Its placeholders are restored after the guards. */
  readonly vault?: Vault;
  /** Shows the whole reply to an observer that cannot scan. */
  observe?(guard: StageGuard, text: string): Promise<unknown>;
}

/** Splits a reply into pieces, takes them through each guard, and writes them out again. */
export function pieceStep(stream: OutputStream, options: PieceStepOptions): Step {
  const { guards, wantsJson, vault, observe } = options;
  const { limits } = stream.engine;
  const reader = new ReplyReader({
    limits,
    wantsJson,
    onLimit: (error) => stream.exceedLimit(error),
  });
  const observers: { guard: StageGuard; text: string }[] = [];

  function stepFor(guard: StageGuard): PieceStep {
    if (canScan(guard)) {
      const pieceGuard = new PieceGuard(guard, stream);
      return (pieces, last) => pieceGuard.push(pieces, last);
    }
    const observer = { guard, text: '' };
    const writeForObserver = pieceWriter();
    observers.push(observer);
    return (pieces) => {
      observer.text += writeForObserver(pieces);
      return pieces;
    };
  }

  async function afterObservers(released: string): Promise<string> {
    for (const { guard, text } of observers) if (text) await observe?.(guard, text);
    return released;
  }

  const steps = [...guards.map(stepFor), ...(vault ? [pieceRestorer(vault)] : [])];
  const write = pieceWriter();
  const changesNothing = !vault && guards.every(({ observes }) => observes);
  return chain([
    wholeCharacters(),
    (chunk, last) => {
      let pieces: readonly Piece[] = reader.read(chunk, last);
      for (const step of steps) if (last || pieces.length > 0) pieces = step(pieces, last);
      const released = changesNothing ? chunk : write(pieces);
      return last && observers.length > 0 ? afterObservers(released) : released;
    },
  ]);
}

/** A long reply is read in slices, so that its pieces need little memory and other work can run. */
export const SLICE_LENGTH = 8192;
/** Reading JSON as pieces costs about this many times as much as reading it as prose. */
const PIECE_COST = 8;

/** Takes a whole reply through `pieceStep`, as a stream of its own with its own report. */
export async function checkAsPieces(
  { engine, context }: OutputStream,
  text: string,
  options: PieceStepOptions,
): Promise<string> {
  const stream = new OutputStream(engine, context);
  const gate = stream.gate(pieceStep(stream, options));
  let released = '';
  try {
    for (let at = 0; at < text.length; at += SLICE_LENGTH) {
      if (context.pacer.isDue) await context.pacer.pause(context.signal);
      const slice = text.slice(at, at + SLICE_LENGTH);
      context.pacer.count(slice.length * PIECE_COST);
      released += await gate.push(slice);
    }
    return released + (await gate.end());
  } finally {
    gate.cancel();
  }
}
