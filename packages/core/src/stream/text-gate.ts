import { createField } from '../json/document.js';
import { ROOT_PATH } from '../json/path.js';
import type { Engine, Run } from '../pipeline/engine.js';
import type { Gate } from './gate.js';
import { ReplyStream, streamModeOf } from './reply-stream.js';
import { wholeText } from './steps.js';

/** The output stage for a streamed text. */
export function openTextGate(engine: Engine, run: Run): Gate {
  const stream = new ReplyStream(engine, run);
  return stream.gate(
    stream.runners.some((runner) => streamModeOf(runner) === 'buffer')
      ? wholeText((value) => stream.check({ value }))
      : stream.guard(createField('', ROOT_PATH)),
  );
}
