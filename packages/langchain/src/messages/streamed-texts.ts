import { compact, type Exchange } from '@banister/core/internal';
import { _mergeDicts } from '@langchain/core/messages';
import { guardQuotes } from './reply.js';
import { type Fields, omit, QUOTE_KEYS, textKeyOf } from './shapes.js';
import { TextChannel } from './text-channel.js';

interface Place {
  readonly channel: TextChannel;
  /** The fields of a chunk that carries more of this text. */
  readonly carry: (text: string) => Fields;
}

/** The texts of one streamed reply, each behind a gate of its own. */
export class StreamedTexts {
  readonly #exchange: Exchange;
  readonly #places = new Map<string, Place>();
  /** Text blocks that have released nothing yet. LangChain drops one that opens empty. */
  readonly #unopened = new Map<string, Fields>();
  #hasDroppedQuotes = false;

  constructor(exchange: Exchange) {
    this.#exchange = exchange;
  }

  /** Meaningful once the texts have ended. */
  get isEdited(): boolean {
    return (
      this.#hasDroppedQuotes || [...this.#places.values()].some(({ channel }) => channel.isEdited)
    );
  }

  pushContent(text: string): Promise<string> {
    return this.#push('content', text, (content) => ({ content }));
  }

  pushKwarg(key: string, text: string): Promise<string> {
    return this.#push(`kwargs ${key}`, text, (rest) => ({ additional_kwargs: { [key]: rest } }));
  }

  /** What may go on of a block, if anything. */
  async pushBlock(source: Fields): Promise<Fields | undefined> {
    const block = await this.#withGuardedQuotes(source);
    const key = textKeyOf(block);
    if (key === undefined) return block;
    const name = `${key} ${block.index}`;
    if (key === 'text' && !this.#places.has(name)) this.#unopened.set(name, {});

    const blockOf = (text: string): Fields => {
      const waiting = this.#unopened.get(name);
      this.#unopened.delete(name);
      // Chunks merge blocks by index, so released text must keep it.
      return { ...waiting, ...compact({ type: block.type, index: block.index }), [key]: text };
    };
    const text = await this.#push(name, block[key] as string, (rest) => ({
      content: [blockOf(rest)],
    }));
    const members = omit(block, [key, 'type', 'index']);
    const waiting = this.#unopened.get(name);
    if (text === '' && waiting) {
      this.#unopened.set(name, _mergeDicts(waiting, members) ?? {});
      return undefined;
    }
    const isEmpty = text === '' && Object.keys(members).length === 0;
    return isEmpty ? undefined : _mergeDicts(blockOf(text), members);
  }

  /** The fields of the chunks that carry what was held back. */
  async end(): Promise<Fields[]> {
    const tails: Fields[] = [];
    for (const { channel, carry } of this.#places.values()) {
      const text = await channel.end();
      if (text !== '') tails.push(carry(text));
    }
    return tails;
  }

  cancel(): void {
    for (const { channel } of this.#places.values()) channel.cancel();
  }

  async #withGuardedQuotes(block: Fields): Promise<Fields> {
    const guarded = { ...block };
    for (const key of QUOTE_KEYS.filter((key) => Array.isArray(block[key]))) {
      guarded[key] = await guardQuotes(this.#exchange, block[key]);
      this.#hasDroppedQuotes ||= guarded[key] !== block[key];
    }
    return guarded;
  }

  #push(name: string, text: string, carry: Place['carry']): Promise<string> {
    const place = this.#places.get(name) ?? { channel: new TextChannel(this.#exchange), carry };
    this.#places.set(name, place);
    return place.channel.push(text);
  }
}
