import type { Conversation, Message, Role } from '../contract/conversation.js';
import { track, viewOf } from './conversation-view.js';
import { type Part, toolsReadBy } from './part.js';

/** A message that a host shows to a tool. Its parts are only read, so they have no `replace`. */
export interface SeenMessage {
  readonly role: Role;
  readonly parts: readonly Omit<Part, 'replace' | 'remove'>[];
}

const UNKNOWN_RESULT: Message = { role: 'tool', toolName: '' };

/** A host's messages in the form that guards read. A result takes its name from its call. */
export function conversationOf(history: readonly SeenMessage[]): Conversation {
  const namesById = new Map<string | undefined, string | undefined>();
  return history.flatMap(({ role, parts }) => {
    const tracked = (parts as readonly Part[]).map((part) => {
      if (part.kind === 'toolCall' && part.callId) namesById.set(part.callId, part.toolName);
      return track(part, namesById.get(part.callId) || part.toolName || '');
    });
    const messages = viewOf({ role, parts: tracked });
    // A provider's web tool also counts as a tool of unknown name.
    const readsTheWeb = tracked.some(
      ({ part, toolName }) => toolsReadBy(part, toolName).length > 1,
    );
    return readsTheWeb ? [...messages, UNKNOWN_RESULT] : messages;
  });
}
