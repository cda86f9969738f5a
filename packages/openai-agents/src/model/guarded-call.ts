import { GuardrailBlockedError, type Refusal } from '@banister/core';
import { Exchange, toolNote } from '@banister/core/adapter';
import type { Agent, AgentInputItem, ModelRequest, protocol, RunContext } from '@openai/agents';
import type { Item, ItemDraft } from '../items/draft.js';
import { finishItems } from '../items/finish.js';
import { guardInput } from '../items/history.js';
import { type GuardAgentOptions, optionsForRun } from '../options.js';
import { type RunRecord, recordOf } from '../run-record.js';
import { assertStillFits } from './output-type.js';
import { totalUsage } from './usage.js';

export type Output = protocol.OutputModelItem[];

/** One model call of a run, whole or streamed, with any further attempts. */
export class GuardedCall {
  readonly exchange: Exchange;
  readonly #agent: Agent;
  readonly #record: RunRecord;
  readonly #throws: boolean;
  #request: ModelRequest;
  readonly #usages: protocol.UsageData[] = [];

  constructor(agent: Agent, options: GuardAgentOptions, request: ModelRequest, run?: RunContext) {
    const { onBlock, maxDenials = onBlock === 'throw' ? 0 : undefined } = options;
    const { signal } = request;
    this.exchange = new Exchange({ ...optionsForRun(options, run), maxDenials, signal });
    this.#agent = agent;
    this.#record = recordOf(run);
    // A refusal in prose would reach the caller as a parse error.
    this.#throws = onBlock === 'throw' || request.outputType !== 'text';
    this.#request = request;
  }

  /** The usage of all attempts so far. */
  get usage(): protocol.UsageData {
    return totalUsage(this.#usages);
  }

  addUsage(usage: protocol.UsageData): void {
    this.#usages.push(usage);
  }

  /** Guards the input. Gives a refusal if the model must not be called. */
  async checkInput(): Promise<Refusal | undefined> {
    const checked = await guardInput(this.exchange, this.#request);
    if (!checked.refusal) this.#request = { ...this.#request, input: checked.value };
    return checked.refusal;
  }

  /** The request for one attempt, with the notes about earlier attempts as user messages. */
  requestWith(notes: readonly string[]): ModelRequest {
    const { input, conversationId, previousResponseId } = this.#request;
    const storedId = conversationId ?? previousResponseId;
    const owed = storedId ? this.#record.owedResults.get(storedId) : undefined;
    // A stored conversation already holds the input and the notes of the attempts before this one.
    const isStored = conversationId && notes.length > 0;
    const messages = notes.map((content): AgentInputItem => ({ role: 'user', content }));
    return {
      ...this.#request,
      input: [
        ...(owed ?? []),
        ...(isStored ? messages.slice(-1) : [...(input as AgentInputItem[]), ...messages]),
      ],
    };
  }

  /** Runs `check` on a reply's drafts, and gives the output as the run may see it. A block throws. */
  async guardOutput(
    drafts: readonly ItemDraft[],
    responseId: string | undefined,
    check: () => Promise<unknown>,
  ): Promise<Output> {
    const calls = drafts.filter(({ item }) => item.type === 'function_call');
    try {
      await check();
    } catch (error) {
      this.#oweResults(calls, responseId);
      throw error;
    }
    this.#oweResults(
      calls.filter(({ isRemoved }) => isRemoved),
      responseId,
    );
    for (const { item, isRemoved } of calls) {
      if (!isRemoved) this.#record.exchanges.set(item.callId ?? '', this.exchange);
    }
    const output = finishItems(drafts);
    assertStillFits(
      this.#agent,
      drafts.map(({ original }) => original),
      output,
      this.exchange.findings,
    );
    return output as Output;
  }

  /** What the user is told. Throws the refusal where that is asked for. */
  refusalText(refusal: Refusal): string {
    if (this.#throws) throw new GuardrailBlockedError(refusal);
    return this.exchange.refusalText(refusal);
  }

  /** A provider that stores the reply refuses to continue it until each call has a result. */
  #oweResults(calls: readonly ItemDraft[], responseId: string | undefined): void {
    const items = calls.map(({ item }) => this.#deniedResult(item));
    this.#record.owedResults.set(this.#request.conversationId ?? responseId, items);
  }

  #deniedResult({ name = '', callId = '' }: Item): AgentInputItem {
    const findings = this.exchange.findings.filter(({ observed }) => !observed);
    const finding = findings.findLast(({ toolName }) => toolName === name) ?? findings.at(-1);
    const output = toolNote({
      code: 'guardrail_blocked',
      policy: 'block',
      stage: 'tool',
      blockedBy: finding?.guard ?? 'limits',
      reason: finding?.reason ?? 'The call was not allowed',
    });
    return { type: 'function_call_result', name, callId, status: 'completed', output };
  }
}

/** The output of a refused reply. Even an empty text ends the run, where no message would not. */
export const refusalOutput = (text: string): Output => [
  {
    type: 'message',
    role: 'assistant',
    status: 'completed',
    content: [{ type: 'output_text', text }],
  },
];
