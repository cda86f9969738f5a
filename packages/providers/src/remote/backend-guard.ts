import type { Guard, GuardInput, GuardOptions, GuardOutput, Stage } from '@banister/core';
import { policyOf, withDeadline, withMatchedText } from '@banister/core/internal';
import { STORE_WAIT_MS } from '../cache/shared-store.js';
import { type Ask, VerdictCache } from '../cache/verdict-cache.js';
import type { TimeBudget } from '../http/retry.js';
import { decisiveOptions, type RemoteSettings } from './options.js';

/** A guard that asks a service or a model. */
export interface RemoteGuard extends Guard {
  validate(input: GuardInput): Promise<GuardOutput>;
  validateBatch(inputs: readonly GuardInput[]): Promise<GuardOutput[]>;
}

/** All that a backend may know besides the texts, so that the cache key cannot miss any of it. */
export interface CheckContext {
  readonly stage: Stage;
  readonly prompt?: string;
}

/** Gives a verdict on each of some texts, none of them blank. */
export type CheckAll = (
  texts: readonly string[],
  context: CheckContext,
  budget: TimeBudget,
) => Promise<GuardOutput[]>;

export interface Backend {
  readonly defaults: GuardOptions & { name: string };
  /** Whether a reply is judged together with the prompt that it answers. */
  readonly sendsPrompt?: boolean;
  readonly checkAll: CheckAll;
}

// The engine waits this much longer than the guard, so that the guard's own deadline comes first.
const ENGINE_MARGIN_MS = 2 * STORE_WAIT_MS + 1000;

interface Group {
  readonly context: CheckContext;
  readonly verdicts: Map<string, GuardOutput | undefined>;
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

/** Servers refuse half a character. Its stand-in has the same length, so offsets hold. */
const wellFormed = (text: string) => text.replace(/\p{Surrogate}/gu, '\uFFFD');

function present(verdict: GuardOutput, input: GuardInput, includeText: boolean): GuardOutput {
  // The engine applies no plain rewrite to a JSON key or number, so there it must be a finding.
  const isIgnored = input.part !== undefined && verdict.modifiedText !== undefined;
  const output = { ...verdict, valid: verdict.valid && !isIgnored };
  return withMatchedText(output, input.text, includeText);
}

/** Makes a guard of a backend: one question for each distinct text, a cache and a deadline. */
export function backendGuard(settings: RemoteSettings, backend: Backend): RemoteGuard {
  const { timeoutMs, cache: store, includeMatchedText = false } = settings;
  const identity = [backend.defaults.name, decisiveOptions(settings)];
  const cache = store && new VerdictCache(store === true ? undefined : store, settings.cacheTtlMs);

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

  async function settle({ context, verdicts }: Group, signal: AbortSignal): Promise<void> {
    const texts = [...verdicts.keys()];
    if (texts.length === 0) return;
    const ask = asker(context);
    const outputs = await (cache
      ? cache.verdicts([identity, context], texts, ask, signal)
      : ask(texts, signal));
    for (const [index, text] of texts.entries()) verdicts.set(text, outputs[index]);
  }

  async function validateBatch(inputs: readonly GuardInput[]): Promise<GuardOutput[]> {
    const groups: Group[] = [];
    const questions = inputs.map((input) => {
      const { text, stage } = input;
      const prompt = backend.sendsPrompt && stage === 'output' ? input.prompt : undefined;
      let group = groups.find(
        ({ context }) => context.stage === stage && context.prompt === prompt,
      );
      if (!group) {
        group = { context: { stage, prompt }, verdicts: new Map() };
        groups.push(group);
      }
      const isBlank = text.trim() === '';
      if (!isBlank) group.verdicts.set(text, undefined);
      return { input, group, isBlank };
    });
    await within(Infinity, inputs[0]?.signal, (signal) =>
      Promise.all(groups.map((group) => settle(group, signal))),
    );
    return questions.map(({ input, group, isBlank }) =>
      isBlank
        ? { valid: true }
        : present(group.verdicts.get(input.text) as GuardOutput, input, includeMatchedText),
    );
  }

  return {
    ...policyOf(settings, backend.defaults),
    timeoutMs: timeoutMs + ENGINE_MARGIN_MS,
    rememberHistory: false,
    validate: async (input) => (await validateBatch([input]))[0] as GuardOutput,
    validateBatch,
  };
}
