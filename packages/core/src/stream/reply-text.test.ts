import fc from 'fast-check';
import { describe, expect, it, vi } from 'vitest';
import { dislikes, passes, remote } from '../../test/guards.js';
import { streamedReply, wholeReply } from '../../test/replies.js';
import { chunkSizes, cut, SEED, textsOf } from '../../test/streaming.js';
import {
  contentFilter,
  createPipeline,
  createVault,
  defaultPipeline,
  piiRedactor,
  secrets,
  urlPolicy,
} from '../index.js';

const output = (guards, options = {}) => createPipeline({ output: guards, ...options });
const masks = (keywords, options = {}) => contentFilter({ keywords, onFail: 'fix', ...options });
const fenced = (json, info = 'json') => `\`\`\`${info}\n${json}\n\`\`\``;
const amidProse = (json) => `Here it is:\n\n${fenced(json)}\n\nAnything else?`;

const RUNS = 250;
const CARD = '4111111111111111';
const PASSWORD = 'Xk29fjq0Lm3z';

/** The guarded reply or the refusal's code, which must not depend on how the reply arrives. */
async function guarded(pipeline, reply, options = {}) {
  const outcomes = [];
  for (const wantsJson of [false, true]) {
    const all = { wantsJson, ...options };
    outcomes.push(await wholeReply(pipeline, reply, all));
    for (const size of [1, 7])
      outcomes.push(await streamedReply(pipeline, cut(reply, [size]), all));
  }
  const [first, ...others] = outcomes.map(({ text, error }) => text ?? error.code);
  expect(others).toEqual(others.map(() => first));
  return first;
}

describe.each([
  ['local guards', defaultPipeline()],
  ['a custom guard too', output([secrets(), passes, piiRedactor()])],
  ['an observer too', output([secrets(), { ...passes, mode: 'observe' }, piiRedactor()])],
])('a reply, with %s', (_, pipeline) => {
  it.each([
    [`{"card":${CARD}}`, '{"card":"[CREDIT_CARD]"}'],
    [`[${CARD}]`, '["[CREDIT_CARD]"]'],
    [`[ true, null,\n  ${CARD} ]`, '[ true, null,\n  "[CREDIT_CARD]" ]'],
    [`[[1.50, ${CARD}]]`, '[[1.50, "[CREDIT_CARD]"]]'],
    ['["kit\\u0040example.org", "caf\\u00e9"]', '["[EMAIL]", "caf\\u00e9"]'],
    ['{"a":"one\\nkit@example.org\\n"}', '{"a":"one\\n[EMAIL]\\n"}'],
    ['{ "a@example.org": 1, "b@example.org": 2 }', '{ "[EMAIL]": 1, "[EMAIL] (2)": 2 }'],
    ['{"to": "kit@example.org", "to": "x"}', '{"to": "[EMAIL]", "to": "x"}'],
    [`{"password": "${PASSWORD}"}`, '{"password": "[SECRET]"}'],
  ])('stays valid JSON in its layout, bare or fenced: %s', async (json, expected) => {
    for (const wrap of [(text) => `\n${text}\n`, fenced, (text) => fenced(text, ''), amidProse]) {
      expect(await guarded(pipeline, wrap(json))).toBe(wrap(expected));
    }
  });

  it.each([
    ['[EMAIL_1] is kit@example.org', '[EMAIL_1] is [EMAIL]'],
    ['[link](mailto:kit@example.org)', '[link](mailto:[EMAIL])'],
    [`[${CARD}](https://example.org)`, '[[CREDIT_CARD]](https://example.org)'],
    [`[${CARD}] is the card`, '[[CREDIT_CARD]] is the card'],
    ['[415 555 2671] is my phone', '[[PHONE]] is my phone'],
    [`[1] The card is ${CARD}.`, '[1] The card is [CREDIT_CARD].'],
    ['{name} wrote to kit@example.org', '{name} wrote to [EMAIL]'],
  ])('stays prose if it only opens with a bracket: %s', async (reply, expected) => {
    expect(await guarded(pipeline, reply)).toBe(expected);
  });

  it.each([
    [`{"note":"the password is "${PASSWORD}" now"}`, '{"note":"the password is "[SECRET]" now"}'],
    [
      `{"note":"set password="${PASSWORD}" ok", "n":1}`,
      '{"note":"set password="[SECRET]" ok", "n":1}',
    ],
    [`{"password": '${PASSWORD}'}`, `{"password": '[SECRET]'}`],
    [`{"a":1,"password":"${PASSWORD}`, '{"a":1,"password":"[SECRET]'],
    ['{"a":"kit\\u0040example.org", oops', '{"a":"[EMAIL]", oops'],
    ['{"a":"kit"@example.org', '{"a":"kit"@example.org'],
    [`{"n":${CARD}}\n{"n":${CARD}}`, '{"n":"[CREDIT_CARD]"}\n{"n":"[CREDIT_CARD]"}'],
  ])('is redacted if its JSON is malformed or cut off: %s', async (reply, expected) => {
    expect(await guarded(pipeline, reply)).toBe(expected);
  });

  it('gets real values back, escaped only inside JSON', async () => {
    const vault = createVault();
    vault.placeholderFor('NAME', 'Kit "K" Lee');
    const reply = (name, inJson) =>
      `${name} said:\n${fenced(`{"\\u00e9":"\\u00e9 ${inJson}"}`)}\n${name}`;
    const restored = await guarded(pipeline, reply('[NAME_1]', '[NAME_1]'), { vault });
    expect(restored).toBe(reply('Kit "K" Lee', 'Kit \\"K\\" Lee'));
  });

  it('is refused past the depth limit', async () => {
    expect(await guarded(pipeline, '['.repeat(129) + ']'.repeat(129))).toBe('guardrail_limit');
  });
});

describe('a key that another guard masks', () => {
  const reply = `{"mobile":{"password":"${PASSWORD}","number":"4155552671"}}`;
  const guards = [secrets(), piiRedactor(), masks(['password', 'mobile'])];

  it.each([
    ['later', guards],
    ['earlier', guards.toReversed()],
    ['earlier, before a custom guard', [guards[2], passes, guards[0], guards[1]]],
  ])('still names its value if that guard comes %s', async (_, ordered) => {
    expect(await guarded(output(ordered), reply)).toBe(
      '{"[FILTERED]":{"[FILTERED]":"[SECRET]","number":"[PHONE]"}}',
    );
  });

  it('stays out of the events', async () => {
    const onEvent = vi.fn();
    await streamedReply(output(guards, { onEvent }), [...reply]);
    const paths = new Set(onEvent.mock.calls.map(([{ path }]) => path));
    expect(paths).toEqual(new Set(['$', '$[*]', '$[*][*]', '$[*].number']));
  });
});

describe('a local guard', () => {
  const twoTrees = (options) =>
    contentFilter({ keywords: ['oak', 'elm'], threshold: 2, ...options });

  it.each(['block', 'refrain'])('counts across prose and fields, to %s', async (onFail) => {
    const pipeline = output([twoTrees({ onFail })]);
    for (const reply of [`An oak:\n${fenced('["elm"]')}`, '{"a":"oak","b":"elm"}']) {
      expect(await guarded(pipeline, reply)).toBe('guardrail_blocked');
    }
    expect(await guarded(pipeline, '{"a":"oak","b":"oak"}')).toBe('{"a":"oak","b":"oak"}');
  });

  it('repairs what it counted across fields, and keeps the JSON', async () => {
    const reply = '{"a":"an oak","b":["elm",1]}';
    for (const others of [[], [passes]]) {
      expect(await guarded(output([twoTrees({ onFail: 'fix' }), ...others]), reply)).toBe(
        '{"a":"an [FILTERED]","b":["[FILTERED]",1]}',
      );
    }
    expect(await guarded(output([twoTrees({ onFail: 'filter' })]), reply)).toBe('{"b":[1]}');
  });

  it('reads the prose round a fence as it reads a plain text', async () => {
    const pipeline = defaultPipeline();
    const reply = `${amidProse('{"a":1}')} Your IP is 203.0.113.9.\n${fenced('ping 8.8.8.8', 'sh')}`;
    const { value } = await pipeline.validateOutput(reply);
    expect(value).toContain('Your IP is [IP_ADDRESS].');
    expect(await guarded(pipeline, reply)).toBe(value);
  });

  it('is not misled by escapes, or by JSON without spaces', async () => {
    const pipeline = output([
      urlPolicy({ allowedHosts: ['example.com'] }),
      piiRedactor({ allow: ['help@example.com'] }),
    ]);
    const reply =
      '{"u":"https://example.com","to":"Write:\\nhelp@example.com","v":"https:\\/\\/example.com"}';
    expect(await guarded(pipeline, reply)).toBe(reply);
  });

  it('reports each finding once, at its path', async () => {
    const onEvent = vi.fn();
    await wholeReply(output([piiRedactor()], { onEvent }), amidProse('{"to":["kit@example.org"]}'));
    const findings = onEvent.mock.calls.flat().filter(({ valid }) => !valid);
    expect(findings).toMatchObject([{ path: '$.to[0]', spans: [{ start: 0, end: 15 }] }]);
  });

  it('holds nothing back if it only observes', async () => {
    const reply = `{"value":${CARD},"a":"kit@exa`;
    const { early } = await streamedReply(defaultPipeline({ mode: 'observe' }), [...reply]);
    expect(early).toBe(reply);
  });

  it.each([
    '{"a": "one two three four five six seven eight nine ten eleven twelve',
    '{"value": "one two three four five six seven eight nine ten eleven twelve',
    `Look:\n\`\`\`json\n[{"a": "one two three four five six seven eight nine ten eleven twelve`,
    '[the one two three four five six seven eight nine ten eleven twelve',
  ])('lets text flow: %j', async (reply) => {
    const { early } = await streamedReply(defaultPipeline(), [...reply]);
    expect(early).toContain('eight nine');
  });
});

describe('a custom guard', () => {
  it.each([
    amidProse('{"a":"x"}'),
    fenced('{"a":"x"}'),
    '{"a":"x"} and that is all',
    '{"a":"x',
    '[1] is a footnote',
  ])('sees a reply with prose in it as one text: %j', async (reply) => {
    const guard = remote(passes);
    expect(await guarded(output([piiRedactor(), guard]), reply)).toBe(reply);
    expect(guard.texts).toEqual(Array(6).fill(reply));
  });

  it('sees the fields of a reply that is only JSON', async () => {
    const guard = remote(passes);
    await wholeReply(output([guard]), '{"a": ["o\\u0061k", 1]}');
    expect(guard.texts).toEqual(['a', 'oak', '1']);
  });

  it('sees through escapes in a fence, which stay if it finds nothing', async () => {
    const reply = amidProse('["o\\u0061k"]');
    expect(await guarded(output([dislikes('oak')]), reply)).toBe('guardrail_blocked');
    expect(await guarded(output([dislikes('elm')]), reply)).toBe(reply);
  });

  it('does not break fenced JSON when it repairs a number', async () => {
    const pipeline = output([remote(dislikes('4242', { onFail: 'fix' }))]);
    const reply = (pin, inJson) => `The PIN is ${pin}.\n${fenced(`{"pin": ${inJson}}`)}`;
    expect(await guarded(pipeline, reply('4242', '4242'))).toBe(reply('*', '"*"'));
  });

  it('checks prose by sentences, and JSON by fields', async () => {
    const pipeline = output([piiRedactor(), remote(dislikes('oak'), { stream: 'sentence' })]);
    const { early, text } = await streamedReply(pipeline, [...amidProse(`[${CARD}]`)]);
    expect([early.slice(0, 11), text]).toEqual(['Here it is:', amidProse('["[CREDIT_CARD]"]')]);
    expect(await guarded(pipeline, '["o\\u0061k"]')).toBe('guardrail_blocked');
  });
});

describe('for any cut', () => {
  const VALUES = [
    ...['kit@example.org', CARD, '(415) 555-2671', `AKIA${'Q7'.repeat(8)}`, PASSWORD],
    ...['password', 'password: ', 'oak', 'elm', '[EMAIL_1]', '🎉', ' ', ' ', '\n'],
  ];
  const SYNTAX = [
    ...[
      '{',
      '{"',
      '}',
      '[',
      '["',
      ']',
      '"',
      '":',
      '":"',
      '","',
      ',',
      '\\',
      '\\u0040',
      '\\n',
      'true',
    ],
    ...['\\ud83c', '\\udf89', '```json\n', '\n```\n', '`', '"value":', '"name":', '7', '{"a":"'],
  ];
  const PIPELINES = [
    ['redactors', () => [secrets(), piiRedactor(), masks(['oak', 'password'])]],
    ['a count', () => [masks(['oak', 'elm'], { threshold: 2, mask: '"' }), piiRedactor()]],
    ['a block', () => [secrets({ onFail: 'block' }), piiRedactor()]],
    ['a custom guard', () => [secrets(), dislikes('oak', { onFail: 'fix' }), piiRedactor()]],
  ];
  const text = textsOf([...VALUES, '"', '\\'], 4);
  const { value: jsonValue } = fc.letrec((tie) => ({
    value: fc.oneof(
      { maxDepth: 2 },
      text,
      fc.constantFrom(+CARD, 7, null),
      tie('list'),
      tie('map'),
    ),
    list: fc.array(tie('value'), { maxLength: 3 }),
    map: fc.dictionary(fc.oneof(text, fc.constantFrom('name', 'value')), tie('value'), {
      maxKeys: 3,
    }),
  }));
  const toEscape = (unit) => `\\u${unit.charCodeAt(0).toString(16).padStart(4, '0')}`;
  const json = fc.tuple(jsonValue, fc.boolean(), fc.boolean()).map(([value, indents, escapes]) => {
    const plain = JSON.stringify([value], null, indents ? 1 : 0);
    return escapes ? plain.replace(/[@k\u0080-\uffff]/g, toEscape) : plain;
  });
  const damaged = fc
    .tuple(json, fc.nat(), fc.constantFrom('', '"', '\\', ' oak '), fc.boolean())
    .map(([source, at, inserted, keepsRest]) => {
      const place = at % source.length;
      return source.slice(0, place) + inserted + (keepsRest ? source.slice(place) : '');
    });

  it.each(PIPELINES)('any text streams as it is guarded whole, with %s', async (_, guards) => {
    const pipeline = output(guards());
    const vault = createVault();
    vault.placeholderFor('EMAIL', '"bo"@example.net');
    const anyText = fc.oneof(textsOf([...VALUES, ...SYNTAX, ...SYNTAX]), json, damaged);
    const replies = fc.oneof(anyText, anyText.map(amidProse));
    const property = fc.asyncProperty(
      replies,
      chunkSizes,
      fc.boolean(),
      async (reply, sizes, wantsJson) => {
        const whole = await wholeReply(pipeline, reply, { wantsJson, vault });
        for (const chunks of [cut(reply, sizes), cut(reply, [1])]) {
          const streamed = await streamedReply(pipeline, chunks, { wantsJson, vault });
          expect(streamed.text).toBe(whole.text);
          if (whole.error) expect(streamed.early).not.toMatch(/(?<!\w)AKIA(?:Q7){8}(?!\w)/);
        }
      },
    );
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  });

  it('valid JSON stays valid, and is redacted at least as its value is', async () => {
    const pipeline = output(PIPELINES[0][1]());
    const property = fc.asyncProperty(json, chunkSizes, async (source, sizes) => {
      const { text: bare } = await streamedReply(pipeline, cut(source, sizes));
      const { text: inFence } = await streamedReply(pipeline, cut(amidProse(source), sizes));
      const written = JSON.stringify(JSON.parse(bare));
      const asValue = JSON.stringify((await pipeline.validateOutput(JSON.parse(source))).value);
      const inner = inFence.slice(inFence.indexOf('json\n') + 5, inFence.lastIndexOf('\n```'));
      for (const kept of VALUES.slice(0, 5)) {
        const most = asValue.split(kept).length;
        expect(written.split(kept).length).toBeLessThanOrEqual(most);
        expect(JSON.stringify(JSON.parse(inner)).split(kept).length).toBeLessThanOrEqual(most);
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  });

  it('no value gets through that the same guards catch in a plain text', async () => {
    const pipeline = output(PIPELINES[0][1]());
    // An escape is left out, since a plain text reads `\n` as a backslash and a letter.
    const pieces = [...VALUES, ...SYNTAX, ...SYNTAX].filter((piece) => !piece.startsWith('\\'));
    const anyText = fc.oneof(
      textsOf(pieces),
      damaged.filter((reply) => !reply.includes('\\')),
    );
    const property = fc.asyncProperty(fc.oneof(anyText, anyText.map(amidProse)), async (reply) => {
      const { text: asReply } = await wholeReply(pipeline, reply);
      const { value: asPlain } = await pipeline.validateOutput(reply);
      for (const kept of [...VALUES.slice(0, 6), 'oak']) {
        expect(asReply.split(kept).length).toBeLessThanOrEqual(asPlain.split(kept).length);
      }
    });
    await fc.assert(property, { seed: SEED, numRuns: 4 * RUNS });
  });

  it('text in which nothing is found comes through byte for byte', async () => {
    const pipeline = output([masks(['bluefinch'])]);
    const replies = fc.oneof(textsOf([...VALUES, ...SYNTAX]), json, damaged);
    const property = fc.asyncProperty(replies, chunkSizes, async (reply, sizes) => {
      const options = { wantsJson: true, vault: createVault() };
      expect((await streamedReply(pipeline, cut(reply, sizes), options)).text).toBe(reply);
    });
    await fc.assert(property, { seed: SEED, numRuns: RUNS });
  });
});
