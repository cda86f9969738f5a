import type { Part } from '@banister/core/adapter';
import type { ReplyPart } from '../host.js';
import { openTextFile } from '../text-file.js';
import { edited } from './metadata.js';

const SHOWN_TO_THE_USER = new Set([
  'url',
  'title',
  'filename',
  'citedText',
  'cited_text',
  'document_title',
]);

/** The quotes, titles and links anywhere in a source, or in the citations of a text. */
function quotesIn(value: unknown): string[] {
  if (typeof value !== 'object' || value === null) return [];
  return Object.entries(value).flatMap(([key, inner]) =>
    typeof inner === 'string' && SHOWN_TO_THE_USER.has(key) ? [inner] : quotesIn(inner),
  );
}

export const isLocalCall = ({ type, providerExecuted }: ReplyPart): boolean =>
  type === 'tool-call' && !providerExecuted;

/** One part of a reply on its way through the guards. */
export class ReplyDraft {
  readonly original: ReplyPart;
  /** What the app is to get. It is `undefined` once the part has been removed. */
  part: ReplyPart | undefined;

  constructor(original: ReplyPart) {
    this.original = original;
    this.part = original;
  }

  get isIntact(): boolean {
    return this.part === this.original;
  }

  /** Changes some fields, and drops the metadata that could repeat what they held. */
  edit(changes?: Partial<ReplyPart>): void {
    this.part &&= edited({ ...this.part, ...changes });
  }

  readonly remove = (): void => {
    this.part = undefined;
  };

  /** What the guards should see of this part. */
  describe(): Part[] {
    const { type, text, toolName, toolCallId: callId, input, result } = this.original;
    const tool = { toolName, callId, remove: this.remove };
    const replaceText = (text: unknown) => this.edit({ text: text as string });
    switch (type) {
      case 'text':
        return [{ kind: 'text', value: text, replace: replaceText }, ...this.#citation()];
      case 'reasoning':
        return [{ kind: 'reasoning', value: text, replace: replaceText }];
      case 'text-end':
      case 'source':
        return this.#citation();
      case 'file':
        return this.#textFile();
      case 'tool-call': {
        const replace = (input: unknown) => this.edit({ input: input as string });
        const isProviderRun = this.original.providerExecuted;
        return [{ kind: 'toolCall', value: input ?? '', isProviderRun, replace, ...tool }];
      }
      case 'tool-result': {
        const replace = (result: unknown, isWithheld: boolean) =>
          this.edit(isWithheld ? { result, isError: true } : { result });
        return [{ kind: 'toolResult', value: result, isProviderRun: true, replace, ...tool }];
      }
      default:
        return [];
    }
  }

  /** A source is removed whole. A text stays, and loses its citations. */
  #citation(): Part[] {
    const remove = this.original.type === 'source' ? this.remove : () => this.edit();
    const quotes = new Set(quotesIn(this.original));
    return [...quotes].map((value) => ({ kind: 'citation', value, replace: remove, remove }));
  }

  #textFile(): Part[] {
    const file = openTextFile(this.original);
    if (!file) return [];
    const replace = (text: unknown) => this.edit({ data: file.encode(text as string) });
    return [{ kind: 'text', value: file.text, replace }];
  }
}
