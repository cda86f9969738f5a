import { once } from 'node:events';
import { createPipeline, piiRedactor } from 'banister';
import { createGuardMiddleware } from 'banister/express';
import { request } from 'undici';
import { expect, it, vi } from 'vitest';
import { dataOf, serve, sse, tick, VERSIONS } from './support.js';

const STREAMS = 200;

it.each(VERSIONS)(
  'keeps 200 streams apart on %s, some aborted and some slow',
  async (_, express) => {
    const pipeline = createPipeline({
      input: [piiRedactor({ reversible: true })],
      output: [piiRedactor()],
    });
    const prompts = [];
    let finished = 0;
    const everyone = new EventTarget();
    const allArrived = once(everyone, 'arrived');
    const url = await serve(express, createGuardMiddleware({ pipeline }), async (req, res) => {
      const prompt = req.body.messages[0].content;
      if (prompts.push(prompt) === STREAMS) everyone.dispatchEvent(new Event('arrived'));
      await allArrived;
      res.type('text/event-stream');
      for (const content of `For ${prompt} from staff${req.url.slice(1)}@example.net. `
        .repeat(3)
        .match(/.{1,5}/g)) {
        res.write(sse({ choices: [{ index: 0, delta: { content } }] })[0]);
        await new Promise(setImmediate);
      }
      res.end();
      finished++;
    });

    async function converse(number) {
      const own = `user${number}@example.org`;
      const body = JSON.stringify({ messages: [{ role: 'user', content: own }] });
      const answer = await request(`${url}/${number}`, {
        method: 'POST',
        body,
        headers: { 'content-type': 'application/json' },
      });
      const aborts = number % 5 === 0;
      let wire = '';
      for await (const chunk of answer.body) {
        wire += chunk;
        if (aborts) break;
        if (number % 5 === 1) await tick(20);
      }
      const text = dataOf(wire)
        .map((data) => JSON.parse(data).choices[0].delta.content)
        .join('');
      const expected = `For ${own} from [EMAIL]. `.repeat(3);
      expect(text).toBe(aborts ? expected.slice(0, text.length) : expected);
    }

    await Promise.all(Array.from({ length: STREAMS }, (_, number) => converse(number)));
    expect(prompts).toEqual(Array(STREAMS).fill('[EMAIL_1]'));
    await vi.waitFor(() => expect(finished).toBe(STREAMS));
  },
);
