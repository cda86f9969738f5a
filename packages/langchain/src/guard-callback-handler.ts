import { GuardrailBlockedError, type Outcome, type Stage } from '@banister/core';
import {
  Exchange,
  nameOption,
  optionsObject,
  parseOptions,
  valueOrThrow,
} from '@banister/core/internal';
import type { GuardToolOptions } from '@banister/tools';
import { guardToolShape, outputLayout, takeApart } from '@banister/tools/internal';
import { BaseCallbackHandler } from '@langchain/core/callbacks/base';
import type { Serialized } from '@langchain/core/load/serializable';
import { AIMessage, type BaseMessage, HumanMessage } from '@langchain/core/messages';
import type { ChatGeneration, LLMResult } from '@langchain/core/outputs';
import { Draft } from './messages/draft.js';
import { guardHistory } from './messages/history.js';
import { guardText } from './messages/reply.js';

export interface GuardCallbackOptions extends Omit<GuardToolOptions, 'vault'> {
  /** A callback cannot redact. What follows a finding that a guard would fix. Default `'report'`. */
  readonly onFix?: 'report' | 'block';
}

const { vault: _, ...callbackShape } = guardToolShape;
const callbackOptions = optionsObject({
  ...callbackShape,
  onFix: nameOption(['report', 'block'])
    .default('report')
    .describe('What follows a finding that a guard would fix'),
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
  readonly #running = new Map<string, string>();

  constructor(options?: GuardCallbackOptions) {
    // Given to the constructor, this also makes LangChain wait for the handler.
    super({ raiseError: true });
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
      const texts = AIMessage.isInstance(message) ? new Draft(message).texts : [{ value: text }];
      for (const { value } of texts) await this.#check((exchange) => guardText(exchange, value));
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
    await this.#check(async (exchange) =>
      valueOrThrow(await exchange.checkToolCall(name, input, callId)),
    );
    this.#running.set(runId, name);
  }

  override async handleToolEnd(output: unknown, runId: string) {
    const name = this.#running.get(runId);
    this.#running.delete(runId);
    const { pieces } = takeApart(output, outputLayout);
    await this.#check(async (exchange) =>
      (await exchange.checkEach('toolResult', pieces, name)).map(valueOrThrow),
    );
  }

  override handleToolError(_error: unknown, runId: string) {
    this.#running.delete(runId);
  }

  /** An offender in the history cannot be replaced from here, so it blocks as a new one does. */
  async #check(work: (exchange: Exchange) => Promise<unknown>, exempt?: Stage): Promise<void> {
    const exchange = new Exchange(this.#options);
    await work(exchange);
    const stoppers = this.#options.onFix === 'block' ? [...BLOCKS, ...REPAIRS] : BLOCKS;
    const finding = exchange.findings.find(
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
