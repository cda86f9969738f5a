import { type GuardEvent, GuardrailBlockedError, type Outcome, type Stage } from '@banister/core';
import {
  Exchange,
  nameOption,
  optionsObject,
  parseOptions,
  valueOrThrow,
} from '@banister/core/adapter';
import { type GuardToolOptions, LangChainToolRun } from '@banister/tools';
import { BaseCallbackHandler } from '@langchain/core/callbacks/base';
import type { Serialized } from '@langchain/core/load/serializable';
import { AIMessage, type BaseMessage, HumanMessage } from '@langchain/core/messages';
import type { ChatGeneration, LLMResult } from '@langchain/core/outputs';
import * as z from 'zod/mini';
import { requireCurrentCore } from './core-version.js';
import { Draft } from './messages/draft.js';
import { guardHistory } from './messages/history.js';
import { guardText } from './messages/reply.js';
import { commonShape } from './options.js';

export interface GuardCallbackOptions extends Omit<GuardToolOptions, 'vault'> {
  /** A callback cannot redact. What follows a finding that a guard would fix. Default `'report'`. */
  readonly onFix?: 'report' | 'block';
}

const { vault: _, ...callbackShape } = commonShape;
const callbackOptions = optionsObject({
  ...callbackShape,
  onFix: z._default(nameOption(['report', 'block']), 'report'),
});

const REPAIRS: readonly Outcome[] = ['fix', 'filter'];
const BLOCKS: readonly Outcome[] = ['block', 'refrain', 'exception', 'reask'];

/**
 * Reports or blocks at the start and end of model and tool runs. It changes nothing, and a stream
 * has been delivered before its end is checked: to redact, use `guardChatModel`.
 *
 * @example
 * await agent.invoke({ messages }, { callbacks: [new GuardCallbackHandler({ pipeline })] });
 */
export class GuardCallbackHandler extends BaseCallbackHandler {
  name = 'banister';
  readonly #options: GuardCallbackOptions;
  /** The tools that are running, by run id: the end of a run does not name its tool. */
  readonly #running = new Map<string, LangChainToolRun>();

  constructor(options?: GuardCallbackOptions) {
    // Given to the constructor, this also makes LangChain wait for the handler.
    super({ raiseError: true });
    requireCurrentCore('GuardCallbackHandler');
    this.#options = parseOptions('GuardCallbackHandler', callbackOptions, options);
  }

  override copy(): GuardCallbackHandler {
    return new GuardCallbackHandler(this.#options);
  }

  override async handleChatModelStart(_model: Serialized, conversations: BaseMessage[][]) {
    for (const messages of conversations) {
      // Past tool calls were judged when they started. A denied one must not end the run now.
      await this.#check((exchange) => guardHistory(exchange, messages), 'tool');
    }
  }

  override handleLLMStart(model: Serialized, prompts: string[]) {
    return this.handleChatModelStart(
      model,
      prompts.map((prompt) => [new HumanMessage(prompt)]),
    );
  }

  /** Tool calls are left to `handleToolStart`, so that each is judged once. */
  override async handleLLMEnd({ generations }: LLMResult) {
    for (const { text, message } of generations.flat().filter(Boolean) as ChatGeneration[]) {
      await this.#check((exchange) =>
        AIMessage.isInstance(message)
          ? exchange.checkReply(
              new Draft(message).parts.filter(
                ({ kind }) => kind === 'text' || kind === 'reasoning',
              ),
            )
          : guardText(exchange, text),
      );
    }
  }

  override async handleToolStart(
    tool: Serialized,
    input: unknown,
    runId: string,
    _parentRunId?: string,
    _tags?: string[],
    _metadata?: Record<string, unknown>,
    runName?: string,
    callId?: string,
  ) {
    const name = runName ?? tool.name ?? tool.id.at(-1) ?? '';
    const run = new LangChainToolRun(name, { ...this.#options, callId });
    valueOrThrow(await run.checkArguments(input));
    this.#throwAtFinding(run.findings);
    this.#running.set(runId, run);
  }

  override async handleToolEnd(output: unknown, runId: string) {
    const run = this.#running.get(runId) ?? new LangChainToolRun('', this.#options);
    this.#running.delete(runId);
    valueOrThrow(await run.checkResult(output));
    this.#throwAtFinding(run.findings);
  }

  override handleToolError(_error: unknown, runId: string) {
    this.#running.delete(runId);
  }

  async #check(work: (exchange: Exchange) => Promise<unknown>, exempt?: Stage): Promise<void> {
    const exchange = new Exchange(this.#options);
    await work(exchange);
    this.#throwAtFinding(exchange.findings, exempt);
  }

  /** An offender in the history cannot be replaced from here, so it blocks as a new one does. */
  #throwAtFinding(findings: readonly GuardEvent[], exempt?: Stage): void {
    const stoppers = this.#options.onFix === 'block' ? [...BLOCKS, ...REPAIRS] : BLOCKS;
    const finding = findings.find(
      ({ outcome, observed, stage }) => !observed && stage !== exempt && stoppers.includes(outcome),
    );
    if (!finding) return;
    throw new GuardrailBlockedError({
      code: finding.error ? 'guardrail_unavailable' : 'guardrail_blocked',
      policy: 'block',
      stage: finding.stage,
      blockedBy: finding.guard,
      reason: finding.reason ?? 'The content is not allowed',
    });
  }
}
