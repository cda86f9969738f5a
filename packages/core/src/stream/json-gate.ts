import type { CheckContext, Engine } from '../pipeline/engine.js';
import type { Gate } from './gate.js';
import { openReplyTextGate } from './reply-text.js';

/** The output stage for a streamed reply for which JSON was asked. */
export const openJsonGate = (engine: Engine, context: CheckContext): Gate =>
  openReplyTextGate(engine, context, true);
