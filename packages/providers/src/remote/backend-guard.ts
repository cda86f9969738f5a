import type { Guard, GuardInput, GuardOptions, GuardOutput, Stage } from '@banister/core';
import { compact, policyOf, withDeadline, withMatchedText } from '@banister/core/internal';
import { type Ask, OutputCache } from '../cache/output-cache.js';
import { STORE_WAIT_MS } from '../cache/shared-store.js';
import type { TimeBudget } from '../http/retry.js';
import { decisiveOptions, type RemoteSettings } from './options.js';

/** A guard that asks a service or a model. */
export interface RemoteGuard extends Guard {
  validate(input: GuardInput): Promise<GuardOutput>;
  validateBatch(inputs: readonly GuardInput[]): Promise<GuardOutput[]>;
}

/** All that a backend is told besides the texts. All of it goes into the cache key. */
export interface CheckContext {
  readonly stage: Stage;
  readonly prompt?: string;
  /** What `Backend.backgroundFor` took from the conversation. */
  readonly background?: string;
}

/** Gives an output for each of some texts, in their order. None of the texts is blank. */
export type CheckAll = (
  texts: readonly string[],
  context: CheckContext,
  budget: TimeBudget,
) => Promise<GuardOutput[]>;

/** A service or a model, as `backendGuard` needs it. */
export interface Backend {
  readonly defaults: GuardOptions & { name: string };
  /** The only stages where the guard works. Default: all. */
  readonly stages?: readonly Stage[];
  /** Whether a reply is judged together with the prompt that it answers. */
  readonly sendsPrompt?: boolean;
  /** Picks what the backend needs from `input.conversation`, and gives it as JSON. */
  backgroundFor?(input: GuardInput): string;
  /** Picks the texts that pass without being checked. Blank texts always do. */
  skips?(input: GuardInput): boolean;
  readonly checkAll: CheckAll;
}

// The engine waits this much longer than the guard, so that the guard's own deadline comes first.
const ENGINE_MARGIN_MS = 2 * STORE_WAIT_MS + 1000;

/** The distinct texts of a batch that share a context, and their outputs once they are known. */
interface Group {
  readonly context: CheckContext;
  readonly outputs: Map<string, GuardOutput | undefined>;
}

/** Runs `work` in time, and stops the requests that it leaves open when one of them fails. */
async function within<T>(
  timeoutMs: number,
  signal: AbortSignal | undefined,
  work: (signal: AbortSignal) => Promise<T>,
): Promise<T> {
  const controller = new AbortController();
  try {
    return await withDeadline(() => work(controller.signal), timeoutMs, signal);
  } finally {
    controller.abort();
  }
}

/** Servers refuse half a surrogate pair. Its replacement has the same length, so offsets hold. */
const wellFormed = (text: string) => text.replace(/\p{Surrogate}/gu, '\uFFFD');

function fittedTo(input: GuardInput, output: GuardOutput, includeText: boolean): GuardOutput {
  // The engine applies no plain rewrite to a JSON key or number, so there it must be a finding.
  const isIgnored = input.part !== undefined && output.modifiedText !== undefined;
  return withMatchedText({ ...output, valid: output.valid && !isIgnored }, input.text, includeText);
}

/** Gives each input's group, or `undefined` for an input that needs no check. */
function groupInputs(inputs: readonly GuardInput[], backend: Backend): (Group | undefined)[] {
  const groups: Group[] = [];
  // The values of one JSON document have one background, which is costly to build.
  let previous: { input: GuardInput; background: string | undefined } | undefined;
  const SHARED = ['conversation', 'prompt', 'metadata', 'stage'] as const;

  return inputs.map((input) => {
    const { text, stage } = input;
    if (text.trim() === '' || backend.skips?.(input)) return undefined;
    if (!previous || SHARED.some((field) => previous?.input[field] !== input[field])) {
      previous = { input, background: backend.backgroundFor?.(input) };
    }
    const { background } = previous;
    const prompt = backend.sendsPrompt && stage === 'output' ? input.prompt : undefined;
    let group = groups.find(
      ({ context }) =>
        context.stage === stage && context.prompt === prompt && context.background === background,
    );
    if (!group) {
      group = { context: { stage, prompt, background }, outputs: new Map() };
      groups.push(group);
    }
    group.outputs.set(text, undefined);
    return group;
  });
}

/** Makes a guard of a backend: one question for each distinct text, a cache and a deadline. */
export function backendGuard(settings: RemoteSettings, backend: Backend): RemoteGuard {
  const { timeoutMs, cache: store, includeMatchedText = false } = settings;
  const identity = [backend.defaults.name, decisiveOptions(settings)];
  const cache = store && new OutputCache(store === true ? undefined : store, settings.cacheTtlMs);

  function asker(context: CheckContext): Ask {
    const sent = { ...context, prompt: context.prompt && wellFormed(context.prompt) };
    return async (texts, callerSignal) => {
      const started = performance.now();
      const outputs = await within(timeoutMs, callerSignal, (signal) =>
        backend.checkAll(texts.map(wellFormed), sent, { signal, endsAt: started + timeoutMs }),
      );
      const latencyMs = performance.now() - started;
      return outputs.map((output) => ({ ...output, usage: { ...output.usage, latencyMs } }));
    };
  }

  async function checkGroup({ context, outputs }: Group, signal: AbortSignal): Promise<void> {
    const texts = [...outputs.keys()];
    const ask = asker(context);
    const answers = await (cache
      ? cache.outputs([identity, context], texts, ask, signal)
      : ask(texts, signal));
    for (const [index, text] of texts.entries()) outputs.set(text, answers[index]);
  }

  async function validateBatch(inputs: readonly GuardInput[]): Promise<GuardOutput[]> {
    const groups = groupInputs(inputs, backend);
    await within(Infinity, inputs[0]?.signal, (signal) =>
      Promise.all(Array.from(new Set(groups), (group) => group && checkGroup(group, signal))),
    );
    return inputs.map((input, index) => {
      const group = groups[index];
      if (!group) return { valid: true };
      return fittedTo(input, group.outputs.get(input.text) as GuardOutput, includeMatchedText);
    });
  }

  return {
    ...policyOf(settings, backend.defaults),
    ...compact({ stages: backend.stages, readsConversation: backend.backgroundFor && true }),
    timeoutMs: timeoutMs + ENGINE_MARGIN_MS,
    rememberHistory: false,
    validate: async (input) => (await validateBatch([input]))[0] as GuardOutput,
    validateBatch,
  };
}
