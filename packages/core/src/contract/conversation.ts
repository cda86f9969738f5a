export type Role = 'system' | 'user' | 'assistant' | 'tool';

/** A call that the model made. */
export interface ToolCall {
  readonly toolName: string;
  readonly args: unknown;
  readonly callId?: string;
}

interface MessageFields {
  /** The message before the guards changed it. It is not enumerable, so it is never serialised. */
  readonly original?: this;
}

/** Text from the app (`system`, which includes developer messages) or from its user. */
export interface TextMessage extends MessageFields {
  readonly role: 'system' | 'user';
  readonly text: string;
}

/** What the model wrote in one step. */
export interface AssistantMessage extends MessageFields {
  readonly role: 'assistant';
  readonly text?: string;
  readonly calls?: readonly ToolCall[];
}

/** What one tool returned. `result` is absent if it cannot be read, as with a picture. */
export interface ToolMessage extends MessageFields {
  readonly role: 'tool';
  /** `""` if the history does not say which tool it was. */
  readonly toolName: string;
  readonly result?: unknown;
  readonly callId?: string;
}

export type Message = TextMessage | AssistantMessage | ToolMessage;

/** The messages so far, oldest first, as the model saw them. */
export type Conversation = readonly Message[];

/** A conversation, or a function that is called only if a guard reads the conversation. */
export type ConversationSource = Conversation | (() => Conversation | undefined);

/** What the host knows about a tool. */
export interface ToolDefinition {
  readonly name: string;
  /** The hints that an MCP server gives about its tool. */
  readonly annotations?: {
    readonly readOnlyHint?: boolean;
    readonly destructiveHint?: boolean;
    readonly openWorldHint?: boolean;
  };
}

const ROLES: ReadonlySet<unknown> = new Set(['system', 'user', 'assistant', 'tool']);

function problemWith(message: Message | undefined): string | undefined {
  if (!message || !ROLES.has(message.role)) return 'needs the role system, user, assistant or tool';
  if (message.role === 'tool') {
    return typeof message.toolName === 'string' ? undefined : 'needs a toolName';
  }
  if ('content' in message) return 'has "content", where "text" is expected';
  if (message.role !== 'assistant') {
    return typeof message.text === 'string' ? undefined : 'needs a text';
  }
  const { calls = [] } = message;
  const areCalls =
    Array.isArray(calls) && calls.every((call) => typeof call?.toolName === 'string');
  return areCalls ? undefined : 'needs calls of the form { toolName, args }';
}

function checked(conversation: Conversation | undefined): Conversation | undefined {
  if (conversation === undefined) return undefined;
  if (!Array.isArray(conversation))
    throw new TypeError('conversation: expected a list of messages');
  for (const [index, message] of conversation.entries()) {
    const problem = problemWith(message);
    if (problem) throw new TypeError(`conversation: message ${index} ${problem}`);
  }
  return [...conversation];
}

/**
 * Gives a function that builds and validates the conversation on its first call only. The list is a
 * copy, because guards remember what they read under it and a caller may add to its own list later.
 */
export function lazyConversation(
  source: ConversationSource | undefined,
): () => Conversation | undefined {
  let known: { conversation: Conversation | undefined } | undefined;
  return () => {
    known ??= { conversation: checked(typeof source === 'function' ? source() : source) };
    return known.conversation;
  };
}

/** The texts that one side wrote, as they were before any guard changed them. */
export function textsBy(conversation: Conversation | undefined, role: 'system' | 'user'): string[] {
  return (conversation ?? []).flatMap((message) =>
    message.role === role ? [(message.original ?? message).text] : [],
  );
}
