import { isObject, stringOr } from '../../body/json.js';
import type { Protocol } from '../protocol.js';
import { content } from '../shared/content.js';
import { hasRole, messagesLayout } from '../shared/messages.js';
import { uiPartShape } from './parts.js';
import { UiEventGuard } from './stream.js';

/** The AI SDK's UI messages, which `useChat` sends and receives. */
export const uiMessages: Protocol = {
  name: 'ui-messages',
  // A client may send only its latest message, and leave the rest to the server's store.
  requestLayout(request) {
    const { message } = request;
    if (!isObject(message) || !hasRole(message) || !Array.isArray(message.parts)) return undefined;
    return { ...messagesLayout(request, 'message'), hasHiddenHistory: true };
  },
  partShape: uiPartShape,
  reply: {
    matches: ({ role, parts }) => role === 'assistant' && Array.isArray(parts),
    shape: { parts: content },
    emptied: ({ id, role }) => ({ id, role, parts: [] }),
  },
  stream: {
    header: 'x-vercel-ai-ui-message-stream',
    matches: ({ type, delta, toolCallId }) =>
      (/^(?:text|reasoning)-delta$/.test(stringOr(type)) && typeof delta === 'string') ||
      (stringOr(type).startsWith('tool-input-') && typeof toolCallId === 'string'),
    guard: (session) => new UiEventGuard(session),
  },
};
