import { anthropic } from './anthropic/index.js';
import { gemini } from './gemini/index.js';
import { openaiChat } from './openai-chat/index.js';
import { openaiResponses } from './openai-responses/index.js';
import type { Protocol } from './protocol.js';
import { uiMessages } from './ui-messages/index.js';

/** Every protocol that is understood. The first one that matches a body or an event reads it. */
export const PROTOCOLS: readonly Protocol[] = [
  openaiChat,
  uiMessages,
  openaiResponses,
  anthropic,
  gemini,
];
