import { opensLikeJson } from '../json/tokens.js';
import { matchAt } from '../support/text.js';
import { JsonReader, type ReadingLimits } from './json-reader.js';
import { type Piece, pieceOf } from './pieces.js';

const FENCE = /```|~~~/g;
/** The rest of a fence's line, such as `json`, up to JSON that starts on the same line. */
const FENCE_INFO = /[^\n[{]*/y;
const BLANK = /\s*/y;

// One number in brackets with more on its line is a link or a reference: `[4155550123](tel:…)`.
const BRACKETED_NUMBER = /\[-?[\d.]{1,40}\] {0,8}[^\s`~]/y;
const OPEN_BRACKETED_NUMBER = /\[-?(?:[\d.]{1,40}(?:\] {0,8})?)?$/y;

export interface ReplyReading extends ReadingLimits {
  /** JSON was asked for, so a reply that starts with a quote is a JSON string. */
  readonly wantsJson: boolean;
}

/**
 * Splits a reply into prose and JSON as it arrives. JSON may start where the reply starts, after a
 * Markdown fence, and after other JSON. The pieces are the same however the text is cut.
 */
export class ReplyReader {
  readonly #options: ReplyReading;
  #state: 'beforeJson' | 'prose' | 'fenceInfo' | JsonReader = 'beforeJson';
  #isAtStart = true;
  #unread = '';
  /** The end of the prose so far, which may be the start of a fence. */
  #proseEnd = '';
  #pieces: Piece[] = [];

  constructor(options: ReplyReading) {
    this.#options = options;
  }

  read(chunk: string, last: boolean): Piece[] {
    const input = this.#unread + chunk;
    this.#pieces = [];
    let at = 0;
    for (;;) {
      const state = this.#state;
      if (state === 'prose') at = this.#readProse(input, at);
      else if (state === 'fenceInfo') at = this.#readFenceInfo(input, at);
      else if (state === 'beforeJson') at = this.#readBeforeJson(input, at, last);
      else at = this.#readJson(state, input, at, last);
      if (this.#state === state) break;
    }
    this.#unread = input.slice(at);
    return this.#pieces;
  }

  #addProse(text: string): number {
    if (text) this.#pieces.push(pieceOf('prose', text));
    return text.length;
  }

  #readProse(input: string, at: number): number {
    const earlier = this.#proseEnd;
    // The rest of the input is searched in place, as copying it for each fence would be quadratic.
    const straddling = earlier ? (earlier + input.slice(at, at + 2)).search(FENCE) : -1;
    FENCE.lastIndex = at;
    const hasFence = straddling >= 0 || FENCE.test(input);
    const fenceEnd = straddling >= 0 ? at + straddling + 3 - earlier.length : FENCE.lastIndex;
    const text = input.slice(at, hasFence ? fenceEnd : undefined);
    const end = hasFence ? '' : (earlier + text.slice(-2)).slice(-2);
    this.#proseEnd = end.endsWith('`') || end.endsWith('~') ? end : '';
    if (hasFence) this.#state = 'fenceInfo';
    return at + this.#addProse(text);
  }

  #readFenceInfo(input: string, at: number): number {
    const end = at + this.#addProse(matchAt(FENCE_INFO, input, at) ?? '');
    if (end < input.length) this.#state = 'beforeJson';
    return end;
  }

  #readBeforeJson(input: string, start: number, last: boolean): number {
    const at = start + this.#addProse(matchAt(BLANK, input, start) ?? '');
    if (at === input.length || (!last && matchAt(OPEN_BRACKETED_NUMBER, input, at))) return at;
    const opener = input[at];
    const opensJson =
      opener === '{' ||
      (opener === '[' && !matchAt(BRACKETED_NUMBER, input, at)) ||
      (opener === '"' && this.#isAtStart && this.#options.wantsJson);
    this.#isAtStart = false;
    this.#state = opensJson ? new JsonReader(this.#options) : 'prose';
    return at;
  }

  #readJson(json: JsonReader, input: string, at: number, last: boolean): number {
    const end = json.read(input, at, last);
    for (const piece of json.take()) this.#pieces.push(piece);
    if (json.state !== 'reading') this.#state = json.state === 'complete' ? 'beforeJson' : 'prose';
    return end;
  }
}

/** Most replies are plain prose, which this tells without reading them. */
export const mayHoldJson = (text: string): boolean =>
  opensLikeJson(text) || text.includes('```') || text.includes('~~~');
