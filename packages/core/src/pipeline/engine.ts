import * as z from 'zod/mini';
import { type Conversation, lazyConversation } from '../contract/conversation.js';
import { namesOnlyListedFiles } from '../contract/files.js';
import {
  type Guard,
  type GuardInput,
  type OnFail,
  type SharedPolicy,
  STAGES,
  type Stage,
} from '../contract/guard.js';
import {
  functionOption,
  guardOption,
  objectOption,
  optionsObject,
  parseOptions,
  sharedPolicyShape,
} from '../contract/options.js';
import { localTraits, type Scan, type WriteBack } from '../contract/scan.js';
import { optional, withDefault } from '../contract/schema.js';
import type { Limits } from '../json/document.js';
import { DEPTH_CEILING } from '../json/lossless.js';
import { matchesAnyGlob } from '../support/glob.js';
import { LocalMemory } from './local-memory.js';
import { Pacer } from './pacer.js';
import { type ConversationDigests, RemoteMemory } from './remote-memory.js';
import { createTelemetry, type Meter, type Telemetry, type Tracer } from './telemetry.js';
import type { GuardContext, GuardEvent, Pipeline, PipelineOptions } from './types.js';

/** A guard in its place in a pipeline, with its policy resolved. */
export interface StageGuard {
  /** The object that the user passed. */
  readonly definition: Guard;
  readonly name: string;
  readonly onFail: OnFail;
  readonly failOpen: boolean;
  readonly observes: boolean;
  readonly timeoutMs: number;
  readonly maxReasks: number | undefined;
  readonly includeMatchedText: boolean;
  readonly isLocal: boolean;
  readonly usesVault: boolean;
  readonly openScan: ((input: GuardInput) => Scan) | undefined;
  readonly writeBack: WriteBack | undefined;
  readonly passesEveryNumber: boolean;
  readonly readsConversation: boolean;
  /** Whether the guard leaves a tool's traffic alone. It is absent if the guard checks everything. */
  readonly skipsTool: ((toolName: string, args: () => unknown) => boolean) | undefined;
  /** What a guard that is not local has said about the messages of conversations. */
  readonly memory: RemoteMemory | undefined;
  /** What it says about the messages of conversations may be kept in the engine's `localMemory`. */
  readonly isRememberedLocally: boolean;
}

/** What stands behind a `Pipeline`. */
export interface Engine {
  readonly stages: Readonly<Record<Stage, readonly StageGuard[]>>;
  /** The guards that put placeholders into what the model reads, and watch for their return. */
  readonly writeBackGuards: readonly StageGuard[];
  readonly localMemory: LocalMemory;
  readonly limits: Limits;
  readonly maxReasks: number;
  /** The pipeline is in observe mode, and no guard overrides that. */
  readonly observes: boolean;
  readonly usesVault: boolean;
  readonly onEvent: ((event: GuardEvent) => void) | undefined;
  readonly telemetry: Telemetry | undefined;
  restoresIn(toolName: string): boolean;
}

/** What all the checks of one call share: the caller's context, and what the engine adds to it. */
export interface CheckContext extends Omit<GuardContext, 'conversation' | 'toolArgs'> {
  readonly conversation?: () => Conversation | undefined;
  /** Collects the guards that ask for another reply. */
  readonly reaskers?: StageGuard[];
  /** Collects the decisions that were neither a pass nor a plain rewrite. */
  readonly findings?: GuardEvent[];
  readonly pacer: Pacer;
  /** It lasts for one call only, because a caller may change a message between calls. */
  readonly digests: ConversationDigests;
}

export function checkContextOf(context: GuardContext): CheckContext {
  const { metadata, signal, vault, scope, prompt, onEvent, tools } = context;
  const conversation = context.conversation && lazyConversation(context.conversation);
  return {
    metadata,
    signal,
    vault,
    scope,
    prompt,
    onEvent,
    tools,
    conversation,
    pacer: new Pacer(),
    digests: {},
  };
}

const isToolStage = (stage: Stage) => stage === 'tool' || stage === 'toolResult';

export const limitsOption = z.prefault(
  optionsObject({
    maxChars: withDefault(
      z.int().check(z.positive()),
      4_000_000,
      'The most characters in one value',
    ),
    maxDepth: withDefault(
      z.int().check(z.positive(), z.maximum(DEPTH_CEILING)),
      128,
      'The deepest JSON nesting',
    ),
    maxValues: withDefault(
      z.int().check(z.positive()),
      1_000_000,
      'The most JSON values in one value',
    ),
  }),
  {},
);

const stageOption = (stage: Stage) =>
  withDefault(
    z.array(
      guardOption.check(
        z.refine((guard) => guard?.stages?.includes(stage) ?? true, {
          error: ({ input }) => {
            const { name, stages } = input as Guard;
            return `${name} works only at these stages: ${stages?.join(', ')}`;
          },
        }),
        z.refine(
          (guard) => !guard?.onlyTools || isToolStage(stage) || guard.stages?.includes('tool'),
          {
            error: 'onlyTools works only at the tool and toolResult stages',
          },
        ),
      ),
      'expected a list of guards',
    ),
    [],
  );

export const hookShape = {
  onEvent: optional(functionOption<(event: GuardEvent) => void>()),
  tracer: optional(objectOption<Tracer>('startActiveSpan', 'an OpenTelemetry tracer')),
  meter: optional(objectOption<Meter>('createCounter', 'an OpenTelemetry meter')),
};

const pipelineOptions = optionsObject({
  input: stageOption('input'),
  output: stageOption('output'),
  tool: stageOption('tool'),
  toolResult: stageOption('toolResult'),
  ...sharedPolicyShape,
  limits: limitsOption,
  ...hookShape,
});

const DEFAULT_TIMEOUT_MS = 30_000;

function toolFilterOf(guard: Guard, stage: Stage): StageGuard['skipsTool'] {
  const { onlyTools, exceptTools, exceptFiles } = guard;
  if (!isToolStage(stage) || !(onlyTools ?? exceptTools ?? exceptFiles)) return undefined;
  // A tool of unknown name may be any tool, so it is always checked.
  return (toolName, args) =>
    toolName !== '' &&
    ((onlyTools !== undefined && !matchesAnyGlob(onlyTools, toolName)) ||
      matchesAnyGlob(exceptTools, toolName) ||
      (exceptFiles !== undefined && namesOnlyListedFiles(exceptFiles, args())));
}

function createStageGuard(guard: Guard, stage: Stage, shared: SharedPolicy): StageGuard {
  const reads = guard.readsConversation ?? false;
  const readsConversation = typeof reads === 'boolean' ? reads : reads.includes(stage);
  const local = localTraits(guard);
  const observes = (guard.mode ?? shared.mode) === 'observe';
  const remembers = !local && !guard.reversible && guard.rememberHistory !== false;
  return {
    definition: guard,
    name: guard.name,
    onFail: guard.onFail ?? 'block',
    failOpen: (guard.onError ?? shared.onError) === 'allow',
    observes,
    timeoutMs: guard.timeoutMs ?? shared.timeoutMs ?? DEFAULT_TIMEOUT_MS,
    maxReasks: guard.maxReasks,
    includeMatchedText: guard.includeMatchedText ?? shared.includeMatchedText ?? false,
    isLocal: local !== undefined,
    usesVault: guard.reversible !== undefined && !observes,
    openScan: local?.openScan,
    writeBack: local?.writeBack,
    passesEveryNumber: local?.passesEveryNumber ?? false,
    readsConversation,
    skipsTool: toolFilterOf(guard, stage),
    memory: remembers ? new RemoteMemory() : undefined,
    isRememberedLocally: local !== undefined && guard.rememberHistory !== false,
  };
}

export function createEngine(given: PipelineOptions | undefined): Engine {
  const options = parseOptions('createPipeline', pipelineOptions, given);
  const stages = Object.fromEntries(
    STAGES.map((stage) => [
      stage,
      options[stage].map((guard) => createStageGuard(guard, stage, options)),
    ]),
  ) as Record<Stage, StageGuard[]>;
  const guards = Object.values(stages).flat();
  const reversible = guards.filter(({ usesVault }) => usesVault);
  const restoreIn = reversible.flatMap(
    ({ definition }) => definition.reversible?.restoreInTools ?? [],
  );
  return {
    stages,
    writeBackGuards: [...stages.toolResult, ...stages.input].filter(
      ({ writeBack, observes, onFail }) => writeBack && !observes && onFail === 'fix',
    ),
    localMemory: new LocalMemory(options.limits),
    limits: options.limits,
    maxReasks: options.maxReasks ?? 1,
    observes: options.mode === 'observe' && guards.every(({ observes }) => observes),
    usesVault: reversible.length > 0,
    onEvent: options.onEvent,
    telemetry: createTelemetry(options),
    restoresIn: (toolName) => matchesAnyGlob(restoreIn, toolName),
  };
}

const ENGINE = Symbol.for('banister.engine');

interface Binding {
  readonly engine: Engine;
  readonly methods: Pipeline;
}

/** Gives a pipeline that adapters can open with `engineOf`. */
export const withEngine = (methods: Pipeline, engine: Engine): Pipeline =>
  Object.assign({ [ENGINE]: { engine, methods } }, methods);

/** Adapters bypass a pipeline's methods, so one whose methods were replaced has no engine. */
export function engineOf(pipeline: Pipeline): Engine | undefined {
  const binding = (pipeline as { [ENGINE]?: Binding } | null)?.[ENGINE];
  if (!binding) return undefined;
  for (const name in binding.methods) {
    const method = name as keyof Pipeline;
    if (pipeline[method] !== binding.methods[method]) return undefined;
  }
  return binding.engine;
}
