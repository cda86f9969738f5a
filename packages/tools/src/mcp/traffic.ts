import type { Refusal } from '@banister/core';
import {
  type Checked,
  isRecord,
  type Layout,
  mcpResultLayout,
  ToolRun,
  toolNote,
  valueOrThrow,
  verbatim,
} from '@banister/core/adapter';
import { LISTED_BY, type Listing } from './listing.js';
import type { GuardMcpOptions } from './options.js';
import { withSchemaNote } from './output-schema.js';
import { guardPrompt } from './prompts.js';

interface CallParams {
  readonly name: string;
  readonly arguments?: unknown;
}

/** A client's request that may go to the server, with the guards for what comes back. */
export interface ClearedRequest {
  readonly params: unknown;
  /** A block that the result has no way to express throws. */
  guardResult(result: unknown): Promise<unknown>;
  /** Gives the error to report in place of the server's. */
  guardError(error: unknown): Promise<unknown>;
}

const HANDSHAKES: ReadonlySet<string> = new Set(['initialize', 'server/discover']);

/** With `isError`, a client does not hold the result to the tool's output schema. */
export const errorResult = (refusal: Refusal) => ({
  content: [{ type: 'text', text: toolNote(refusal) }],
  isError: true,
});

/** The rules for a client's requests and for the server's answers, whatever carries them. */
export class Traffic {
  readonly #options: GuardMcpOptions;
  readonly #listing: Listing;
  readonly #isBeforeValidation: boolean;

  /** `isBeforeValidation`: the client has yet to hold results to the tools' output schemas. */
  constructor(options: GuardMcpOptions, listing: Listing, isBeforeValidation = false) {
    this.#options = options;
    this.#listing = listing;
    this.#isBeforeValidation = isBeforeValidation;
  }

  /** Checks a request. Only a tool call can be refused. */
  async clear(
    method: string,
    params: unknown,
    signal?: AbortSignal,
  ): Promise<Checked<ClearedRequest>> {
    if (method === 'tools/call') return this.#clearCall((params ?? {}) as CallParams, signal);
    const { pipeline, metadata, onEvent } = this.#options;
    // Without the scope: a client's probe for a method that is missing must not count as reading.
    const errors = new ToolRun(method, { pipeline, metadata, onEvent, signal });
    const guardResult = (result: unknown) => this.#guardAnswer(method, result, signal);
    return { value: { params, guardResult, guardError: (error) => errors.guardError(error) } };
  }

  /** A whole request, for a caller that waits for its answer. */
  async request(
    method: string,
    params: unknown,
    send: (params: unknown) => unknown,
    signal?: AbortSignal,
  ): Promise<unknown> {
    const checked = await this.clear(method, params, signal);
    if (checked.refusal) return errorResult(checked.refusal);
    const request = checked.value;
    let result: unknown;
    try {
      result = await send(request.params);
    } catch (error) {
      throw await request.guardError(error);
    }
    return request.guardResult(result);
  }

  /** A request that is answered with a stream of task messages. */
  async *stream(
    method: string,
    params: unknown,
    send: (params: unknown) => unknown,
    signal?: AbortSignal,
  ): AsyncGenerator<unknown> {
    const checked = await this.clear(method, params, signal);
    if (checked.refusal) return yield { type: 'result', result: errorResult(checked.refusal) };
    const request = checked.value;
    for await (const message of send(request.params) as AsyncIterable<Record<string, unknown>>) {
      const { result, error, task } = message;
      if (result) yield { ...message, result: await request.guardResult(result) };
      else if (error) yield { ...message, error: await request.guardError(error) };
      else if (isRecord(task) && task.statusMessage) {
        const status = await this.#openRun('', signal).checkResult(task.statusMessage);
        const statusMessage = status.refusal ? toolNote(status.refusal) : status.value;
        yield { ...message, task: { ...task, statusMessage } };
      } else yield message;
    }
  }

  #openRun(toolName: string, signal?: AbortSignal): ToolRun {
    const tools = [...this.#listing.tools.offered.values()];
    return new ToolRun(toolName, { ...this.#options, signal, tools });
  }

  async #clearCall(params: CallParams, signal?: AbortSignal): Promise<Checked<ClearedRequest>> {
    const { offered, withheld } = this.#listing.tools;
    const name = String(params.name ?? '');
    const refusal = withheld.get(name);
    if (refusal) return { refusal: { ...refusal, stage: 'tool' } };
    const run = this.#openRun(name, signal);
    const args = params.arguments ?? {};
    const checked = await run.checkArguments(args);
    if (checked.refusal) return checked;
    const schema = this.#isBeforeValidation ? offered.get(name)?.outputSchema : undefined;
    return {
      value: {
        params: checked.value === args ? params : { ...params, arguments: checked.value },
        guardResult: async (result) =>
          withSchemaNote(result, await guardToolResult(run, result), schema, run.findings),
        guardError: (error) => run.guardError(error),
      },
    };
  }

  async #guardAnswer(method: string, result: unknown, signal?: AbortSignal): Promise<unknown> {
    const read = (name: string, layout: Layout) =>
      this.#openRun(name, signal).guardOutcome(() => result, layout);
    if (LISTED_BY.has(method)) return this.#listing.screenPage(method, result, signal);
    if (HANDSHAKES.has(method)) return this.#screenHandshake(result);
    if (method === 'resources/read') return read(method, mcpResultLayout);
    if (method === 'prompts/get') {
      this.#options.scope?.toolsRead.add(method);
      return guardPrompt(result, { ...this.#options, signal });
    }
    // A task's result does not say which tool it is from.
    if (method === 'tasks/result') return guardToolResult(this.#openRun('', signal), result);
    if (method.startsWith('tasks/')) return read('', verbatim);
    return valueOrThrow(await this.#listing.screenText(method, result, signal));
  }

  async #screenHandshake(result: unknown): Promise<unknown> {
    if (!isRecord(result) || typeof result.instructions !== 'string') return result;
    const { instructions: source, ...others } = result;
    const instructions = await this.#listing.screenInstructions(source);
    return instructions === undefined ? others : { ...result, instructions };
  }
}

async function guardToolResult(run: ToolRun, result: unknown): Promise<unknown> {
  const checked = await run.checkResult(result, mcpResultLayout);
  return checked.refusal ? errorResult(checked.refusal) : checked.value;
}
