import type { NodeRequest } from './types.js';

/**
 * Reads a request's body and puts it back before the stream can end, so that whatever comes next,
 * a body parser or a pipe, reads it as if for the first time. It stops once it is past `limit`.
 */
export function peekBody(request: NodeRequest, limit: number): Promise<Buffer> {
  // With someone else listening, a second reading would give them every byte twice.
  const putsBack = !request.readableFlowing;
  return new Promise((resolve, reject) => {
    const chunks: Buffer[] = [];
    let size = 0;

    function settle(error?: Error): void {
      request.off('readable', onReadable).off('end', onEnd).off('close', onClose);
      const body = chunks.length === 1 ? (chunks[0] as Buffer) : Buffer.concat(chunks);
      if (putsBack && size > 0 && !request.readableEnded) request.unshift(body);
      else request._body = true;
      if (error) reject(error);
      else resolve(body);
    }

    function onReadable(): void {
      for (let chunk = request.read(); chunk !== null; chunk = request.read()) {
        chunks.push(
          typeof chunk === 'string'
            ? Buffer.from(chunk, request.readableEncoding ?? 'utf8')
            : chunk,
        );
        size += chunk.length;
      }
      // On HTTP/2, `complete` is set only after the end has been emitted, which is too late.
      const hasArrived = request.complete || request._readableState?.ended;
      if (size > limit || (hasArrived && putsBack && size > 0)) settle();
    }

    const onEnd = () => settle();
    const onClose = () =>
      settle(Object.assign(new Error('The request’s body was cut short'), { status: 400 }));
    request.on('readable', onReadable).on('end', onEnd).on('close', onClose);
  });
}

/** Swaps the body that `peekBody` put back for another. */
export function replaceBody(request: NodeRequest, text: string, contentType: string): void {
  const body = Buffer.from(text);
  const { headers } = request;
  headers['content-type'] = contentType;
  headers['content-length'] = String(body.length);
  delete headers['content-encoding'];
  delete headers['transfer-encoding'];
  if (request.readableLength === 0) return;
  request.read();
  if (body.length > 0) request.unshift(body);
  else request._body = true;
}
