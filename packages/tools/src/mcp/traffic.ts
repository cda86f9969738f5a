import type { Refusal } from '@banister/core';
import {
  listLayout,
  mcpResultLayout,
  membersLayout,
  resourceLayout,
  structural,
} from '@banister/core/adapter';
import {
  type Checked,
  type ExchangeOptions,
  isRecord,
  ToolRun,
  toolNote,
  valueOrThrowNote,
} from '@banister/core/internal';
import type { Listing } from './listing.js';

export interface CallParams {
  readonly name: string;
  readonly arguments?: unknown;
}

export type Send = (params: CallParams) => unknown;

const readLayout = membersLayout({
  ...structural('resultType', 'cacheScope', 'ttlMs'),
  contents: listLayout(resourceLayout),
});

/** With `isError`, a client does not hold the result to the tool's output schema. */
const errorResult = (refusal: Refusal) => ({
  content: [{ type: 'text', text: toolNote(refusal) }],
  isError: true,
});

async function guardResult(run: ToolRun, result: unknown): Promise<unknown> {
  const checked = await run.checkResult(result, mcpResultLayout);
  return checked.refusal ? errorResult(checked.refusal) : checked.value;
}

async function guardTaskMessage(run: ToolRun, message: unknown): Promise<unknown> {
  if (!isRecord(message)) return message;
  const { result, error, task } = message;
  if (result) return { ...message, result: await guardResult(run, result) };
  if (error) return { ...message, error: await run.guardError(error) };
  if (!isRecord(task) || !task.statusMessage) return message;
  const status = await run.checkResult(task.statusMessage);
  const statusMessage = status.refusal ? toolNote(status.refusal) : status.value;
  return { ...message, task: { ...task, statusMessage } };
}

/** Tool calls and results on their way between a client's caller and its server. */
export class Traffic {
  readonly #options: ExchangeOptions;
  readonly #listing: Listing;

  constructor(options: ExchangeOptions, listing: Listing) {
    this.#options = options;
    this.#listing = listing;
  }

  async call(params: CallParams, send: Send, signal?: AbortSignal): Promise<unknown> {
    const run = this.#open(params.name, signal);
    const checked = await this.#clear(run, params);
    if (checked.refusal) return errorResult(checked.refusal);
    return guardResult(run, await run.attempt(() => send(checked.value)));
  }

  /** A call that answers with a stream of task messages. */
  async *stream(params: CallParams, send: Send, signal?: AbortSignal): AsyncGenerator<unknown> {
    const run = this.#open(params.name, signal);
    const checked = await this.#clear(run, params);
    if (checked.refusal) return yield { type: 'result', result: errorResult(checked.refusal) };
    for await (const message of send(checked.value) as AsyncIterable<unknown>) {
      yield await guardTaskMessage(run, message);
    }
  }

  /** A task's result does not say which tool it is from. */
  async taskResult(send: () => unknown, signal?: AbortSignal): Promise<unknown> {
    const run = this.#open('', signal);
    return guardResult(run, await run.attempt(send));
  }

  /** A resource has no error form, so a block throws. */
  async resource(send: () => unknown, signal?: AbortSignal): Promise<unknown> {
    const run = this.#open('resources/read', signal);
    return valueOrThrowNote(await run.checkResult(await run.attempt(send), readLayout));
  }

  #open(toolName: string, signal?: AbortSignal): ToolRun {
    return new ToolRun(toolName, { ...this.#options, signal });
  }

  async #clear(run: ToolRun, params: CallParams): Promise<Checked<CallParams>> {
    const withheld = this.#listing.withheld.get(params.name);
    if (withheld) return { refusal: { ...withheld, stage: 'tool' } };
    const args = params.arguments ?? {};
    const checked = await run.checkArguments(args);
    if (checked.refusal) return checked;
    return { value: checked.value === args ? params : { ...params, arguments: checked.value } };
  }
}
