import { createPipeline, piiRedactor } from 'banister';
import { guardFetch, guardHandler } from 'banister/http';
import { describe, expect, it } from 'vitest';
import { strict } from '../express/support.js';
import { HELLO } from './support.js';

const ESCAPED = '"Write to\\nkit\\u0040example.org"';
const REDACTED = '"Write to\\n[EMAIL]"';
const URL = 'http://127.0.0.1/v1/chat/completions';

const labelled = (type: string) => ({ headers: { 'content-type': type } });

describe('a reply that is one JSON string', () => {
  const through = (body: string, type = 'text/plain') =>
    guardHandler(() => new Response(body, labelled(type)), { pipeline: strict() })(
      new Request(URL),
    );

  it.each(['application/json', 'text/plain'])('is decoded under %s', async (type) => {
    expect(await (await through(ESCAPED, type)).text()).toBe(REDACTED);
  });

  it.each(['text/plain', 'application/octet-stream'])(
    'is decoded if a provider labels it as %s',
    async (type) => {
      const fetch = guardFetch({ fetch: async () => new Response(ESCAPED, labelled(type)) });
      const reply = await fetch(URL, { method: 'POST', body: JSON.stringify(HELLO) });
      expect(await reply.text()).toBe(REDACTED);
    },
  );

  it('goes on byte for byte if it is clean', async () => {
    const clean = ' "caf\\u00e9"\n';
    expect(await (await through(clean)).text()).toBe(clean);
  });

  it('is also read as it is written, if it is labelled as text', async () => {
    expect((await through('"C:\\bluefinch"')).status).toBe(400);
  });
});

describe('a request with a binary label', () => {
  const mirror = guardHandler(async (request) => new Response(await request.text()), {
    pipeline: createPipeline({ input: [piiRedactor()] }),
  });
  const through = async (body: string) => {
    const init = { method: 'POST', body, ...labelled('application/octet-stream') };
    return (await mirror(new Request(URL, init))).text();
  };

  it('is decoded if it is one JSON string', async () => {
    expect(await through(ESCAPED)).toBe(REDACTED);
  });

  it('is left alone if it is a table with quoted cells', async () => {
    const table = '"mail"\n"kit@example.org"\n';
    expect(await through(table)).toBe(table);
  });
});
