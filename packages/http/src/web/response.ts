import { type Chunk, sniff, toBytes } from '../body/bytes.js';
import { BYTE_HEADERS, encodingOf, isPlainTextType, parseMediaType } from '../body/media-type.js';
import type { HttpExchange } from '../http-guard.js';
import type { ReplyGuard } from '../reply/index.js';
import type { ObservedReply } from '../reply/observer.js';
import type { StreamedReply } from '../reply/stream.js';
import { Source } from './source.js';

/** The response with a body whose bytes may differ from the original's. */
function rewritten(response: Response, reply: ReplyGuard, body: BodyInit): Response {
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const name of BYTE_HEADERS) headers.delete(name);
  if (reply.rewrittenContentType) headers.set('content-type', reply.rewrittenContentType);
  return new Response(body, { status, statusText, headers });
}

/** The same bytes, each shown to the observing guards on its way. */
function relayedBody(exchange: HttpExchange, source: Source, observed?: ObservedReply) {
  return new ReadableStream({
    async pull(controller) {
      const chunk = await source.read();
      const shown = observed?.show(chunk ?? '', chunk === undefined);
      if (chunk !== undefined) return controller.enqueue(chunk);
      // Some runtimes stop all work when the reply ends, and the findings would be lost.
      await shown;
      controller.close();
    },
    cancel() {
      source.cancel();
      exchange.abort();
    },
  });
}

async function guardedBody(exchange: HttpExchange, source: Source, reply: StreamedReply) {
  const { signal } = exchange.report;
  // A block in the first chunk of plain text can still be answered with a status.
  const first = reply.isPlainText ? await source.read() : undefined;
  const opening = first === undefined ? '' : await reply.push(reply.decode(first), false);
  let isOver = false;
  const stop = () => {
    isOver = true;
    reply.cancel();
    source.cancel();
    exchange.abort();
  };
  // This also ends a read that is waiting for a silent source.
  signal.addEventListener('abort', stop, { once: true });
  if (signal.aborted) stop();

  async function nextOutput(): Promise<string> {
    let isPause: boolean;
    let chunk: Chunk | undefined;
    try {
      isPause = reply.pauseMs !== undefined && !(await source.arrivesWithin(reply.pauseMs));
      chunk = isPause ? '' : await source.read();
    } catch (error) {
      stop();
      throw error;
    }
    if (isOver) return '';
    isOver = chunk === undefined;
    try {
      return await (isPause ? reply.pause() : reply.push(reply.decode(chunk ?? ''), isOver));
    } catch (error) {
      const ending = signal.aborted ? '' : reply.stop(error);
      stop();
      return ending;
    }
  }

  let isCancelled = false;
  return new ReadableStream({
    start: (controller) => opening && controller.enqueue(toBytes(opening)),
    async pull(controller) {
      let output = '';
      while (output === '' && !isOver) output = await nextOutput();
      if (isCancelled) return;
      if (output !== '') controller.enqueue(toBytes(output));
      if (isOver) controller.close();
    },
    cancel() {
      isCancelled = true;
      stop();
    },
  });
}

/** Whether the first chunk must be seen before the reply can be opened. */
function needsPeek(exchange: HttpExchange, headers: Headers): boolean {
  const { kind, type } = parseMediaType(headers.get('content-type') ?? undefined);
  const mayBeGuarded = kind !== 'other' && kind !== 'text';
  return (
    isPlainTextType(type) ||
    (mayBeGuarded && encodingOf(headers) !== undefined) ||
    exchange.needsFirstChunk(headers)
  );
}

/** Guards a handler's response. A block throws, unless a stream is already under way. */
export async function guardResponse(exchange: HttpExchange, response: Response): Promise<Response> {
  const { body, status } = response;
  if (!body) return response;
  let { headers } = response;
  let source = needsPeek(exchange, headers) ? new Source(body) : undefined;
  try {
    const firstChunk = (await source?.peek()) ?? '';
    // `fetch` decompresses a body but leaves the header, so only the bytes can tell.
    const wasDecompressed = encodingOf(headers) !== undefined && sniff(firstChunk) !== undefined;
    if (wasDecompressed) {
      headers = new Headers(headers);
      headers.delete('content-encoding');
    }
    const isWhole = await source?.hasOneChunk();
    const reply = exchange.openReply({ status, headers, firstChunk, isWhole });
    if (!reply && !source) return response;
    source ??= new Source(body);
    if (!reply || reply.mode === 'observed') {
      return new Response(relayedBody(exchange, source, reply), response);
    }
    if (reply.mode === 'streamed') {
      return rewritten(response, reply, await guardedBody(exchange, source, reply));
    }
    for (let chunk = await source.read(); chunk !== undefined; chunk = await source.read()) {
      reply.add(chunk);
    }
    const checked = await reply.finish();
    const bytes = toBytes(checked.body);
    const isAsSent = !checked.isRewritten && !wasDecompressed;
    return isAsSent ? new Response(bytes, response) : rewritten(response, reply, bytes);
  } catch (error) {
    source?.cancel();
    throw error;
  }
}
