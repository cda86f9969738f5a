import type { MaybePromise, StreamedText } from '@banister/core/adapter';
import type { ProviderData, ReplyPart } from '../host.js';
import { edited } from '../reply/metadata.js';

/** One streamed text or reasoning, from its start part to its end part. */
export class TextBlock {
  readonly #text: StreamedText;
  readonly #kind: string;
  readonly #id: string | undefined;
  #metadata: ProviderData | undefined;
  /** How many characters the model has written. */
  #written = 0;
  /** Metadata may repeat or sign the text before it, so it waits until that has passed intact. */
  readonly #waiting: { after: number; providerMetadata: ProviderData }[] = [];

  constructor(kind: string, { id, providerMetadata }: ReplyPart, text: StreamedText) {
    this.#text = text;
    this.#kind = kind;
    this.#id = id;
    this.#metadata = providerMetadata;
  }

  /** Gives the deltas that are now safe to release. */
  push(part: ReplyPart): MaybePromise<ReplyPart[]> {
    const released = this.#text.push(part.delta ?? '');
    return typeof released === 'string'
      ? this.#afterDelta(part, released)
      : released.then((text) => this.#afterDelta(part, text));
  }

  /** Gives the deltas that were held back. */
  async flush(): Promise<ReplyPart[]> {
    return this.#deltasFor(await this.#text.end());
  }

  /** The end part: the model's own, if it sent one and the text was not edited. */
  end(part: ReplyPart = this.#bareEnd()): ReplyPart {
    return this.#text.isEdited ? this.#editedEnd(part) : part;
  }

  /** The end part for a text that was cut short. */
  endEarly(): ReplyPart {
    return this.#editedEnd(this.#bareEnd());
  }

  #bareEnd(): ReplyPart {
    return { type: `${this.#kind}-end`, id: this.#id };
  }

  #editedEnd(part: ReplyPart): ReplyPart {
    return edited({ ...part, providerMetadata: part.providerMetadata ?? this.#metadata });
  }

  #afterDelta(part: ReplyPart, released: string): ReplyPart[] {
    const { delta = '', providerMetadata } = part;
    this.#metadata = providerMetadata ?? this.#metadata;
    this.#written += delta.length;
    const isUpToDate = !this.#text.isEdited && this.#text.heldLength === 0;
    if (isUpToDate && released === delta) return [part];
    if (providerMetadata) this.#waiting.push({ after: this.#written, providerMetadata });
    return this.#deltasFor(released);
  }

  #deltasFor(text: string): ReplyPart[] {
    if (text === '') return [];
    const delta = { type: `${this.#kind}-delta`, id: this.#id, delta: text };
    if (this.#text.isEdited) return [delta];
    const passed = this.#written - this.#text.heldLength;
    const dueCount = this.#waiting.findLastIndex(({ after }) => after <= passed) + 1;
    const due = this.#waiting.splice(0, dueCount);
    return [
      delta,
      ...due.map(({ providerMetadata }) => ({ ...delta, delta: '', providerMetadata })),
    ];
  }
}
