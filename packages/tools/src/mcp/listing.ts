import type { GuardEvent, Refusal, ToolDefinition } from '@banister/core';
import {
  type Checked,
  Exchange,
  isAppliedEdit,
  isRecord,
  type Layout,
  RawNumber,
  takeApart,
} from '@banister/core/adapter';
import type { GuardMcpOptions } from './options.js';
import { compareWithPins } from './pins.js';

export interface Definition extends ToolDefinition {
  readonly outputSchema?: unknown;
}

/** What the latest listing of each tool said. */
export interface ListedTools {
  readonly offered: Map<string, Definition>;
  readonly withheld: Map<string, Refusal>;
}

interface Instructions {
  readonly source: string;
  text?: string;
  screened?: Promise<void>;
}

/** The tool name under which a server's instructions are checked and reported. */
const INSTRUCTIONS = 'instructions';
/** The name under which a changed definition is reported. */
const PIN_GUARD = 'tool_pin';
const PROSE_KEYS = new Set(['description', 'title']);

/** The member of a page that holds its definitions, for each method that lists something. */
export const LISTED_BY: ReadonlyMap<string, string> = new Map([
  ['tools/list', 'tools'],
  ['prompts/list', 'prompts'],
  ['resources/list', 'resources'],
  ['resources/templates/list', 'resourceTemplates'],
]);

/** Descriptions and titles, at any depth: the only texts that can change without harm to a schema. */
const proseLayout: Layout = (value, swap) => {
  if (Array.isArray(value)) return value.map((item) => proseLayout(item, swap));
  if (!isRecord(value) || value instanceof RawNumber) return value;
  const members = Object.entries(value).map(([key, member]) => [
    key,
    PROSE_KEYS.has(key) && typeof member === 'string' ? swap(member) : proseLayout(member, swap),
  ]);
  return Object.fromEntries(members);
};

/** A plain rewrite is no repair: a spotlighted description would tell the model to ignore it. */
const hasRepairs = ({ findings }: Exchange) => findings.some(isAppliedEdit);

/** Screens what a server says about itself. That belongs to no conversation's scope or vault. */
export class Listing {
  readonly tools: ListedTools;
  readonly #options: GuardMcpOptions;
  #instructions: Instructions | undefined;

  constructor(options: GuardMcpOptions, tools?: ListedTools) {
    this.#options = options;
    this.tools = tools ?? { offered: new Map(), withheld: new Map() };
  }

  /** One page of a method in `LISTED_BY`, without its poisoned or changed entries. */
  async screenPage(method: string, page: unknown, signal?: AbortSignal): Promise<unknown> {
    const key = LISTED_BY.get(method) as string;
    if (!isRecord(page) || !Array.isArray(page[key])) return page;
    const entries: Definition[] = page[key].filter((entry) => typeof entry?.name === 'string');
    const isTools = key === 'tools';
    const checks = await Promise.all(
      entries.map((entry) => this.#screenDefinition(isTools ? entry.name : method, entry, signal)),
    );
    if (!isTools)
      return { ...page, [key]: checks.flatMap((one) => (one.refusal ? [] : [one.value])) };
    await this.#refuseChanged(entries, checks);
    return { ...page, tools: this.#remember(entries, checks) };
  }

  /** Any other words of the server's that are not a result, such as a log line or a question. */
  async screenText<T>(name: string, value: T, signal?: AbortSignal): Promise<Checked<T>> {
    const exchange = this.#open(signal);
    const [checked] = (await exchange.checkDefinitions(name, [value])) as [Checked<T>];
    return checked.refusal || hasRepairs(exchange) ? checked : { value };
  }

  /** Settles once `instructions(source)` has its final answer. */
  async screenInstructions(source: string | undefined): Promise<string | undefined> {
    this.instructions(source);
    await this.#instructions?.screened;
    return this.instructions(source);
  }

  /** The screened instructions, or nothing if they are blocked or a guard has yet to answer. */
  instructions(source: string | undefined): string | undefined {
    if (!source) return source;
    if (this.#instructions?.source === source) return this.#instructions.text;
    const entry: Instructions = { source };
    this.#instructions = entry;
    entry.screened = this.#screenInto(entry);
    return entry.text;
  }

  #open(signal?: AbortSignal): Exchange {
    const { pipeline, metadata, onEvent } = this.#options;
    return new Exchange({ pipeline, metadata, onEvent, signal });
  }

  async #screenDefinition(
    name: string,
    entry: Definition,
    signal?: AbortSignal,
  ): Promise<Checked<Definition>> {
    // The whole definition, since the model also reads names, defaults and enum values.
    const checked = await this.screenText(name, entry, signal);
    if (checked.refusal || checked.value === entry) return checked;
    const { pieces, rebuild } = takeApart(entry, proseLayout);
    const repaired = await this.#open(signal).checkDefinitions(name, pieces);
    return { value: rebuild(repaired.map((prose) => (prose.refusal ? '' : prose.value))) };
  }

  /** Only tools that the guards let through are pinned. */
  async #refuseChanged(tools: readonly Definition[], checks: Checked<Definition>[]): Promise<void> {
    const { pin, repin, onEvent } = this.#options;
    if (pin === undefined) return;
    const indexes = [...tools.keys()].filter((index) => !checks[index]?.refusal);
    const passed = indexes.map((index) => tools[index] as Definition);
    const { observes } = this.#open();
    for (const [at, fields] of (await compareWithPins(pin, passed, repin)).entries()) {
      if (fields.length === 0) continue;
      const reason = `The tool's ${fields.join(' and ')} changed since it was pinned`;
      const event: GuardEvent = {
        ...{ guard: PIN_GUARD, stage: 'toolResult', path: '$', valid: false, reason },
        toolName: passed[at]?.name,
        outcome: repin ? 'noop' : 'block',
      };
      onEvent?.(observes ? { ...event, observed: true } : event);
      if (repin || observes) continue;
      checks[indexes[at] as number] = {
        refusal: {
          code: 'guardrail_blocked',
          policy: 'block',
          stage: 'toolResult',
          blockedBy: PIN_GUARD,
          reason,
        },
      };
    }
  }

  /** Gives the tools to offer. If a name is listed twice and one of them is refused, both are. */
  #remember(tools: readonly Definition[], checks: readonly Checked<Definition>[]): Definition[] {
    const { offered, withheld } = this.tools;
    const refusals = new Map<string, Refusal>();
    for (const [index, { name }] of tools.entries()) {
      const refusal = checks[index]?.refusal;
      if (refusal) refusals.set(name, refusal);
    }
    return tools.flatMap((tool, index) => {
      const refusal = refusals.get(tool.name);
      if (refusal) {
        offered.delete(tool.name);
        // An outage says nothing about the tool, and its calls are checked for themselves.
        if (refusal.code !== 'guardrail_unavailable') withheld.set(tool.name, refusal);
        return [];
      }
      withheld.delete(tool.name);
      offered.set(tool.name, tool);
      return [(checks[index] as { value: Definition }).value];
    });
  }

  async #screenInto(entry: Instructions): Promise<void> {
    const { source } = entry;
    const exchange = this.#open();
    // Clients give instructions synchronously, so clean ones must not wait for the check.
    if (exchange.isCleanDefinition(INSTRUCTIONS, source)) entry.text = source;
    const [cleared] = await exchange.checkDefinitions(INSTRUCTIONS, [source]).catch(() => []);
    if (!cleared || cleared.refusal) entry.text = undefined;
    else entry.text = hasRepairs(exchange) ? cleared.value : source;
  }
}
