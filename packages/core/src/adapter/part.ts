import type { Role } from '../contract/conversation.js';

/**
 * One thing in a message or a reply that guards should see. An adapter describes its host's
 * messages as parts, and the exchange edits them through `replace` and `remove`.
 */
export interface Part {
  /**
   * - `text`: words, or a JSON value that is the answer.
   * - `reasoning`: the model's thinking.
   * - `citation`: what is shown of a source. It is kept whole or removed, and never blocks a reply.
   * - `toolCall` and `toolResult`: a call's arguments, and what came back.
   */
  readonly kind: 'text' | 'reasoning' | 'citation' | 'toolCall' | 'toolResult';
  /** A string or a JSON value. It is `undefined` for a result that cannot be read. */
  readonly value: unknown;
  /** Absent or `""` if the host does not say. A result then takes it from the call with its id. */
  readonly toolName?: string;
  readonly callId?: string;
  /** For a call: the group or server that its tool belongs to, if the host has those. */
  readonly namespace?: string;
  /** The provider ran this tool itself, so the call has already happened. */
  readonly isProviderRun?: boolean;
  /** The provider accepts this part back only as it wrote it. In a history, an edit removes it. */
  readonly isSigned?: boolean;
  /**
   * Called only if the value must change. If `isWithheld`, the value was blocked, and the new one is
   * a note or, for a call in a history, empty arguments in the form that they had.
   */
  replace(value: unknown, isWithheld: boolean): void;
  /** Takes the part out. If a reply's part must go and has no `remove`, the reply is blocked. */
  remove?(): void;
}

/** A host's message, described as parts. */
export interface HistoryMessage {
  /** Developer messages are `system`. A message that only carries tool results is `tool`. */
  readonly role: Role;
  readonly parts: readonly Part[];
}

const READS_THE_WEB = /web|browse|fetch|url_?context|^(?:google|x)_?search/i;

/**
 * The names under which a part counts as read, for `toolPolicy`. A provider's web tools go by many
 * names and always bring in strangers' words, so they also count as a tool of unknown name.
 */
export function toolsReadBy({ kind, isProviderRun }: Part, toolName: string): string[] {
  if (kind !== 'toolResult' && !(kind === 'toolCall' && isProviderRun)) return [];
  return isProviderRun && READS_THE_WEB.test(toolName) ? [toolName, ''] : [toolName];
}
