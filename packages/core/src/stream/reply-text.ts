// The output stage for the text of a model's reply, whole or streamed. JSON in it stays JSON.
import type { CheckContext, Engine, StageGuard } from '../pipeline/engine.js';
import { chain, type Gate, type Step } from './gate.js';
import { OutputStream } from './output-stream.js';
import { checkAsPieces, type PieceStepOptions, pieceStep } from './piece-step.js';
import { ReplyReader } from './reply-reader.js';
import { wholeText } from './steps.js';
import { hasStreamMode, streamModeOf } from './stream-mode.js';
import { textStep } from './text-gate.js';
import { checkWholeReply, holdsJson, observeReply } from './whole-reply.js';

function optionsFor(
  stream: OutputStream,
  guards: readonly StageGuard[],
  wantsJson: boolean,
): PieceStepOptions {
  const observe = (guard: StageGuard, text: string) => observeReply(stream, guard, text, wantsJson);
  return { guards, wantsJson, observe };
}

/** Guards that check by sentences get plain text. The guards between them get pieces. */
function flowingStep(stream: OutputStream, wantsJson: boolean): Step {
  const steps: Step[] = [];
  let group: StageGuard[] = [];
  for (const guard of stream.guards) {
    if (streamModeOf(guard) !== 'sentences') {
      group.push(guard);
      continue;
    }
    steps.push(pieceStep(stream, optionsFor(stream, group, wantsJson)), textStep(stream, guard));
    group = [];
  }
  const last = pieceStep(stream, { ...optionsFor(stream, group, wantsJson), vault: stream.vault });
  return steps.length === 0 ? last : chain([...steps, last]);
}

/** JSON has no sentences, so a reply that starts as JSON is held whole for a guard that wants them. */
function heldIfJson(stream: OutputStream, wantsJson: boolean, held: Step): Step {
  const reader = new ReplyReader({ limits: stream.engine.limits, wantsJson, onLimit() {} });
  let start = '';
  let step: Step | undefined;
  return (chunk, last) => {
    if (step) return step(chunk, last);
    start += chunk;
    const first = reader.read(chunk, last).find(({ written }) => /\S/.test(written));
    if (!first) return last ? start : '';
    step = first.kind === 'prose' ? flowingStep(stream, wantsJson) : held;
    return step(start, last);
  };
}

/** Starts guarding a streamed text. What it releases joins to what `checkReplyText` gives. */
export function openReplyTextGate(engine: Engine, context: CheckContext, wantsJson: boolean): Gate {
  const stream = new OutputStream(engine, context);
  const held = wholeText(async (text) => text && checkReplyText(engine, context, text, wantsJson));
  if (hasStreamMode(stream.guards, 'buffer')) return stream.gate(held);
  if (hasStreamMode(stream.guards, 'sentences')) {
    return stream.gate(heldIfJson(stream, wantsJson, held));
  }
  // Nothing is started, and so nothing is reported, for a text that stays empty.
  let step: Step | undefined;
  return stream.gate((chunk, last) => {
    if (chunk !== '') step ??= flowingStep(stream, wantsJson);
    return step ? step(chunk, last) : '';
  });
}

/** Guards a whole text. A block throws. */
export function checkReplyText(
  engine: Engine,
  context: CheckContext,
  text: string,
  wantsJson: boolean,
): Promise<string> {
  const stream = new OutputStream(engine, context);
  const { guards, vault } = stream;
  if (text.length > engine.limits.maxChars || !holdsJson(stream, text, wantsJson)) {
    return stream.check({ value: text });
  }
  if (hasStreamMode(guards, 'buffer') || hasStreamMode(guards, 'sentences')) {
    return checkWholeReply(stream, text, wantsJson);
  }
  return checkAsPieces(stream, text, { ...optionsFor(stream, guards, wantsJson), vault });
}
