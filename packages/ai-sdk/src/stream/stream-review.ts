import type { MaybePromise } from '@banister/core/internal';
import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart } from '../host.js';
import { isMarkedEdited } from '../reply/metadata.js';
import { withUnfitQuotes } from '../reply/quotes.js';
import { isLocalCall, ToolReview } from '../reply/tools.js';
import { TextBlock } from './text-block.js';

type Kind = 'text' | 'reasoning';

/** Turns the parts of one streamed reply into those that may go on. A block throws. */
export class StreamReview {
  readonly #call: GuardedCall;
  readonly #tools: ToolReview;
  readonly #blocks = {
    text: new Map<unknown, TextBlock>(),
    reasoning: new Map<unknown, TextBlock>(),
  };
  readonly #toolInputs = new Map<unknown, ReplyPart[]>();
  /** Held to the end: some releases run a tool at once, and the text after it may be blocked. */
  readonly #localCalls: ReplyPart[] = [];
  readonly #rawChunks: ReplyPart[] = [];
  /** Sources that came in a row, to be checked in one batch. */
  readonly #sources: ReplyPart[] = [];
  /** Checked parts that have not been collected yet. */
  #ready: ReplyPart[] = [];
  #isEdited = false;

  constructor(call: GuardedCall) {
    this.#call = call;
    this.#tools = new ToolReview(call);
  }

  /** The parts checked since this was last called. */
  collect(): ReplyPart[] {
    const ready = this.#ready;
    this.#ready = [];
    return ready;
  }

  take(part: ReplyPart): MaybePromise<void> {
    if (this.#sources.length > 0 && part.type !== 'source' && part.type !== 'raw') {
      return this.#clearSources().then(() => this.take(part));
    }
    switch (part.type) {
      case 'text-start':
      case 'reasoning-start':
        return void this.#open(part);
      case 'text-delta':
      case 'reasoning-delta':
        return this.#push(part);
      case 'text-end':
      case 'reasoning-end':
        return this.#close(kindOf(part), part.id, part);
      case 'tool-input-start':
      case 'tool-input-delta':
      case 'tool-input-end':
        return this.#holdToolInput(part);
      case 'source':
        return void this.#sources.push(part);
      case 'raw':
        return void this.#rawChunks.push(part);
      default:
        return isLocalCall(part) ? void this.#localCalls.push(part) : this.#filter(part);
    }
  }

  /** Clears all that was held. `finish` is absent if the model's stream ended without one. */
  async end(finish?: ReplyPart): Promise<void> {
    await this.#clearSources();
    for (const kind of ['reasoning', 'text'] as const) {
      for (const id of this.#blocks[kind].keys()) await this.#close(kind, id);
    }
    const calls = await this.#tools.clearLocalCalls(this.#localCalls);
    for (const call of calls.values()) this.#releaseCall(call);
    // Arguments that are left over never became a call, and so were never checked.
    const isEdited = this.#isEdited || this.#tools.isEdited || this.#toolInputs.size > 0;
    if (!isEdited) this.#release(this.#rawChunks);
    if (finish) this.#ready.push({ ...finish, ...this.#call.allowed(finish, isEdited) });
  }

  /** Drops all that is held, and ends the blocks that are open. */
  abandon(): void {
    for (const blocks of Object.values(this.#blocks)) {
      for (const block of blocks.values()) this.#ready.push(block.abandon());
      blocks.clear();
    }
  }

  #release(parts: readonly ReplyPart[]): void {
    for (const part of parts) this.#ready.push(part);
  }

  #open(start: ReplyPart): TextBlock {
    const { exchange, wantsJson } = this.#call;
    const kind = kindOf(start);
    let block = this.#blocks[kind].get(start.id);
    if (!block) {
      const gate = wantsJson && kind === 'text' ? exchange.openJson() : exchange.openText();
      block = new TextBlock(kind, start, gate);
      this.#blocks[kind].set(start.id, block);
    }
    this.#ready.push(start);
    return block;
  }

  #push(delta: ReplyPart): MaybePromise<void> {
    const kind = kindOf(delta);
    const { id } = delta;
    const block = this.#blocks[kind].get(id) ?? this.#open({ type: `${kind}-start`, id });
    const parts = block.push(delta);
    return Array.isArray(parts) ? this.#release(parts) : parts.then((late) => this.#release(late));
  }

  async #close(kind: Kind, id: unknown, end?: ReplyPart): Promise<void> {
    const block = this.#blocks[kind].get(id);
    if (!block) return;
    this.#release(await block.flush());
    if (end && kind === 'text' && !block.isEdited) {
      block.isEdited = (await withUnfitQuotes(this.#call.exchange, [end])).size > 0;
    }
    this.#ready.push(block.end(end));
    this.#blocks[kind].delete(id);
    this.#isEdited ||= block.isEdited;
  }

  async #clearSources(): Promise<void> {
    const sources = this.#sources.splice(0);
    const unfit = await withUnfitQuotes(this.#call.exchange, sources);
    this.#isEdited ||= unfit.size > 0;
    this.#release(sources.filter((source) => !unfit.has(source)));
  }

  #holdToolInput(part: ReplyPart): void {
    const held = this.#toolInputs.get(part.id);
    if (held) held.push(part);
    else this.#toolInputs.set(part.id, [part]);
  }

  async #filter(part: ReplyPart): Promise<void> {
    const kept = await this.#tools.filterProviderPart(part);
    if (kept?.type === 'tool-call') this.#releaseCall(kept);
    else if (kept) this.#ready.push(kept);
  }

  /** A call's streamed arguments go with it only if they spell what was checked. */
  #releaseCall(call: ReplyPart): void {
    const inputs = this.#toolInputs.get(call.toolCallId) ?? [];
    this.#toolInputs.delete(call.toolCallId);
    const streamed = inputs.map(({ delta = '' }) => delta).join('');
    const isIntact =
      !isMarkedEdited(call) && [streamed, JSON.stringify(streamed)].includes(call.input ?? '');
    const bounds = inputs.filter(({ type }) => type !== 'tool-input-delta');
    this.#release(
      isIntact ? inputs : bounds.map((part) => ({ ...part, providerMetadata: undefined })),
    );
    this.#ready.push(call);
  }
}

const kindOf = ({ type }: ReplyPart): Kind => (type.startsWith('text') ? 'text' : 'reasoning');
