import { GuardrailBlockedError, type Refusal } from '@banister/core';
import { isRecord, type ReplyStream, type StreamedText } from '@banister/core/adapter';
import type { Model, protocol, StreamEvent } from '@openai/agents';
import { ItemDraft } from '../items/draft.js';
import { describeReply } from '../items/reply.js';
import { type GuardedCall, refusalOutput } from './guarded-call.js';

type Delta = protocol.StreamEventTextStream;
type Done = protocol.StreamEventResponseCompleted;

/** The provider's events that report progress and hold nothing that the model wrote. */
const PROGRESS_EVENT =
  /^response\.(?:created|in_progress|\w+_call\.(?:in_progress|searching|interpreting|generating|completed|failed))$/;

const isProgress = (event: unknown) => isRecord(event) && PROGRESS_EVENT.test(String(event.type));

interface Text {
  readonly itemId: string | undefined;
  readonly stream: StreamedText;
  written: string;
  released: string;
}

/** Turns the events of one streamed reply into those that may go on. A block throws. */
class StreamedReply {
  readonly #call: GuardedCall;
  readonly #reply: ReplyStream;
  readonly #texts = new Map<string, Text>();

  constructor(call: GuardedCall) {
    this.#call = call;
    this.#reply = call.exchange.openReply();
  }

  async take(event: StreamEvent): Promise<StreamEvent[]> {
    switch (event.type) {
      case 'output_text_delta':
        return this.#push(event);
      case 'response_done':
        return this.#end(event);
      // Its provider data may be the first chunk of the reply.
      case 'response_started':
        return [{ type: event.type }];
      default:
        return isProgress(event.event) ? [event] : [];
    }
  }

  cancel(): void {
    this.#reply.cancel();
  }

  async #push({ itemId, delta, providerData }: Delta): Promise<Delta[]> {
    const key = `${itemId} ${providerData?.content_index}`;
    let text = this.#texts.get(key);
    if (!text) {
      text = { itemId, stream: this.#reply.openText(), written: '', released: '' };
      this.#texts.set(key, text);
    }
    text.written += delta;
    return this.#release(text, await text.stream.push(delta));
  }

  #release(text: Text, delta: string): Delta[] {
    text.released += delta;
    return delta === '' ? [] : [{ type: 'output_text_delta', delta, itemId: text.itemId }];
  }

  async #end(done: Done): Promise<StreamEvent[]> {
    const { providerData, ...response } = done.response;
    this.#call.addUsage(response.usage);
    const drafts = response.output.map((item) => new ItemDraft(item));
    const rest: Delta[] = [];
    const output = await this.#call.guardOutput(drafts, response.id, async () => {
      const streamed = new Map<unknown, string>();
      for (const text of this.#texts.values()) {
        rest.push(...this.#release(text, await text.stream.end()));
        streamed.set(text.written, text.released);
      }
      // The final event repeats each text. One that was streamed is not checked a second time.
      const unchecked = describeReply(drafts).filter((part) => {
        const released = part.kind === 'text' ? streamed.get(part.value) : undefined;
        if (released !== undefined && released !== part.value) part.replace(released, false);
        return released === undefined;
      });
      await this.#reply.add(unchecked);
      await this.#reply.end();
    });
    const kept = this.#reply.isEdited ? response : done.response;
    return [...rest, { type: done.type, response: { ...kept, output, usage: this.#call.usage } }];
  }
}

async function* attempt(call: GuardedCall, events: AsyncIterable<StreamEvent>) {
  const reply = new StreamedReply(call);
  try {
    // Leaving this loop, as a block does, closes the provider's connection.
    for await (const event of events) {
      const guarded = await reply.take(event);
      // An observing pipeline only reports, so the model's own events go on.
      yield* call.exchange.observes ? [event] : guarded;
    }
  } finally {
    reply.cancel();
  }
}

/** Guards a streamed model call. */
export async function* stream(call: GuardedCall, model: Model): AsyncGenerator<StreamEvent> {
  let hasStarted = false;
  let hasSentText = false;
  let refusal: Refusal | undefined = await call.checkInput();
  if (!refusal) {
    const events = call.exchange.streamModel((notes) =>
      attempt(call, model.getStreamedResponse(call.requestWith(notes))),
    );
    try {
      for await (const event of events) {
        // Each attempt starts a response, and the run expects only one.
        if (event.type === 'response_started' && hasStarted) continue;
        hasStarted ||= event.type === 'response_started';
        hasSentText ||= event.type === 'output_text_delta';
        yield event;
      }
      return;
    } catch (error) {
      if (!(error instanceof GuardrailBlockedError)) throw error;
      refusal = error;
    }
  }
  const text = call.refusalText(refusal);
  if (!hasStarted) yield { type: 'response_started' };
  if (text !== '') yield { type: 'output_text_delta', delta: hasSentText ? `\n\n${text}` : text };
  // The id is empty, so that the next request does not continue the blocked reply.
  yield {
    type: 'response_done',
    response: { id: '', output: refusalOutput(text), usage: call.usage },
  };
}
