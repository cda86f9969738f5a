import { describe, expect, it } from 'vitest';
import { banister } from '../cli/run.js';
import { serve } from '../providers/stand-ins/loopback.js';
import { gatewayTo, send } from './support.js';

/** A gateway in front of `/base` on one loopback server. A second one stands for any other host. */
async function setUp(answer = () => ({ body: {} })) {
  const other = await serve(() => ({ body: {} }));
  const targets = [];
  const upstream = await serve((_, response) => {
    targets.push(response.req.url);
    return answer({ other: other.url, own: upstream.url });
  });
  const { url } = await gatewayTo(`${upstream.url}/base/`);
  return { url, other, otherHost: new URL(other.url).host, upstream, targets };
}

describe('a request', () => {
  it('has its path and query appended to the upstream', async () => {
    const { url, targets } = await setUp();
    const paths = ['/v1/models/org%2Fmodel-1.5', '/v1/m:count?alt=sse&up=../x', '/.well-known/a'];
    for (const path of paths) await send(url, path);
    expect(targets).toEqual(paths.map((path) => `/base${path}`));
  });

  it('cannot leave the base path', async () => {
    const { url, targets } = await setUp();
    const paths = String.raw`/.. /../x /v1/../../x /%2e%2e/x /.%2E/x /..%2fx /%252e%252e/x /..;/x
      /..\x /%5c..%5cx /%c0%ae%c0%ae/x /%ef%bc%8e%ef%bc%8e/x /%u002e%u002e/x /..%00/x /..%20/x
      /..?a /x#/../.. /%2525252e%2525252e/x *`.split(/\s+/);
    for (const path of paths) expect([path, (await send(url, path)).status]).toEqual([path, 400]);
    expect(targets).toEqual([]);
  });

  it('cannot name another host', async () => {
    const { url, other, otherHost, upstream, targets } = await setUp();
    for (const target of [`${other.url}/x`, `/\\${otherHost}/x`, `/%2f${otherHost}/x`]) {
      expect((await send(url, target)).status).toBe(400);
    }
    await send(url, `//${otherHost}/x`);
    await send(url, `/@${otherHost}/x`);
    const rerouting = { host: otherHost, 'x-forwarded-host': otherHost, 'x-original-url': '/up' };
    await send(url, '/x', undefined, rerouting);
    expect(targets).toEqual([`/base/${otherHost}/x`, `/base/@${otherHost}/x`, '/base/x']);
    expect(upstream.requests[2].headers).toEqual({
      host: new URL(upstream.url).host,
      connection: 'keep-alive',
      'content-type': 'application/json',
      'accept-encoding': 'identity',
    });
    expect(other.requests).toEqual([]);
  });

  it('cannot open a WebSocket', async () => {
    const { url, targets } = await setUp();
    const upgrade = { connection: 'upgrade', upgrade: 'websocket' };
    expect((await send(url, '/v1/realtime', undefined, upgrade)).status).toBe(501);
    expect(targets).toEqual([]);
  });
});

describe('a redirect', () => {
  const redirect = (to) => (hosts) => ({ status: 307, headers: { location: to(hosts) }, body: {} });

  it.each([
    ['another host', ({ other }) => `${other}/base/x`],
    ['another host, without a scheme', ({ other }) => `${other.replace('http:', '')}/base/x`],
    ['a path outside the base', () => '/basement/x'],
  ])('to %s is followed neither by the gateway nor by its client', async (_, to) => {
    const { url, other, targets } = await setUp(redirect(to));
    const response = await fetch(`${url}/v1/models`);
    expect([response.status, (await response.json()).error.code]).toEqual([
      502,
      'gateway_redirect',
    ]);
    expect([targets, other.requests]).toEqual([['/base/v1/models'], []]);
  });

  it('within the upstream leads back through the gateway', async () => {
    const { url } = await setUp(redirect(({ own }) => `${own}/base/v2/models?a=1`));
    expect(await send(url, '/v1/models')).toMatchObject({
      status: 307,
      headers: { location: '/v2/models?a=1' },
    });
  });
});

it.each([
  ['serve', /--upstream/],
  ['serve --upstream 127.0.0.1:1', /http or https URL/],
  ['serve --upstream http://127.0.0.1:1/?key=hunter2', /no user, password/],
  ['serve --upstream http://127.0.0.1:1 --port 70000', /0 to 65535/],
  ['serve --upstream http://127.0.0.1:1 --host=', /--host is empty/],
  ['serve --upstream http://127.0.0.1:1 --redis hunter2', /redis or rediss URL/],
  ['serve --upstream http://127.0.0.1:1 --config @missing.yaml', /missing\.yaml/],
])('%s is a clear error', async (args, message) => {
  const { code, stderr } = await banister(args);
  expect([code, stderr]).toEqual([2, expect.stringMatching(message)]);
  expect(stderr).not.toContain('hunter2');
});
