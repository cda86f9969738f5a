import { isRecord, parseOptions } from '@banister/core/adapter';
import type { Agent, Handoff, RunContext } from '@openai/agents';
import { guardedModel } from './model/guarded-model.js';
import { type GuardAgentOptions, guardAgentSchema } from './options.js';
import { PromptWithRun } from './run-record.js';
import { withResultGuard } from './tool-results.js';

/** An agent with any context and any output type. */
type AnyAgent = Pick<Agent, 'name' | 'model' | 'modelSettings'>;
type HandoffTarget = Agent | Handoff;

/** The agents and handoffs that are guarded already. */
const guarded = new WeakSet<object>();

const copyOf = <T extends object>(source: T): T =>
  Object.create(Object.getPrototypeOf(source), Object.getOwnPropertyDescriptors(source));

/** Guards one agent and every agent that it can hand off to. Each gets one copy, so cycles hold. */
class AgentGuard {
  readonly #options: GuardAgentOptions;
  readonly #copies = new WeakMap<Agent, Agent>();

  constructor(options: GuardAgentOptions) {
    this.#options = options;
  }

  agent(source: Agent): Agent {
    if (guarded.has(source)) return source;
    const copy = this.#copies.get(source) ?? this.#guardedCopy(source);
    this.#copies.set(source, copy);
    return copy;
  }

  #guardedCopy(source: Agent): Agent {
    const options = this.#options;
    // `clone` would lose the agent's listeners, and whether its tools were given explicitly.
    const copy = copyOf(source);
    guarded.add(copy);
    copy.tools = [...source.tools];

    // These are accessors, so that a model or a handoff that is set later is guarded too.
    let { model } = source;
    let handoffs = [...source.handoffs] as HandoffTarget[];
    let wrapper = guardedModel(copy, model, options);
    Object.defineProperties(copy, {
      model: {
        get: () => wrapper,
        set(value) {
          if (value === wrapper) return;
          model = value;
          wrapper = guardedModel(copy, model, options);
        },
      },
      handoffs: {
        get: () =>
          Object.assign(
            handoffs,
            handoffs.map((target) => this.#handoff(target)),
          ),
        set(value) {
          handoffs = [...value];
        },
      },
    });

    const methods = {
      getPrompt: async (run: RunContext) =>
        new PromptWithRun(await source.getPrompt.call(copy, run), run),
      // This list has the tools of the agent's MCP servers too.
      getAllTools: async (...args: Parameters<Agent['getAllTools']>) =>
        (await source.getAllTools.apply(copy, args)).map((tool) => withResultGuard(tool, options)),
      clone: (config: Parameters<Agent['clone']>[0]) =>
        this.agent(source.clone.call(copy, { model, ...config })),
    };
    for (const [name, value] of Object.entries(methods)) {
      Object.defineProperty(copy, name, { value, writable: true, configurable: true });
    }
    return copy;
  }

  #handoff(target: HandoffTarget): HandoffTarget {
    if (guarded.has(target)) return target;
    if (!('onInvokeHandoff' in target)) return this.agent(target);
    const copy = copyOf(target);
    guarded.add(copy);
    copy.agent = this.agent(target.agent);
    copy.onInvokeHandoff = async (run, args) => this.agent(await target.onInvokeHandoff(run, args));
    return copy;
  }
}

/**
 * Gives a copy of an agent whose model, tools and handoffs are guarded. The agent itself is left as
 * it is.
 *
 * @example
 * const agent = guardAgent(new Agent({ name: 'Support', tools, handoffs }));
 * const { finalOutput } = await run(agent, 'Who handles refunds?');
 */
export function guardAgent<T extends AnyAgent>(agent: T, options?: GuardAgentOptions): T {
  const settings = parseOptions('guardAgent', guardAgentSchema, options);
  if (!isRecord(agent) || !('getAllTools' in agent)) {
    throw new TypeError('guardAgent: expected an Agent from @openai/agents');
  }
  // The releases without this setting include those that ignore a guardrail on a tool's results.
  if (!('mcpConfig' in agent)) {
    throw new TypeError('guardAgent: this @openai/agents is too old. Upgrade it to 0.20 or later');
  }
  if (guarded.has(agent)) {
    throw new TypeError(
      'guardAgent: this agent is guarded already. Put all guards in one pipeline',
    );
  }
  return new AgentGuard(settings).agent(agent as unknown as Agent) as unknown as T;
}
