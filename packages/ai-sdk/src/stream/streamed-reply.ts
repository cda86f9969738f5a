import type { MaybePromise, ReplyStream } from '@banister/core/adapter';
import type { GuardedCall } from '../guarded-call.js';
import type { ReplyPart } from '../host.js';
import { isLocalCall, ReplyDraft } from '../reply/draft.js';
import { isMarkedEdited, withoutReasoningCopy } from '../reply/metadata.js';
import {
  asksToApproveChangedCall,
  searchBehindSources,
  unlinkChangedCalls,
} from '../reply/tool-drafts.js';
import { unreadReasoning } from '../reply/unread-reasoning.js';
import { TextBlock } from './text-block.js';

type Kind = 'text' | 'reasoning';

const kindOf = ({ type }: ReplyPart): Kind => (type.startsWith('text') ? 'text' : 'reasoning');

/** Turns the parts of one streamed reply into those that may go on. A block throws. */
export class StreamedReply {
  readonly #call: GuardedCall;
  readonly #reply: ReplyStream;
  readonly #blocks = {
    text: new Map<unknown, TextBlock>(),
    reasoning: new Map<unknown, TextBlock>(),
  };
  /** The streamed arguments of each call, by its id. They are released with the call. */
  readonly #toolInputs = new Map<unknown, ReplyPart[]>();
  /** Every part that arrived whole. */
  readonly #drafts: ReplyDraft[] = [];
  readonly #rawChunks: ReplyPart[] = [];
  /** Sources that came in a row, to be checked in one batch. */
  readonly #sources: ReplyPart[] = [];
  /** Checked parts that have not been collected yet. */
  #ready: ReplyPart[] = [];
  #hasReasoning = false;

  constructor(call: GuardedCall) {
    this.#call = call;
    this.#reply = call.exchange.openReply();
  }

  /** The parts checked since this was last called. */
  collect(): ReplyPart[] {
    const ready = this.#ready;
    this.#ready = [];
    return ready;
  }

  take(part: ReplyPart): MaybePromise<void> {
    if (this.#sources.length > 0 && part.type !== 'source' && part.type !== 'raw') {
      return this.#addWhole(this.#sources.splice(0)).then(() => this.take(part));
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
        return this.#addWhole([part]);
    }
  }

  /** Checks all that was held. `finish` is absent if the model's stream ended without one. */
  async end(finish?: ReplyPart): Promise<void> {
    await this.#addWhole(this.#sources.splice(0));
    for (const kind of ['reasoning', 'text'] as const) {
      for (const id of this.#blocks[kind].keys()) await this.#close(kind, id);
    }
    await this.#reply.add(searchBehindSources(this.#drafts.map(({ original }) => original)));
    if (!this.#hasReasoning) await this.#reply.add(unreadReasoning(this.#rawChunks));
    await this.#reply.end();
    unlinkChangedCalls(this.#drafts);
    for (const { part } of this.#drafts) if (part && isLocalCall(part)) this.#releaseCall(part);
    // Arguments that are left over never became a call, and so were never checked.
    const isEdited = this.#reply.isEdited || this.#toolInputs.size > 0;
    if (!isEdited) this.#release(this.#rawChunks);
    if (finish) this.#ready.push({ ...finish, ...this.#call.allowed(finish, isEdited) });
  }

  /** Drops all that is held, and ends the blocks that are open. */
  cancel(): void {
    this.#reply.cancel();
    for (const blocks of Object.values(this.#blocks)) {
      for (const block of blocks.values()) this.#ready.push(block.endEarly());
      blocks.clear();
    }
  }

  #release(parts: readonly ReplyPart[]): void {
    for (const part of parts) {
      const mayRepeatEdit = part.providerMetadata && this.#reply.isEdited;
      this.#ready.push(mayRepeatEdit ? withoutReasoningCopy(part) : part);
    }
  }

  #open(start: ReplyPart): TextBlock {
    const kind = kindOf(start);
    this.#hasReasoning ||= kind === 'reasoning';
    let block = this.#blocks[kind].get(start.id);
    if (!block) {
      block = new TextBlock(kind, start, this.#reply.openText(kind));
      this.#blocks[kind].set(start.id, block);
    }
    // A start part comes before its text is checked, so it cannot keep a copy of any.
    this.#ready.push(withoutReasoningCopy(start));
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
    const draft = new ReplyDraft(block.end(end));
    await this.#reply.add(draft.describe());
    this.#release(draft.part ? [draft.part] : []);
    this.#blocks[kind].delete(id);
  }

  #holdToolInput(part: ReplyPart): void {
    const held = this.#toolInputs.get(part.id);
    if (held) held.push(part);
    else this.#toolInputs.set(part.id, [part]);
  }

  /** Checks and releases parts that arrive whole. The app's own calls wait for the reply's end. */
  async #addWhole(parts: readonly ReplyPart[]): Promise<void> {
    const drafts = parts.map((part) => new ReplyDraft(part));
    this.#drafts.push(...drafts);
    await this.#reply.add(drafts.flatMap((draft) => draft.describe()));
    for (const { part } of drafts) {
      if (!part || isLocalCall(part) || asksToApproveChangedCall(part, this.#drafts)) continue;
      if (part.type === 'tool-call') this.#releaseCall(part);
      else this.#release([part]);
    }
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
    this.#release([call]);
  }
}
