import { compact, type ReplyStream, type StreamedText } from '@banister/core/adapter';
import { mergeFields } from '../core-version.js';
import {
  type Fields,
  KWARG_TEXTS,
  kindOf,
  omit,
  splitSignature,
  type TextKind,
  textIn,
  UNSIGNED,
} from './blocks.js';
import { citationParts } from './citations.js';

interface Place {
  readonly text: StreamedText;
  /** The fields of a chunk that carries more of this text. */
  carry(text: string): Fields;
}

const placeOf = (block: Fields) => `${kindOf(block)} ${block.index}`;
/** Chunks merge blocks by type and index, so whatever is released later must keep both. */
const addressOf = ({ type, index, thought }: Fields): Fields => compact({ type, index, thought });
const merged = (earlier: Fields | undefined, later: Fields): Fields =>
  mergeFields(earlier, later) ?? {};

/** The texts of one streamed reply, each with its own hold-back. */
export class StreamedTexts {
  readonly #reply: ReplyStream;
  readonly #places = new Map<string, Place>();
  /** The other members of text blocks that have released nothing. LangChain drops an empty block. */
  readonly #unopened = new Map<string, Fields>();
  /** A signature waits for the end of its text, since only then is it known to be unedited. */
  readonly #signatures = new Map<string, Fields>();

  constructor(reply: ReplyStream) {
    this.#reply = reply;
  }

  async pushContent(text: string): Promise<string> {
    return text && this.#push('content', 'text', text, (content) => ({ content }));
  }

  async pushKwarg(key: string, text: string): Promise<string> {
    const carry = (rest: string) => ({ additional_kwargs: { [key]: rest } });
    return this.#push(`kwargs ${key}`, KWARG_TEXTS[key] ?? 'text', text, carry);
  }

  /** What may go on of a block, if anything. */
  async pushBlock(source: Fields): Promise<Fields | undefined> {
    const place = placeOf(source);
    const isKnown = this.#places.has(place);
    const { rest, signature } =
      isKnown || textIn(source) ? splitSignature(source) : { rest: source, signature: undefined };
    const address = addressOf(source);
    if (signature) {
      this.#signatures.set(place, {
        ...merged(this.#signatures.get(place), signature),
        ...address,
      });
    }
    const block = { ...rest };
    const citations = citationParts(block);
    if (citations.length > 0) await this.#reply.add(citations);
    const text = textIn(block);
    if (!text)
      return Object.keys(omit(block, Object.keys(address))).length > 0 || !signature
        ? block
        : undefined;

    const empty = text.fieldsFor('');
    if (!isKnown && 'text' in empty) this.#unopened.set(place, {});
    const blockOf = (released: string): Fields => {
      const waiting = this.#unopened.get(place);
      this.#unopened.delete(place);
      return { ...waiting, ...address, ...text.fieldsFor(released) };
    };
    const carry = (tail: string) => ({ content: [blockOf(tail)] });
    const released = await this.#push(place, kindOf(block), text.value, carry);
    const members = omit(block, Object.keys({ ...address, ...empty }));
    if (released === '' && this.#unopened.has(place)) {
      this.#unopened.set(place, merged(this.#unopened.get(place), members));
      return undefined;
    }
    // A reasoning block opens even while it is empty, so that it stays ahead of the answer.
    const isEmpty = released === '' && isKnown && Object.keys(members).length === 0;
    return isEmpty ? undefined : merged(blockOf(released), members);
  }

  /** Ends every text, and gives the fields of the chunks that carry what was held back. */
  async end(): Promise<Fields[]> {
    const tails: Fields[] = [];
    for (const [place, { text, carry }] of this.#places) {
      const tail = await text.end();
      if (tail !== '') tails.push(carry(tail));
      const signature = this.#signatures.get(place);
      if (!signature) continue;
      tails.push({
        content: [text.isEdited ? { ...addressOf(signature), ...UNSIGNED } : signature],
      });
    }
    return tails;
  }

  #push(name: string, kind: TextKind, chunk: string, carry: Place['carry']) {
    const place = this.#places.get(name) ?? { text: this.#reply.openText(kind), carry };
    this.#places.set(name, place);
    return place.text.push(chunk);
  }
}
