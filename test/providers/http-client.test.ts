import { once } from 'node:events';
import { createServer } from 'node:http';
import { connect } from 'node:net';
import { setTimeout as delay } from 'node:timers/promises';
import { inspect } from 'node:util';
import { createPipeline } from 'banister';
import { lakera } from 'banister/providers';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { inTurn, isolateEnvironment, KEY, listen, never, serve } from './stand-ins/loopback.js';
import { lakeraService } from './stand-ins/services.js';

isolateEnvironment();

async function start(answer, options = {}) {
  const { url, requests } = await serve(answer);
  const guard = lakera({ baseUrl: url, apiKey: KEY, ...options });
  const check = (text = 'Hello', signal = undefined) =>
    guard.validate({ text, stage: 'input', signal });
  return { url, guard, check, requests };
}

const closing = ({ socket }) => socket.destroyed || once(socket, 'close');

describe('retries', () => {
  it.each([
    ['408', { status: 408 }],
    ['409', { status: 409 }],
    ['a 400 with x-should-retry', { status: 400, headers: { 'x-should-retry': 'true' } }],
    ['429', { status: 429 }],
    ['500', { status: 500, body: 'Internal Server Error' }],
    ['503', { status: 503 }],
    ['a reset', ({ socket }) => void socket.resetAndDestroy()],
    ['half a reply', (_, response) => void response.write('{"fla', () => response.destroy())],
  ])('recover from %s', async (_, failure) => {
    const { check, requests } = await start(inTurn(failure, lakeraService));
    expect((await check()).valid).toBe(true);
    expect(requests).toHaveLength(2);
  });

  it('are bounded', async () => {
    const { check, requests } = await start(() => ({ status: 502 }));
    await expect(check()).rejects.toThrow('Lakera Guard answered HTTP 502 (3 attempts)');
    expect(requests).toHaveLength(3);
  });

  it.each([400, 401, 404, 422])('leave %i alone', async (status) => {
    const { check, requests } = await start(() => ({ status }));
    await expect(check()).rejects.toThrow(`HTTP ${status}`);
    expect(requests).toHaveLength(1);
  });

  it.each([
    [{ status: 503, headers: { 'x-should-retry': 'false' } }, 'HTTP 503'],
    [{ status: 429, body: { error: { code: 'insufficient_quota' } } }, 'quota is spent'],
    [
      { status: 429, body: { error: { type: 'insufficient_quota', code: null } } },
      'quota is spent',
    ],
    [{ status: 429, body: { error: { code: 'billing_not_active' } } }, 'quota is spent'],
    [{ status: 429, headers: { 'retry-after-ms': '3600000', 'retry-after': '0' } }, 'HTTP 429'],
  ])('are not made after %j', async (reply, message) => {
    const { check, requests } = await start(inTurn(reply, lakeraService));
    await expect(check()).rejects.toThrow(message);
    expect(requests).toHaveLength(1);
  });

  it('prefer retry-after-ms to Retry-After', async () => {
    const busy = { status: 429, headers: { 'retry-after-ms': '10', 'retry-after': '3600' } };
    const { check } = await start(inTurn(busy, lakeraService));
    expect((await check()).valid).toBe(true);
  });

  it('wait as long as Retry-After asks', async () => {
    const busy = { status: 429, headers: { 'retry-after': '1' } };
    const { check } = await start(inTurn(busy, lakeraService));
    expect((await check()).usage.latencyMs).toBeGreaterThanOrEqual(1000);
  });

  it.each(['3600', new Date(Date.now() + 3_600_000).toUTCString()])(
    'end at once if Retry-After is past the deadline (%#)',
    async (when) => {
      const busy = { status: 429, headers: { 'retry-after': when } };
      const { check, requests } = await start(() => busy);
      await expect(check()).rejects.toThrow('HTTP 429');
      expect(requests).toHaveLength(1);
    },
  );
});

describe('stopping', () => {
  it('times out on a body that never ends, and hangs up', async () => {
    const stall = (_, response) => void response.write('{');
    const { check, requests } = await start(stall, { timeoutMs: 500 });
    await expect(check()).rejects.toMatchObject({ code: 'timeout' });
    await closing(requests[0]);
  });

  it("rejects with the caller's reason, and hangs up", async () => {
    const controller = new AbortController();
    const reason = new Error('gone');
    const { check, requests } = await start(() => controller.abort(reason));
    await expect(check('Hello', controller.signal)).rejects.toBe(reason);
    await closing(requests[0]);
  });

  it('sends nothing for a signal that has already aborted', async () => {
    const { check, requests } = await start(lakeraService);
    await expect(check('Hello', AbortSignal.abort())).rejects.toThrow('aborted');
    expect(requests).toEqual([]);
  });

  it('drops the queued requests of a batch that has failed', async () => {
    const options = { packChars: 0, maxConcurrency: 1 };
    const { guard, check, requests } = await start(inTurn({ status: 400 }, lakeraService), options);
    await createPipeline({ input: [guard] }).validateInput([...'abcdefghij']);
    await check();
    expect(requests.length).toBeLessThanOrEqual(3);
  });

  it('frees the slot of a fetch that ignores its signal', async () => {
    const fetch = inTurn(
      () => new Promise(never),
      async () => Response.json({ flagged: false }),
    );
    const { check } = await start(never, { fetch, maxConcurrency: 1, timeoutMs: 300 });
    await expect(check()).rejects.toMatchObject({ code: 'timeout' });
    expect((await check()).valid).toBe(true);
  });
});

describe('limits', () => {
  it('keeps to maxConcurrency, over reused connections, without a warning', async () => {
    const warn = vi.spyOn(process, 'emitWarning');
    onTestFinished(() => warn.mockRestore());
    let open = 0;
    let most = 0;
    const slow = async (request) => {
      most = Math.max(most, ++open);
      await delay(5);
      open--;
      return lakeraService(request);
    };
    const { guard, requests } = await start(slow, { maxConcurrency: 12, packChars: 0 });
    const texts = Array.from({ length: 100 }, (_, index) => `Text ${index}`);
    expect((await createPipeline({ input: [guard] }).validateInput(texts)).allowed).toBe(true);
    expect(most).toBeGreaterThan(1);
    expect(most).toBeLessThanOrEqual(12);
    expect(new Set(requests.map(({ socket }) => socket)).size).toBeLessThan(50);
    expect(warn).not.toHaveBeenCalled();
  });

  it('stops reading a reply that is too large', async () => {
    const flood = (_, response) => void response.write(' '.repeat(5000));
    const { check, requests } = await start(flood, { maxResponseBytes: 1000 });
    await expect(check()).rejects.toThrow('maxResponseBytes');
    expect(requests).toHaveLength(1);
  });
});

describe('credentials', () => {
  it.each([301, 302, 307, 308])('do not follow a %i', async (status) => {
    const elsewhere = await serve(lakeraService);
    const { check } = await start(() => ({ status, headers: { location: elsewhere.url } }));
    await expect(check()).rejects.toThrow('redirect');
    expect(elsewhere.requests).toEqual([]);
  });

  it('stay out of errors, as does the text, whatever is echoed', async () => {
    const error = { code: 'zorbex', message: `${KEY} may not say zorbex` };
    const fetch = () => Promise.reject(new Error(error.message, { cause: error }));
    for (const options of [{}, { fetch, maxRetries: 0 }]) {
      const { check } = await start(() => ({ status: 400, body: { error } }), options);
      const thrown = await check('zorbex').catch((thrown) => thrown);
      expect(thrown.name).toBe('GuardError');
      expect(inspect(thrown)).not.toMatch(new RegExp(`${KEY}|zorbex`));
    }
  });

  it('can come from headers', async () => {
    const headers = { Authorization: `Bearer ${KEY}` };
    const { check } = await start(lakeraService, { apiKey: 'replaced', headers });
    expect((await check()).valid).toBe(true);
  });
});

describe('proxy variables', () => {
  /** A proxy that tunnels to one loopback server and nowhere else. */
  async function proxyTo(url) {
    const { host, port } = new URL(url);
    const tunnels = [];
    const proxy = createServer().on('connect', (request, client) => {
      if (request.url !== host) return client.destroy();
      tunnels.push(request.url);
      const upstream = connect(Number(port), '127.0.0.1');
      client.write('HTTP/1.1 200 OK\r\n\r\n');
      client.on('error', never).pipe(upstream).on('error', never).pipe(client);
    });
    vi.stubEnv('HTTP_PROXY', await listen(proxy));
    return tunnels;
  }

  it.each([
    [undefined, 1],
    ['127.0.0.1', 0],
  ])('with NO_PROXY=%s make %i tunnel', async (exempt, count) => {
    const { url, check } = await start(lakeraService);
    const tunnels = await proxyTo(url);
    vi.stubEnv('NO_PROXY', exempt);
    expect((await check()).valid).toBe(true);
    expect(tunnels).toHaveLength(count);
  });
});
