import { isRecord, type Part } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import type { AIMessage, AIMessageChunk } from '@langchain/core/messages';
import {
  type Fields,
  isCallBlock,
  KWARG_TEXTS,
  kindOf,
  omit,
  splitSignature,
  textIn,
  UNSIGNED,
  wordsIn,
} from './blocks.js';
import { type CallRules, Calls } from './calls.js';
import { citationParts } from './citations.js';
import { providerParts } from './provider-parts.js';
import { withReport } from './report.js';

/** Members of `additional_kwargs` in which a provider keeps signed reasoning in its own form. */
const REASONING_RECORDS = ['reasoning_details', 'thinking_blocks'];
/** Copies of the original would leak it, and ChatOpenAI sends some in place of the edited text. */
const KWARG_COPIES = ['tool_calls', 'parsed', '__raw_response'];
const METADATA_COPIES = ['output', 'output_text', 'output_parsed', 'logprobs'];
/** Members that repeat the request or quote sources. Like a citation, each stays whole or goes. */
const ECHOES = ['instructions', 'annotations', 'citations', 'search_results', 'groundingMetadata'];

function copyOf(block: Fields | string): Fields {
  if (typeof block === 'string') return { type: 'text', text: block };
  return isRecord(block.value) ? { ...block, value: { ...block.value } } : { ...block };
}

/** An AI message opened for editing, as parts. The message itself is never changed. */
export class Draft<Message extends AIMessage | AIMessageChunk> {
  readonly parts: Part[] = [];
  readonly #message: Message;
  readonly #body: { content: string | Fields[] };
  readonly #kwargs: Fields;
  readonly #metadata: Fields;
  readonly #calls: Calls;
  readonly #removed = new Set<unknown>();
  #isEdited = false;
  #hasLostProviderTool = false;

  constructor(message: Message, rules: CallRules = {}) {
    const { content, additional_kwargs, response_metadata, tool_calls } = message;
    this.#message = message;
    this.#body = { content: typeof content === 'string' ? content : content.map(copyOf) };
    this.#kwargs = { ...additional_kwargs };
    this.#metadata = { ...response_metadata };
    const { tool_outputs } = this.#kwargs;
    if (Array.isArray(tool_outputs)) this.#kwargs.tool_outputs = tool_outputs.map(copyOf);
    this.#calls = new Calls(message, rules);

    this.#addText(this.#body, 'content', 'text');
    for (const block of this.#blocks) this.#addBlock(block);
    this.#addSideFields();
    const copy = { ...this.#body, tool_calls, additional_kwargs: this.#kwargs, response_metadata };
    this.#add(
      ...providerParts(copy, (item) => {
        this.#removed.add(item);
        this.#hasLostProviderTool = true;
      }),
      ...this.#calls.parts,
    );
    if (this.#calls.parts.length === 0) this.#addUnparsedCalls();
  }

  /** Leaves out reasoning that lost its signature, which the provider would reject. */
  dropUnsigned(): void {
    for (const block of this.#blocks) {
      if (block.unsigned !== true || kindOf(block) !== 'reasoning') continue;
      this.#removed.add(block);
      this.#isEdited = true;
    }
  }

  /** `isEdited`: the message ends a stream whose earlier chunks were edited. */
  build(isEdited = false): Message {
    if (!this.#isEdited && !isEdited) return this.#message;
    const { editedIds } = this.#calls;
    const hasEditedCalls = editedIds.size > 0;
    const isKept = (item: Fields) => !this.#removed.has(item) && !this.#removed.has(item.value);
    const kwargs = omit(
      this.#kwargs,
      hasEditedCalls ? [...KWARG_COPIES, 'function_call'] : KWARG_COPIES,
    );
    if (Array.isArray(kwargs.tool_outputs)) {
      kwargs.tool_outputs = kwargs.tool_outputs.filter(
        (item) => isKept(item) && !(item.call_id && editedIds.has(item.call_id)),
      );
    }
    // Providers rebuild the blocks of calls from `tool_calls`.
    const blocks = this.#blocks.filter(
      (block) => isKept(block) && !(hasEditedCalls && isCallBlock(block)),
    );
    const built = copyLangChainMessage(this.#message, {
      content: typeof this.#body.content === 'string' ? this.#body.content : blocks,
      additional_kwargs: kwargs,
      response_metadata: omit(this.#metadata, METADATA_COPIES),
      ...(hasEditedCalls && this.#calls.fields()),
    });
    return this.#hasLostProviderTool ? withReport(built, { hasHiddenHistory: true }) : built;
  }

  get #blocks(): Fields[] {
    return typeof this.#body.content === 'string' ? [] : this.#body.content;
  }

  /** Adds parts, and notes when any of them is edited. */
  #add(...parts: Part[]): void {
    for (const part of parts) {
      const { replace, remove } = part;
      const noting =
        <Given extends unknown[]>(edit: (...given: Given) => void) =>
        (...given: Given) => {
          this.#isEdited = true;
          edit(...given);
        };
      this.parts.push({ ...part, replace: noting(replace), remove: remove && noting(remove) });
    }
  }

  #addText(owner: Fields, key: string, kind: Part['kind']): void {
    const value = owner[key];
    if (typeof value !== 'string' || value === '') return;
    this.#add({ kind, value, replace: (text) => Reflect.set(owner, key, text) });
  }

  #addBlock(block: Fields): void {
    const { rest, signature } = splitSignature(block);
    const text = textIn(rest);
    const kind = kindOf(block);
    if (text?.value) {
      this.#add({
        kind,
        value: text.value,
        // An answer stays in the history without its signature. Reasoning cannot.
        isSigned: signature !== undefined && kind === 'reasoning',
        replace(edited) {
          for (const key of Object.keys(signature ?? {})) {
            if (key in rest) block[key] = rest[key];
            else delete block[key];
          }
          Object.assign(block, text.fieldsFor(edited as string), signature && UNSIGNED);
        },
        remove: () => this.#removed.add(block),
      });
    }
    this.#add(...citationParts(block));
  }

  #addSideFields(): void {
    const kwargs = this.#kwargs;
    for (const [key, kind] of Object.entries(KWARG_TEXTS)) this.#addText(kwargs, key, kind);
    const { reasoning, audio } = kwargs;
    if (isRecord(reasoning)) {
      // OpenAI wants the item back beside its calls. What it encrypts is not the summary.
      this.#addRecord('reasoning', wordsIn(reasoning), () => {
        kwargs.reasoning = { ...omit(reasoning, ['content']), summary: [] };
      });
    }
    for (const key of REASONING_RECORDS) {
      this.#addRecord('reasoning', wordsIn(kwargs[key]), () => delete kwargs[key]);
    }
    // The sound says what its transcript does, so it goes when the transcript is edited.
    if (isRecord(audio) && audio.transcript) {
      const replace = (transcript: unknown) => Object.assign(kwargs, { audio: { transcript } });
      this.#add({ kind: 'text', value: audio.transcript, replace });
    }
    for (const owner of [kwargs, this.#metadata]) {
      for (const key of ECHOES) {
        this.#addRecord('citation', owner[key], () => {
          this.#hasLostProviderTool ||= key === 'groundingMetadata';
          delete owner[key];
        });
      }
    }
  }

  /** Adds a value that cannot be edited, only dropped. */
  #addRecord(kind: Part['kind'], value: unknown, remove: () => void): void {
    if (!value || (Array.isArray(value) && value.length === 0)) return;
    this.#add({ kind, value, replace: remove, remove });
  }

  /** Calls that LangChain did not copy into `tool_calls` are still calls. */
  #addUnparsedCalls(): void {
    const addCall = (call: Fields, key: string, remove: () => void) =>
      this.#add({
        kind: 'toolCall',
        toolName: String(call.name ?? ''),
        callId: call.id as string | undefined,
        value: call[key] ?? {},
        replace: (args, isWithheld) => {
          call[key] = isWithheld ? (typeof call[key] === 'string' ? '{}' : {}) : args;
        },
        remove,
      });
    for (const block of this.#blocks.filter(
      ({ type }) => type === 'tool_use' || type === 'tool_call',
    )) {
      addCall(block, 'input' in block ? 'input' : 'args', () => this.#removed.add(block));
    }
    const kwargs = this.#kwargs;
    if (!isRecord(kwargs.function_call)) return;
    const call = { ...kwargs.function_call };
    kwargs.function_call = call;
    addCall(call, 'arguments', () => delete kwargs.function_call);
  }
}
