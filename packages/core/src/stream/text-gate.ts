import type { CheckContext, Engine, StageGuard } from '../pipeline/engine.js';
import { chain, type Gate, type Step } from './gate.js';
import { OutputStream } from './output-stream.js';
import { restorePlaceholders } from './restore-placeholders.js';
import { sentenceGroups, tap, wholeCharacters, wholeText } from './steps.js';
import { hasStreamMode, streamModeOf } from './stream-mode.js';

/** The step that takes plain text through one guard, which must not need the whole reply. */
export function textStep(stream: OutputStream, guard: StageGuard): Step {
  const mode = streamModeOf(guard);
  if (mode === 'exact') {
    const scan = stream.openScan(guard);
    return (chunk, last) => scan.push(chunk, last);
  }
  const check = (value: string) => stream.check({ value, keepsPlaceholders: true }, [guard]);
  return mode === 'tap' ? tap(check) : sentenceGroups(check);
}

/** The output stage for a stream that is read as plain text, whatever it holds. */
export function openTextGate(engine: Engine, context: CheckContext): Gate {
  const stream = new OutputStream(engine, context);
  const { guards, vault } = stream;
  if (hasStreamMode(guards, 'buffer')) {
    return stream.gate(wholeText((value) => stream.check({ value })));
  }
  return stream.gate(
    chain([
      wholeCharacters(),
      ...guards.map((guard) => textStep(stream, guard)),
      ...(vault ? [restorePlaceholders(vault)] : []),
    ]),
  );
}
