import type { Json } from '../../body/json.js';

export const REFUSED = { stop_reason: 'refusal', stop_sequence: null };

const textEvents = (index: number, text: string): Json[] => [
  { type: 'content_block_start', index, content_block: { type: 'text', text: '' } },
  { type: 'content_block_delta', index, delta: { type: 'text_delta', text } },
  { type: 'content_block_stop', index },
];

/** The events that end a message as refused. Its words, if it has any, are the block at `index`. */
export const refusalEnding = (words: string, index: number, outputTokens: unknown): Json[] => [
  ...(words === '' ? [] : textEvents(index, words)),
  { type: 'message_delta', delta: REFUSED, usage: { output_tokens: outputTokens } },
  { type: 'message_stop' },
];
