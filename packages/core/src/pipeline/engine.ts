import { z } from 'zod';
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
import { localTraits, type Scan } from '../contract/scan.js';
import type { Limits } from '../json/document.js';
import { DEPTH_CEILING } from '../json/lossless.js';
import { matchesGlob } from '../support/glob.js';
import { VerdictMemory } from './memory.js';
import { createTelemetry, type Meter, type Telemetry, type Tracer } from './telemetry.js';
import type { GuardContext, GuardEvent, Pipeline, PipelineOptions } from './types.js';

/** A guard in its place in a pipeline, with its policy resolved. */
export interface Runner {
  readonly guard: Guard;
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
  readonly memory: VerdictMemory | undefined;
}

/** What stands behind a `Pipeline`. */
export interface Engine {
  readonly stages: Readonly<Record<Stage, readonly Runner[]>>;
  readonly limits: Limits;
  readonly maxReasks: number;
  /** The pipeline is in observe mode, and no guard overrides that. */
  readonly observes: boolean;
  readonly usesVault: boolean;
  readonly onEvent: ((event: GuardEvent) => void) | undefined;
  readonly telemetry: Telemetry | undefined;
  restoresIn(toolName: string): boolean;
}

/** The context of one check. */
export interface Run extends GuardContext {
  /** Collects the decisions that were neither a pass nor a plain rewrite. */
  readonly findings?: GuardEvent[];
}

export const limitsOption = optionsObject({
  maxChars: z.int().positive().default(4_000_000).describe('The most characters in one value'),
  maxDepth: z.int().positive().max(DEPTH_CEILING).default(128).describe('The deepest JSON nesting'),
}).prefault({});

const stageOption = (stage: Stage) =>
  z
    .array(
      guardOption.refine((guard) => guard?.stages?.includes(stage) ?? true, {
        error: ({ input }) => {
          const { name, stages } = input as Guard;
          return `${name} works only at these stages: ${stages?.join(', ')}`;
        },
      }),
      'expected a list of guards',
    )
    .default([]);

export const hookShape = {
  onEvent: functionOption<(event: GuardEvent) => void>().optional(),
  tracer: objectOption<Tracer>('startActiveSpan', 'an OpenTelemetry tracer').optional(),
  meter: objectOption<Meter>('createCounter', 'an OpenTelemetry meter').optional(),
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

function createRunner(guard: Guard, shared: SharedPolicy): Runner {
  const local = localTraits(guard);
  const observes = (guard.mode ?? shared.mode) === 'observe';
  const remembers = !local && !guard.reversible && guard.rememberHistory !== false;
  return {
    guard,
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
    memory: remembers ? new VerdictMemory() : undefined,
  };
}

export function createEngine(given: PipelineOptions | undefined): Engine {
  const options = parseOptions('createPipeline', pipelineOptions, given);
  const stages = Object.fromEntries(
    STAGES.map((stage) => [stage, options[stage].map((guard) => createRunner(guard, options))]),
  ) as Record<Stage, Runner[]>;
  const runners = Object.values(stages).flat();
  const reversible = runners.filter(({ usesVault }) => usesVault);
  const restoreIn = reversible.flatMap(({ guard }) => guard.reversible?.restoreInTools ?? []);
  return {
    stages,
    limits: options.limits,
    maxReasks: options.maxReasks ?? 1,
    observes: options.mode === 'observe' && runners.every(({ observes }) => observes),
    usesVault: reversible.length > 0,
    onEvent: options.onEvent,
    telemetry: createTelemetry(options),
    restoresIn: (toolName) => restoreIn.some((pattern) => matchesGlob(pattern, toolName)),
  };
}

export const ENGINE = Symbol.for('banister.engine');

export function engineOf(pipeline: Pipeline): Engine | undefined {
  return (pipeline as { [ENGINE]?: Engine } | null)?.[ENGINE];
}
