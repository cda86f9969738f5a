import type { Refusal } from '@banister/core';
import { type Layout, takeApart } from '@banister/core/adapter';
import { Exchange, type ExchangeOptions, guardsAt, isRecord } from '@banister/core/internal';

interface Definition {
  readonly name: string;
}

interface Instructions {
  readonly source: string;
  text?: string;
  screened?: Promise<void>;
}

/** The tool name under which a server's instructions are checked and reported. */
const INSTRUCTIONS = 'instructions';
const PROSE_KEYS = new Set(['description', 'title']);

/** Descriptions and titles, at any depth: the only texts that can change without harm to a schema. */
const proseLayout: Layout = (value, swap) => {
  if (Array.isArray(value)) return value.map((item) => proseLayout(item, swap));
  if (!isRecord(value)) return value;
  const members = Object.entries(value).map(([key, member]) => [
    key,
    PROSE_KEYS.has(key) && typeof member === 'string' ? swap(member) : proseLayout(member, swap),
  ]);
  return Object.fromEntries(members);
};

/** A plain rewrite is no repair: a spotlighted description would tell the model to ignore it. */
const hasRepairs = ({ findings }: Exchange) =>
  findings.some(({ outcome, observed }) => !observed && ['fix', 'filter'].includes(outcome));

/** Screens what a server says about itself. That belongs to no conversation's scope or vault. */
export class Listing {
  /** The tools that the latest listing of each withheld. */
  readonly withheld = new Map<string, Refusal>();
  readonly #options: ExchangeOptions;
  #instructions: Instructions | undefined;

  constructor({ pipeline, metadata, onEvent }: ExchangeOptions) {
    this.#options = { pipeline, metadata, onEvent };
  }

  /** One page of `tools/list`, without its poisoned tools. */
  async screenTools(page: unknown, signal?: AbortSignal): Promise<unknown> {
    if (!isRecord(page) || !Array.isArray(page.tools)) return page;
    const screened = await Promise.all(page.tools.map((tool) => this.#screenTool(tool, signal)));
    return { ...page, tools: screened.filter((tool) => tool !== undefined) };
  }

  async #screenTool(tool: Definition, signal?: AbortSignal): Promise<Definition | undefined> {
    const exchange = new Exchange({ ...this.#options, signal });
    // The whole definition, since the model also reads names, defaults and enum values.
    const refusal = (await exchange.checkDefinitions(tool.name, [tool]))[0]?.refusal;
    if (refusal) {
      // An outage says nothing about the tool, and its calls are checked for themselves.
      if (refusal.code !== 'guardrail_unavailable') this.withheld.set(tool.name, refusal);
      return undefined;
    }
    this.withheld.delete(tool.name);
    if (!hasRepairs(exchange)) return tool;
    const { pieces, rebuild } = takeApart(tool, proseLayout);
    const repaired = await exchange.checkDefinitions(tool.name, pieces);
    return rebuild(repaired.map((prose) => (prose.refusal ? '' : prose.value)));
  }

  /** Settles once `instructions(source)` has its final answer. */
  async screenInstructions(source: string | undefined): Promise<void> {
    this.instructions(source);
    await this.#instructions?.screened;
  }

  /** The screened instructions, or nothing if they are blocked or a guard has yet to answer. */
  instructions(source: string | undefined): string | undefined {
    if (!source) return source;
    if (this.#instructions?.source === source) return this.#instructions.text;
    const entry: Instructions = { source };
    this.#instructions = entry;
    entry.screened = this.#screenText(entry);
    return entry.text;
  }

  async #screenText(entry: Instructions): Promise<void> {
    const { source } = entry;
    const { pipeline, onEvent } = this.#options;
    let hasEnded = pipeline !== undefined && guardsAt(pipeline, 'toolResult').length === 0;
    const exchange = new Exchange({
      ...this.#options,
      onEvent(event) {
        hasEnded = true;
        onEvent?.(event);
      },
    });
    const pending = exchange.checkDefinitions(INSTRUCTIONS, [source]);
    // Clients give instructions synchronously. Local guards have reported by now.
    if (hasEnded && exchange.findings.length === 0) entry.text = source;
    const [cleared] = await pending.catch(() => []);
    if (!cleared || cleared.refusal) entry.text = undefined;
    else entry.text = hasRepairs(exchange) ? cleared.value : source;
  }
}
