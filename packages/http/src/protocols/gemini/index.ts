import type { Protocol } from '../protocol.js';
import { geminiCalls } from './calls.js';
import { googleError } from './errors.js';
import { emptiedReply, isReply, REPLY } from './reply.js';
import { requestLayout } from './request.js';
import { GeminiEventGuard } from './stream.js';

/** Gemini's `generateContent` and `streamGenerateContent`, on the Gemini API and on Vertex AI. */
export const gemini: Protocol = {
  name: 'gemini',
  requestLayout,
  calls: geminiCalls,
  reply: { matches: isReply, shape: REPLY, emptied: emptiedReply },
  stream: { matches: isReply, guard: (session) => new GeminiEventGuard(session), mayBeArray: true },
  errors: { clientHeaders: ['x-goog-api-client', 'x-goog-api-key'], body: googleError },
};
