import type { ConversationSource, ToolDefinition } from '../contract/conversation.js';
import type { GuardError, Refusal } from '../contract/errors.js';
import type {
  Guard,
  GuardOutput,
  Metadata,
  SharedPolicy,
  Span,
  Stage,
  ToolScope,
  Usage,
} from '../contract/guard.js';
import type { Vault } from '../contract/vault.js';
import type { Limits } from '../json/document.js';
import type { Meter, Tracer } from './telemetry.js';

/** What followed from a guard's output. If the guard only observes, it is what would have followed. */
export type Outcome = 'pass' | 'rewrite' | 'fix' | 'filter' | 'noop' | 'error' | Refusal['policy'];

interface DecisionFields {
  guard: string;
  /** Where in the value, such as `$.rows[0].note`. A key that may be sensitive shows as `[*]`. */
  path: string;
  outcome: Outcome;
  /** The guard only observes, so the outcome was not applied. */
  observed?: true;
  /** The guard broke. */
  error?: GuardError;
}

export interface GuardResult extends GuardOutput, DecisionFields {}

/** One decision, without any of the text: safe to log. */
export interface GuardEvent extends DecisionFields {
  stage: Stage;
  toolName?: string;
  valid: boolean;
  reason?: string;
  score?: number;
  /** The names of the categories that were triggered. */
  categories?: string[];
  spans?: Omit<Span, 'text'>[];
  usage?: Usage;
  /** The guard's time. For texts checked together, an equal share of it. */
  durationMs?: number;
}

export type Verdict<T> = (
  | { allowed: true; value: T }
  | ({ allowed: false } & Omit<Refusal, 'stage'>)
) & {
  results: GuardResult[];
  /** Set, but not enumerable, when a reversible guard made a vault for this call. */
  readonly vault?: Vault;
};

export interface GuardContext {
  /** Handed to every guard. */
  readonly metadata?: Metadata;
  /** Aborting rejects the check with the signal's reason. */
  readonly signal?: AbortSignal;
  /** The conversation's vault, for reversible placeholders. */
  readonly vault?: Vault;
  /** The conversation's record of tools read, for `toolPolicy`. */
  readonly scope?: ToolScope;
  /** The message that a reply answers, for guards that compare the two. */
  readonly prompt?: string;
  /** The messages so far, for guards that read them, such as `dataFlow` and `promptLeak`. */
  readonly conversation?: ConversationSource;
  /** What is known about the tools, such as their MCP annotations. */
  readonly tools?: readonly ToolDefinition[];
  /** For `validateToolResult`: the arguments that the tool was called with. */
  readonly toolArgs?: unknown;
  /** Receives this call's decisions, after the pipeline's own listener. */
  readonly onEvent?: (event: GuardEvent) => void;
}

export interface PipelineOptions
  extends SharedPolicy,
    Partial<Readonly<Record<Stage, readonly Guard[]>>> {
  /** Receives every decision. */
  readonly onEvent?: (event: GuardEvent) => void;
  readonly limits?: Partial<Limits>;
  /** An OpenTelemetry tracer, for a span per stage and per guard. */
  readonly tracer?: Tracer;
  /** An OpenTelemetry meter, for counts and latency by guard and outcome. */
  readonly meter?: Meter;
}

/** Guarding a string gives a string, but not the same literal. */
export type Guarded<T> = T extends string ? string : T;

export interface Pipeline {
  /** Checks a string or a JSON value on its way to the model. */
  validateInput<T>(value: T, context?: GuardContext): Promise<Verdict<Guarded<T>>>;
  /** Checks a string or a JSON value that the model wrote. */
  validateOutput<T>(value: T, context?: GuardContext): Promise<Verdict<Guarded<T>>>;
  /** Checks a tool call before it runs. */
  validateTool<T>(name: string, args: T, context?: GuardContext): Promise<Verdict<Guarded<T>>>;
  /** Checks what a tool returned, before the model reads it. */
  validateToolResult<T>(
    name: string,
    result: T,
    context?: GuardContext,
  ): Promise<Verdict<Guarded<T>>>;
  /** Checks many values at one stage, each for itself, and answers in the same order. */
  validateBatch<T>(
    stage: 'input' | 'output',
    values: readonly T[],
    context?: GuardContext,
  ): Promise<Verdict<Guarded<T>>[]>;
  /** Guards a reply as it streams. A block throws `GuardrailBlockedError`. */
  guardStream(
    chunks: AsyncIterable<string> | Iterable<string>,
    context?: GuardContext,
  ): AsyncGenerator<string, void, undefined>;
}
