// The output stage for the text of a model's reply, whole or streamed. JSON in it stays JSON.
import type { Engine, Run, Runner } from '../pipeline/engine.js';
import { chain, type Gate, type Step } from './gate.js';
import { OutputStream } from './output-stream.js';
import { checkAsPieces, type PieceStepOptions, pieceStep } from './piece-step.js';
import { mayHoldJson, ReplyReader } from './reply-reader.js';
import { wholeText } from './steps.js';
import { hasStreamMode, streamModeOf } from './stream-mode.js';
import { textStep } from './text-gate.js';
import { checkWholeReply, observeReply, sectionsOf } from './whole-reply.js';

function optionsFor(
  stream: OutputStream,
  runners: readonly Runner[],
  wantsJson: boolean,
): PieceStepOptions {
  const observe = (runner: Runner, text: string) => observeReply(stream, runner, text, wantsJson);
  return { runners, wantsJson, observe };
}

/** Guards that check by sentences get plain text. The guards between them get pieces. */
function flowingStep(stream: OutputStream, wantsJson: boolean): Step {
  const steps: Step[] = [];
  let group: Runner[] = [];
  for (const runner of stream.runners) {
    if (streamModeOf(runner) !== 'sentences') {
      group.push(runner);
      continue;
    }
    steps.push(pieceStep(stream, optionsFor(stream, group, wantsJson)), textStep(stream, runner));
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
export function openReplyTextGate(engine: Engine, run: Run, wantsJson: boolean): Gate {
  const stream = new OutputStream(engine, run);
  const held = wholeText(async (text) => text && checkReplyText(engine, run, text, wantsJson));
  if (hasStreamMode(stream.runners, 'buffer')) return stream.gate(held);
  if (hasStreamMode(stream.runners, 'sentences')) {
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
  run: Run,
  text: string,
  wantsJson: boolean,
): Promise<string> {
  const stream = new OutputStream(engine, run);
  const { runners, vault } = stream;
  const holdsJson =
    text.length <= engine.limits.maxChars &&
    mayHoldJson(text) &&
    sectionsOf(stream, text, wantsJson).some(({ isJson }) => isJson);
  if (!holdsJson) return stream.check({ value: text });
  if (hasStreamMode(runners, 'buffer') || hasStreamMode(runners, 'sentences')) {
    return checkWholeReply(stream, text, wantsJson);
  }
  return checkAsPieces(stream, text, { ...optionsFor(stream, runners, wantsJson), vault });
}
