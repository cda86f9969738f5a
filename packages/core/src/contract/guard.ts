import type { Conversation, Role, ToolDefinition } from './conversation.js';
import type { Vault } from './vault.js';

export type MaybePromise<T> = T | Promise<T>;

export const STAGES = ['input', 'output', 'tool', 'toolResult'] as const;
export type Stage = (typeof STAGES)[number];

export type Metadata = Readonly<Record<string, unknown>>;

export interface GuardInput {
  readonly text: string;
  readonly stage: Stage;
  readonly toolName?: string;
  /** For a tool's result: the arguments that the tool was called with, if they are known. */
  readonly toolArgs?: unknown;
  /** Where the text sits in a JSON value, such as `$.rows[0].note`. `$` for plain text. */
  readonly path?: string;
  /** The nearest JSON key above the text. */
  readonly key?: string;
  /** The name that a sibling field or a column header gives to a JSON value. */
  readonly label?: string;
  /** Set when the text is a JSON key or a JSON number rather than a string value. */
  readonly part?: 'key' | 'number';
  /** Who wrote the text, when it comes from a conversation. */
  readonly role?: Role;
  /** The text describes a tool or a server, so it addresses the model by design. */
  readonly isDefinition?: boolean;
  /** The user's latest message as the model saw it, when a reply is being checked. */
  readonly prompt?: string;
  /** The messages before this text. Given only to a guard that sets `readsConversation`. */
  readonly conversation?: Conversation;
  readonly metadata?: Metadata;
  /** Aborts when the caller gives up or the guard runs out of time. */
  readonly signal?: AbortSignal;
  /** Given to reversible guards only. */
  readonly vault?: Vault;
}

/** What one conversation has done so far. Keep one per conversation: `{ toolsRead: new Set() }`. */
export interface ToolScope {
  /** The tools whose results the conversation has read; `""` for one that has no known name. */
  readonly toolsRead: Set<string>;
}

export interface ToolCallInput {
  readonly toolName: string;
  /** The group or server that the tool belongs to, if the host has those. */
  readonly namespace?: string;
  /** The arguments as the tool would receive them. */
  readonly args: unknown;
  readonly callId?: string;
  /** An adapter checks a call in the model's `reply`, or when the `tool` is about to run, or both. */
  readonly checkedAt?: 'reply' | 'tool';
  readonly scope?: ToolScope;
  readonly metadata?: Metadata;
  readonly signal?: AbortSignal;
  /** The messages before this call. Given only to a guard that sets `readsConversation`. */
  readonly conversation?: Conversation;
  /** What the host knows about its tools. Given with `conversation`. */
  readonly tools?: readonly ToolDefinition[];
  /** The values behind the conversation's placeholders. Given with `conversation`. */
  readonly vault?: Vault;
}

export interface Category {
  name: string;
  description?: string;
  triggered?: boolean;
  score?: number;
  /** An integer on the backend's own scale. */
  severity?: number;
}

/** UTF-16 offsets into the text the guard saw; `end` is exclusive. */
export interface Span {
  start: number;
  end: number;
  label?: string;
  score?: number;
  /** Filled only with `includeMatchedText: true`. */
  text?: string;
}

export interface Usage {
  modelId?: string;
  latencyMs?: number;
  promptTokens?: number;
  completionTokens?: number;
}

export interface GuardOutput {
  /** Nothing objectionable was found. */
  valid: boolean;
  explanation?: string;
  /** Risk, from 0 to 1. */
  score?: number;
  categories?: Category[];
  spans?: Span[];
  /** The repaired text; `""` is a real value. With `valid: true` it is a plain rewrite. */
  modifiedText?: string;
  /** The backend's own advice. It is not enforced. */
  action?: string;
  extra?: Record<string, unknown>;
  /** The backend's reply. It may quote the text. */
  raw?: unknown;
  usage?: Usage;
}

export const ON_FAIL_NAMES = [
  'block',
  'fix',
  'filter',
  'refrain',
  'noop',
  'exception',
  'reask',
  'fix_reask',
] as const;

export type OnFail =
  (typeof ON_FAIL_NAMES)[number] | ((text: string, output: GuardOutput) => MaybePromise<string>);

/** Settings that a pipeline gives all its guards and that each guard may override. */
export interface SharedPolicy {
  /** What follows when a guard throws, times out or answers nonsense. Default `'block'`. */
  readonly onError?: 'block' | 'allow';
  /** `'observe'` changes nothing and reports what would have happened. */
  readonly mode?: 'enforce' | 'observe';
  /** How long one asynchronous check may take. Default 30,000. */
  readonly timeoutMs?: number;
  /** How often the model may be asked again in one call. Default 1. */
  readonly maxReasks?: number;
  /** Fills `spans[].text` in results. Reasons, errors and events never hold it. */
  readonly includeMatchedText?: boolean;
}

/** The options every guard takes. */
export interface GuardOptions extends SharedPolicy {
  /** The name shown in results and events. */
  readonly name?: string;
  /** What follows a finding. */
  readonly onFail?: OnFail;
  /** For a guard that cannot stream exactly: hold the whole reply, or check it by sentences. */
  readonly stream?: 'buffer' | 'sentence';
  /** Checks the calls and results of these tools only. Names may be globs, with `*` and `?`. */
  readonly onlyTools?: readonly string[];
  /** Leaves the calls and results of these tools alone. */
  readonly exceptTools?: readonly string[];
  /** Leaves a call and its result alone if it names only these local files, such as `AGENTS.md`. */
  readonly exceptFiles?: readonly string[];
  /** With `false`, the pipeline keeps no message for this guard, and checks a resent history again. */
  readonly rememberHistory?: boolean;
}

export interface Guard extends GuardOptions {
  readonly name: string;
  validate(input: GuardInput): MaybePromise<GuardOutput>;
  /** Checks many texts at once; answers in the same order. Preferred to `validate` if present. */
  validateBatch?(inputs: readonly GuardInput[]): MaybePromise<GuardOutput[]>;
  /** Judges a tool call as a whole. At the tool stage it runs once, in place of `validate`. */
  validateCall?(call: ToolCallInput): MaybePromise<GuardOutput>;
  /** The only stages where it works. A pipeline that puts it elsewhere fails at creation. */
  readonly stages?: readonly Stage[];
  /** Asks for `input.conversation`, at every stage or at those listed. */
  readonly readsConversation?: boolean | readonly Stage[];
  /** Set by a guard that swaps values for placeholders through `input.vault`. */
  readonly reversible?: { readonly restoreInTools: readonly string[] };
}
