import type { Gate, MaybePromise } from '@banister/core/internal';
import type { ProviderData, ReplyPart } from '../host.js';
import { edited } from '../reply/metadata.js';

/** One streamed text or reasoning, from its start part to its end part. */
export class TextBlock {
  /** What has been released is no longer what the model wrote. */
  isEdited = false;
  readonly #gate: Gate;
  readonly #kind: string;
  readonly #id: string | undefined;
  #metadata: ProviderData | undefined;
  /** What the model wrote and the gate still holds, for as long as nothing was edited. */
  #held = '';
  #written = 0;
  /** Metadata may repeat or sign the text before it, so it waits until that has passed intact. */
  #waiting: { after: number; providerMetadata: ProviderData }[] = [];

  constructor(kind: string, { id, providerMetadata }: ReplyPart, gate: Gate) {
    this.#gate = gate;
    this.#kind = kind;
    this.#id = id;
    this.#metadata = providerMetadata;
  }

  push(part: ReplyPart): MaybePromise<ReplyPart[]> {
    const released = this.#gate.push(part.delta ?? '');
    return typeof released === 'string'
      ? this.#afterDelta(part, released)
      : released.then((text) => this.#afterDelta(part, text));
  }

  /** Gives the deltas that were held back. */
  async flush(): Promise<ReplyPart[]> {
    const parts = this.#release(await this.#gate.end());
    if (this.#held !== '') this.isEdited = true;
    return parts;
  }

  /** The end part: the model's own, if it sent one and nothing was edited. */
  end(part: ReplyPart = { type: `${this.#kind}-end`, id: this.#id }): ReplyPart {
    if (!this.isEdited) return part;
    return edited({ ...part, providerMetadata: part.providerMetadata ?? this.#metadata });
  }

  /** Drops what is held back, and gives the end part. */
  abandon(): ReplyPart {
    this.#gate.cancel();
    this.isEdited = true;
    return this.end();
  }

  #afterDelta(part: ReplyPart, released: string): ReplyPart[] {
    const { delta = '', providerMetadata } = part;
    this.#metadata = providerMetadata ?? this.#metadata;
    if (this.isEdited) return this.#release(released);
    if (this.#held === '' && released === delta) return [part];
    this.#held += delta;
    this.#written += delta.length;
    if (providerMetadata) this.#waiting.push({ after: this.#written, providerMetadata });
    return this.#release(released);
  }

  #release(text: string): ReplyPart[] {
    if (text === '') return [];
    const delta = { type: `${this.#kind}-delta`, id: this.#id, delta: text };
    this.isEdited ||= !this.#held.startsWith(text);
    if (this.isEdited) return [delta];
    this.#held = this.#held.slice(text.length);
    const passed = this.#written - this.#held.length;
    const due = this.#waiting.splice(
      0,
      this.#waiting.findLastIndex(({ after }) => after <= passed) + 1,
    );
    return [
      delta,
      ...due.map(({ providerMetadata }) => ({ ...delta, delta: '', providerMetadata })),
    ];
  }
}
