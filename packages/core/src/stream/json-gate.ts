import type { Engine, Run } from '../pipeline/engine.js';
import type { Gate } from './gate.js';
import { jsonStep, type SyncStep } from './json-step.js';
import { ReplyStream, streamModeOf } from './reply-stream.js';
import { tap, wholeText } from './steps.js';

/** The output stage for streamed JSON. What comes out is JSON too. */
export function openJsonGate(engine: Engine, run: Run): Gate {
  const stream = new ReplyStream(engine, run);
  const checkWhole = (value: string) => stream.check({ value, isJsonText: true });
  const { runners } = stream;
  const changesNothing =
    runners.every(({ observes }) => observes) && (engine.observes || !run.vault);
  if (changesNothing) return stream.gate(tap(checkWhole));
  // A costly guard gets all the strings in one batch, rather than a call for each.
  if (runners.some((runner) => streamModeOf(runner) !== 'exact')) {
    return stream.gate(wholeText(checkWhole));
  }
  return stream.gate(jsonStep((field) => stream.guard(field) as SyncStep, engine.limits.maxDepth));
}
