import type { Engine, Run, Runner } from '../pipeline/engine.js';
import { chain, type Gate, type Step } from './gate.js';
import { OutputStream } from './output-stream.js';
import { restorePlaceholders } from './restore-placeholders.js';
import { sentenceGroups, tap, wholeCharacters, wholeText } from './steps.js';
import { hasStreamMode, streamModeOf } from './stream-mode.js';

/** The step that takes plain text through one guard, which must not need the whole reply. */
export function textStep(stream: OutputStream, runner: Runner): Step {
  const mode = streamModeOf(runner);
  if (mode === 'exact') {
    const scan = stream.openScan(runner);
    return (chunk, last) => scan.push(chunk, last);
  }
  const check = (value: string) => stream.check({ value, keepsPlaceholders: true }, [runner]);
  return mode === 'tap' ? tap(check) : sentenceGroups(check);
}

/** The output stage for a stream that is read as plain text, whatever it holds. */
export function openTextGate(engine: Engine, run: Run): Gate {
  const stream = new OutputStream(engine, run);
  const { runners, vault } = stream;
  if (hasStreamMode(runners, 'buffer')) {
    return stream.gate(wholeText((value) => stream.check({ value })));
  }
  return stream.gate(
    chain([
      wholeCharacters(),
      ...runners.map((runner) => textStep(stream, runner)),
      ...(vault ? [restorePlaceholders(vault)] : []),
    ]),
  );
}
