import type { Call } from '../call.js';
import { type Chunk, sniff, toBytes } from '../http/bytes.js';
import { asUtf8, BYTE_HEADERS } from '../http/media.js';
import { Collector } from '../reply/collector.js';
import { compressedReply, type ReplyHead, readHead } from '../reply/head.js';
import { type Observer, observe } from '../reply/observer.js';
import { GuardedStream } from '../reply/stream.js';
import { guardWhole } from '../reply/whole.js';
import { headerReader } from './request.js';
import { Source } from './source.js';

/** The response with a body whose bytes may differ from the original's. */
function rewritten(response: Response, head: ReplyHead, body: BodyInit): Response {
  const { status, statusText } = response;
  const headers = new Headers(response.headers);
  for (const name of BYTE_HEADERS) headers.delete(name);
  if (head.charset !== 'utf-8') headers.set('content-type', asUtf8(head));
  return new Response(body, { status, statusText, headers });
}

/** The response with the same bytes, each shown to `show` on its way. */
function relayed(call: Call, response: Response, source: Source, show?: Observer): Response {
  const body = new ReadableStream({
    async pull(controller) {
      const chunk = await source.read();
      const shown = show?.(chunk ?? '', chunk === undefined);
      if (chunk !== undefined) return controller.enqueue(chunk);
      // Some runtimes stop all work when the reply ends, and the findings would be lost.
      await shown;
      controller.close();
    },
    cancel() {
      source.cancel();
      call.abort();
    },
  });
  return new Response(body, response);
}

async function whole(
  call: Call,
  response: Response,
  head: ReplyHead,
  source: Source,
  first: Chunk,
) {
  const collector = new Collector();
  for (let chunk: Chunk | undefined = first; chunk !== undefined; chunk = await source.read()) {
    collector.add(chunk);
  }
  const bytes = toBytes(collector.bytes);
  const guarded = await guardWhole(call, head, bytes);
  if (guarded === undefined && !head.isCompressed) return new Response(bytes, response);
  return rewritten(response, head, toBytes(guarded ?? bytes));
}

async function streamed(
  call: Call,
  response: Response,
  head: ReplyHead,
  source: Source,
  first: Chunk,
) {
  const stream = new GuardedStream(call, head);
  // A block in the first chunk of plain text can still be answered with a status.
  const opening = first === '' ? '' : await stream.push(stream.decode(first), false);
  let isOver = false;
  const stop = () => {
    isOver = true;
    stream.cancel();
    source.cancel();
    call.abort();
  };

  async function nextOutput(): Promise<string> {
    const chunk = await source.read().catch((error) => {
      stop();
      throw error;
    });
    if (isOver) return '';
    isOver = chunk === undefined;
    try {
      return await stream.push(stream.decode(chunk ?? ''), isOver);
    } catch (error) {
      const ending = call.report.signal.aborted ? '' : stream.stop(error);
      stop();
      return ending;
    }
  }

  const body = new ReadableStream({
    start: (controller) => opening && controller.enqueue(toBytes(opening)),
    async pull(controller) {
      let output = '';
      while (output === '' && !isOver) output = await nextOutput();
      if (output !== '') controller.enqueue(toBytes(output));
      if (isOver) controller.close();
    },
    cancel: stop,
  });
  return rewritten(response, head, body);
}

/** Guards a handler's response. A block throws, unless a stream is already under way. */
export async function guardResponse(call: Call, response: Response): Promise<Response> {
  if (!response.body) return response;
  const header = headerReader(response);
  let source = header('content-type') ? undefined : new Source(response.body);
  const head = readHead(call, response.status, header, (await source?.peek()) ?? '');
  if (!head) return source ? relayed(call, response, source) : response;
  source ??= new Source(response.body);
  // `fetch` decompresses a body but leaves the header, so only the bytes can tell.
  const isCompressed = head.isCompressed && sniff((await source.peek()) ?? '') === undefined;
  if (!call.enforcesReply)
    return relayed(call, response, source, observe(call, { ...head, isCompressed }));
  try {
    if (isCompressed) throw compressedReply();
    const first = head.kind === 'text' ? ((await source.read()) ?? '') : '';
    const isWhole = head.kind === 'json' || (head.kind === 'text' && (await source.hasEnded()));
    return await (isWhole ? whole : streamed)(call, response, head, source, first);
  } catch (error) {
    source.cancel();
    throw error;
  }
}
