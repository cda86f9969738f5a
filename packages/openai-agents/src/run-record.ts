import type { Exchange } from '@banister/core/adapter';
import type { AgentInputItem, ModelRequest, RunContext } from '@openai/agents';

/** What the model calls and the tools of one run need to know of each other. */
export interface RunRecord {
  /** The exchange in which each call that has not run yet was made, by the call's id. */
  readonly exchanges: Map<string, Exchange>;
  /**
   * Results for denied calls, which a provider that stores the conversation is still waiting for.
   * The key is the id of that conversation, or else of the response that made the calls.
   */
  readonly owedResults: Map<string | undefined, AgentInputItem[]>;
}

const records = new WeakMap<RunContext, RunRecord>();

export function recordOf(run: RunContext | undefined): RunRecord {
  const record = (run && records.get(run)) ?? { exchanges: new Map(), owedResults: new Map() };
  if (run) records.set(run, record);
  return record;
}

type Prompt = ModelRequest['prompt'];

/**
 * The SDK does not tell a model which run a request belongs to. It does ask the agent for its stored
 * prompt, with the run at hand, and passes the answer on. So the run travels in the prompt's place.
 */
export class PromptWithRun {
  readonly #prompt: Prompt;
  readonly #run: RunContext;

  constructor(prompt: Prompt, run: RunContext) {
    this.#prompt = prompt;
    this.#run = run;
  }

  /** The request as it would have been, and its run. */
  static unpack(request: ModelRequest): { request: ModelRequest; run?: RunContext } {
    const packed: unknown = request.prompt;
    if (!(packed instanceof PromptWithRun)) return { request };
    return { request: { ...request, prompt: packed.#prompt }, run: packed.#run };
  }
}
