import { createPipeline, defaultPipeline, piiRedactor } from 'banister';
import { guardHandler } from 'banister/express';
import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { dataOf, EMAIL, KEY, sse, strict } from './support.js';

const SSE = 'text/event-stream';
const NDJSON = 'application/x-ndjson';
const lines = (...values) => values.map((value) => `${JSON.stringify(value)}\n`);
const parsedData = (text) =>
  dataOf(text)
    .filter((data) => data !== '[DONE]')
    .map((data) => JSON.parse(data));
const parsedLines = (text) =>
  text
    .trimEnd()
    .split('\n')
    .map((line) => JSON.parse(line));

async function through(type, chunks, options = {}) {
  const body = ReadableStream.from(chunks.map((chunk) => Buffer.from(chunk)));
  const handler = guardHandler(
    () => new Response(body, { headers: { 'content-type': type } }),
    options,
  );
  return (await handler(new Request('http://127.0.0.1/'))).text();
}

const sseOf = (wrap, unwrap) => ({
  type: SSE,
  write: (tokens) => sse(...tokens.map(wrap), '[DONE]'),
  read: (text) => parsedData(text).map(unwrap),
});

const FORMATS = {
  'plain text': { type: 'text/plain', write: (tokens) => tokens, read: (text) => [text] },
  'bare data': { type: SSE, write: (tokens) => sse(...tokens), read: dataOf },
  'JSON strings': sseOf(
    (token) => JSON.stringify(token),
    (token) => token,
  ),
  'a token field': sseOf(
    (token, index) => ({ type: 'token', index, token }),
    ({ token }) => token,
  ),
  'a lone field': sseOf(
    (t) => ({ t }),
    ({ t }) => t,
  ),
  'a lookalike of the UI stream': sseOf(
    (text) => ({ type: 'text-delta', id: 'a', text }),
    ({ text }) => text,
  ),
  Gemini: sseOf(
    (text) => ({ candidates: [{ content: { parts: [{ text }] } }] }),
    (event) => event.candidates[0].content.parts[0].text,
  ),
  Ollama: {
    type: NDJSON,
    write: (tokens) =>
      lines(
        ...[...tokens, ''].map((content) => ({
          model: 'm',
          message: { role: 'assistant', content },
          done: !content,
        })),
      ),
    read: (text) => parsedLines(text).map(({ message }) => message.content),
  },
  'OpenAI chat': sseOf(
    (content) => ({ choices: [{ delta: { content } }] }),
    ({ choices }) => choices[0].delta.content,
  ),
  'OpenAI completions': sseOf(
    (text) => ({ object: 'text_completion', choices: [{ text }] }),
    ({ choices }) => choices[0].text,
  ),
  OpenRouter: sseOf(
    (text) => ({ choices: [{ delta: { reasoning_details: [{ type: 'reasoning.text', text }] } }] }),
    ({ choices }) => choices[0].delta.reasoning_details[0].text,
  ),
  'OpenAI Responses': sseOf(
    (delta) => ({ type: 'response.output_text.delta', output_index: 0, delta }),
    ({ delta }) => delta,
  ),
  Anthropic: sseOf(
    (text) => ({ type: 'content_block_delta', index: 0, delta: { type: 'text_delta', text } }),
    ({ delta }) => delta.text,
  ),
  'AI SDK': sseOf(
    (delta) => ({ type: 'text-delta', id: 'a', delta }),
    ({ delta }) => delta,
  ),
};

function cut(items, sizes) {
  const pieces = [];
  for (let at = 0; at < items.length; at += pieces.at(-1).length)
    pieces.push(items.slice(at, at + sizes[pieces.length % sizes.length]));
  return pieces;
}

const WORDS = [
  'mail',
  'größe',
  '🎉',
  '宛先',
  EMAIL,
  '4111 1111 1111 1111',
  'EMAIL',
  'or',
  '42',
  'true',
  'a.b',
];
const sizes = (max) => fc.array(fc.integer({ min: 1, max }), { minLength: 1, maxLength: 6 });

it.each(Object.entries(FORMATS))(
  '%s joins to the unstreamed result, however it is cut',
  async (_, { type, write, read }) => {
    const pipeline = defaultPipeline();
    const words = fc.array(fc.constantFrom(...WORDS), { minLength: 1, maxLength: 25 });
    const property = fc.asyncProperty(
      words,
      sizes(9),
      sizes(60),
      async (picked, tokenSizes, byteSizes) => {
        const text = picked.join(' ');
        const tokens = cut([...text], tokenSizes).map((token) => token.join(''));
        const sent = await through(type, cut(Buffer.from(write(tokens).join('')), byteSizes), {
          pipeline,
        });
        expect(read(sent).join('')).toBe((await pipeline.validateOutput(text)).value);
      },
    );
    await fc.assert(property, { seed: 4, numRuns: 60 });
  },
);

describe('events of no known protocol', () => {
  it('go out as they came if they are clean', async () => {
    const events = [
      ': ping\n\n',
      'id: 1\nevent: say\ndata: { "text": "Hel" }\n\n',
      'data: two\ndata: lines\n\n',
      'data: {"text":"lo"}\n\n',
      'event: end\n\n',
    ];
    expect(await through(SSE, events)).toBe(events.join(''));
  });

  it('may end their lines in any way, and the last may be left open', async () => {
    expect(
      dataOf(await through(SSE, ['data:kit@\r', '\n\r\ndata: example', '\r\rdata: .org'])).join(''),
    ).toBe('[EMAIL]');
  });

  it('keep the events after a finding as they were', async () => {
    const sent = await through(SSE, sse('mail ', 'kit@', 'example.org', ' soon', ' please'));
    expect(dataOf(sent)).toEqual(['mail ', '[EMAIL]', '', ' soon', ' please']);
  });

  it('are guarded in comments and stray lines too', async () => {
    expect(await through(SSE, [`: for ${EMAIL}\n\n`, `data: a\nto ${EMAIL}\n\n`])).not.toContain(
      'kit',
    );
  });

  it('are records of their own where they do not look like tokens', async () => {
    const records = (email) =>
      lines({ email }, { email }, { id: 1, note: email }, { id: 2, note: 'fine' }, [email]);
    expect(await through(NDJSON, records(EMAIL))).toBe(records('[EMAIL]').join(''));
  });

  it('are guarded in fields that only share a name with the protocol', async () => {
    const sent = await through(NDJSON, lines({ name: KEY, detail: '4111111111111111' }));
    expect(parsedLines(sent)).toEqual([{ name: '[SECRET]', detail: '[CREDIT_CARD]' }]);
  });

  it('run on in the fields that deltaFields names, and no others', async () => {
    const rows = (first, second, text) => lines({ say: first, text }, { say: second, text });
    const sent = await through(NDJSON, rows('kit@', 'example.org', EMAIL), {
      deltaFields: ['say'],
    });
    expect(sent).toBe(rows('[EMAIL]', '', '[EMAIL]').join(''));
  });

  it('do not wait for ever behind a text that has stopped', async () => {
    const events = lines({ thinking: 'hm' }, ...Array(60).fill({ content: 'word ' }));
    const body = new ReadableStream({
      start: (controller) => controller.enqueue(Buffer.from(events.join(''))),
    });
    const handler = guardHandler(() => new Response(body, { headers: { 'content-type': NDJSON } }));
    const { value } = await (await handler(new Request('http://127.0.0.1/'))).body
      .getReader()
      .read();
    expect(parsedLines(Buffer.from(value).toString()).length).toBeGreaterThan(50);
  });

  it('cost a remote guard one call, not one each', async () => {
    const validate = vi.fn(() => ({ valid: true }));
    const events = sse(...Array(300).fill({ type: 'token', text: 'word ' }));
    const pipeline = createPipeline({ output: [{ name: 'remote', validate }, piiRedactor()] });
    expect(await through(SSE, events, { pipeline })).toBe(events.join(''));
    expect(validate).toHaveBeenCalledOnce();
  });

  it('end with an error line on a block, or with nothing for refrain', async () => {
    const events = lines({ text: 'blue' }, { text: 'finch' });
    expect(parsedLines(await through(NDJSON, events, { pipeline: strict() }))).toMatchObject([
      { error: { code: 'guardrail_blocked' } },
    ]);
    expect(await through(NDJSON, events, { pipeline: strict({ onFail: 'refrain' }) })).toBe('');
  });
});

describe('OpenAI streams', () => {
  it('keep choices apart, and leave protocol fields alone', async () => {
    const chunk = (index, content, finish_reason = null) => ({
      id: '4111111111111111',
      choices: [{ index, delta: { content }, finish_reason }],
    });
    const events = parsedData(
      await through(
        SSE,
        sse(chunk(0, 'kit@'), chunk(1, 'hello', 'stop'), chunk(0, 'example.org', 'stop')),
      ),
    );
    const of = (index) =>
      events.map(({ choices }) => choices[0]).filter((choice) => choice.index === index);
    expect(
      [0, 1].map((index) =>
        of(index)
          .map(({ delta }) => delta.content)
          .join(''),
      ),
    ).toEqual(['[EMAIL]', 'hello']);
    expect(of(0).at(-1).finish_reason).toBe('stop');
    expect(new Set(events.map(({ id }) => id))).toEqual(new Set(['4111111111111111']));
  });

  it('keep the order and numbering of calls that overlap', async () => {
    const item = (output_index, phase, args) => ({
      type: `response.output_item.${phase}`,
      output_index,
      item: { type: 'function_call', call_id: `c${output_index}`, name: 'mail', arguments: args },
    });
    const delta = (output_index, delta) => ({
      type: 'response.function_call_arguments.delta',
      output_index,
      delta,
    });
    const source = [
      item(0, 'added', ''),
      item(1, 'added', ''),
      delta(0, '["kit@'),
      delta(1, '{}'),
      item(1, 'done', '{}'),
      delta(0, 'example.org"]'),
      item(0, 'done', `["${EMAIL}"]`),
    ];
    const numbered = (events) =>
      events.map((event, sequence_number) => ({ ...event, sequence_number }));
    expect(
      parsedData(await through(SSE, sse(...numbered(source)), { pipeline: strict() })),
    ).toEqual(
      numbered([
        item(0, 'added', ''),
        item(1, 'added', ''),
        delta(0, '["[EMAIL]"]'),
        delta(1, '{}'),
        item(1, 'done', '{}'),
        item(0, 'done', '["[EMAIL]"]'),
      ]),
    );
  });
});
