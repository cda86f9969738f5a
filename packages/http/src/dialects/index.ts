import { anthropic } from './anthropic.js';
import type { Dialect } from './dialect.js';
import { openaiChat } from './openai-chat.js';
import { openaiResponses } from './openai-responses.js';
import { uiMessages } from './ui-messages.js';

export const DIALECTS: readonly Dialect[] = [openaiChat, openaiResponses, anthropic, uiMessages];
