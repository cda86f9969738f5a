import { isObject } from '../../body/json.js';
import type { Protocol } from '../protocol.js';
import { blockShape, MESSAGE } from './blocks.js';
import { anthropicCalls } from './calls.js';
import { REFUSED } from './refusal.js';
import { AnthropicEventGuard } from './stream.js';

/** Anthropic Messages. A request is a list of `messages`, and `partShape` reads its blocks. */
export const anthropic: Protocol = {
  name: 'anthropic',
  partShape: blockShape,
  calls: anthropicCalls,
  reply: {
    matches: (body) => body.type === 'message' && Array.isArray(body.content),
    shape: MESSAGE,
    emptied: ({ id, type, role, model, usage }) => ({
      ...{ id, type, role, model, usage },
      ...{ content: [], ...REFUSED },
    }),
  },
  stream: {
    matches: ({ type, message, content_block, delta }) =>
      (type === 'message_start' && isObject(message)) ||
      (type === 'content_block_start' && isObject(content_block)) ||
      (type === 'content_block_delta' && isObject(delta)),
    guard: (session) => new AnthropicEventGuard(session),
  },
};
