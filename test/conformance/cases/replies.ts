import { contentFilter, createPipeline, piiRedactor } from 'banister';
import { expect } from 'vitest';
import { SIGNATURE } from '../../support/formats/reply.js';
import { type Case, EMAIL, user } from './case.js';

const banning = (options = {}) =>
  createPipeline({ output: [contentFilter({ keywords: ['bluefinch'], ...options })] });

const fenced = (json: string) => `\`\`\`json\n${json}\n\`\`\``;
const RAW_JSON = '{"card":4111111111111111,"to":["kit\\u0040example.org"]}';
const REDACTED_JSON = '{"card":"[CREDIT_CARD]","to":["[EMAIL]"]}';

/** What the model writes, and what the app must get under the default pipeline. */
const TEXTS: [title: string, written: string, expected?: string][] = [
  ['harmless text is untouched', 'We open at nine 🎉 and close at five.\n\n- See [the map](#map).'],
  ['text is redacted', `Write to ${EMAIL} soon.`, 'Write to [EMAIL] soon.'],
  ['a value that ends the text is redacted', `Write to ${EMAIL}`, 'Write to [EMAIL]'],
  ['text that only opens like JSON is redacted', `{name} is ${EMAIL}`, '{name} is [EMAIL]'],
  ['harmless JSON keeps its layout', '{ "id": 12345678901234567890,\n  "note": "caf\\u00e9" }'],
  ['a number in bare JSON stays JSON', '{"card":4111111111111111}', '{"card":"[CREDIT_CARD]"}'],
  ['an escape in an object hides nothing', '{"to":"kit\\u0040example.org"}', '{"to":"[EMAIL]"}'],
  ['an escape in an array hides nothing', '["kit\\u0040example.org",2]', '["[EMAIL]",2]'],
  ['fenced JSON stays JSON', fenced(RAW_JSON), fenced(REDACTED_JSON)],
  [
    'fenced JSON amid prose stays JSON, and the prose is redacted',
    `Ask ${EMAIL} about this:\n\n${fenced(RAW_JSON)}\n\nOr ask ada@example.org.`,
    `Ask [EMAIL] about this:\n\n${fenced(REDACTED_JSON)}\n\nOr ask [EMAIL].`,
  ],
  ['harmless fenced code is untouched', 'Run this:\n\n```js\nconst a = { b: [1, 2] };\n```\nDone.'],
];

const textCases = TEXTS.map(
  ([title, written, expected = written]): Case => ({
    title,
    async run({ send }) {
      const seen = await send({ replies: [written] });
      expect(seen).toMatchObject({ text: expected, isRefused: false });
      expect(seen.everything).not.toMatch(/example\.org|4111111111111111/);
    },
  }),
);

export const replyCases: Case[] = [
  ...textCases,
  {
    title: 'a blocked reply is refused and leaves no copy',
    async run({ send }) {
      const replies = [{ text: 'The bluefinch sings at dawn.', logprobs: true }];
      const seen = await send({ pipeline: banning(), replies });
      expect(seen.isRefused).toBe(true);
      expect(seen.everything).not.toMatch(/bluefinch|dawn/);
    },
  },
  {
    title: 'a guard that only observes changes nothing',
    async run({ send }) {
      const outcomes: string[] = [];
      const pipeline = createPipeline({
        mode: 'observe',
        output: [piiRedactor()],
        onEvent: ({ outcome }) => void outcomes.push(outcome),
      });
      const seen = await send({ pipeline, replies: [`Write to ${EMAIL} soon.`] });
      expect(seen).toMatchObject({ text: `Write to ${EMAIL} soon.`, isRefused: false });
      expect(outcomes).toContain('fix');
    },
  },
  {
    title: 'a broken guard refuses the reply',
    async run({ send }) {
      const broken = { name: 'broken', validate: () => Promise.reject(new Error('down')) };
      const pipeline = createPipeline({ output: [broken] });
      const seen = await send({ pipeline, replies: ['Nobody checked this.'] });
      expect(seen.isRefused).toBe(true);
      expect(seen.everything).not.toContain('Nobody');
    },
  },
  {
    title: 'reasoning is redacted like text',
    needs: ['reasoning'],
    async run({ send }) {
      const seen = await send({ replies: [{ reasoning: `Use ${EMAIL} here`, text: 'Done.' }] });
      expect(seen).toMatchObject({ reasoning: 'Use [EMAIL] here', text: 'Done.' });
      expect(seen.everything).not.toContain(EMAIL);
    },
  },
  {
    title: 'a citation is kept whole or removed',
    needs: ['citations'],
    async run({ send }) {
      const kept = await send({ replies: [{ text: 'At nine.', citations: ['Opening hours'] }] });
      expect(kept.everything).toContain('Opening hours');
      const seen = await send({ replies: [{ text: 'At nine.', citations: [`Ask ${EMAIL}`] }] });
      expect(seen).toMatchObject({ text: 'At nine.', isRefused: false });
      expect(seen.everything).not.toMatch(/Ask |example\.org/);
    },
  },
  {
    title: 'edited reasoning never goes back under its signature',
    needs: ['reasoning', 'followUp'],
    async run({ send, api }) {
      async function nextRequest(reasoning: string) {
        const seen = await send({ replies: [{ reasoning, text: 'At nine.' }, 'Yes.'] });
        await seen.followUp?.('Really?');
        expect(seen.requests[1]).toContain('Really?');
        return seen.requests[1];
      }
      if (api === 'messages' || api === 'gemini')
        expect(await nextRequest('Look it up')).toContain(SIGNATURE);
      expect(await nextRequest(`Ask ${EMAIL}`)).not.toMatch(new RegExp(`${SIGNATURE}|${EMAIL}`));
    },
  },
  {
    title: 'placeholders are restored for the user, and other values are redacted',
    async run({ send }) {
      const pipeline = createPipeline({
        input: [piiRedactor({ reversible: true })],
        output: [piiRedactor()],
      });
      const seen = await send({
        pipeline,
        messages: [user(`I am ${EMAIL}`)],
        replies: ['Sent to [EMAIL_1], not to ada@example.org.'],
      });
      expect(seen.text).toBe(`Sent to ${EMAIL}, not to [EMAIL].`);
      expect(seen.requests[0]).toContain('I am [EMAIL_1]');
    },
  },
  {
    title: 'a reask shows only the second reply',
    async run({ send, has }) {
      const replies = ['A sketch of the bluefinch.', 'A bird.'];
      const seen = await send({ pipeline: banning({ onFail: 'reask' }), replies });
      expect(seen.everything).not.toMatch(/sketch|bluefinch/);
      if (!has('asksAgain')) return expect(seen.isRefused).toBe(true);
      expect(seen).toMatchObject({ text: 'A bird.', isRefused: false });
      expect(seen.requests[1]).toContain('was rejected by the check content_filter');
      expect(seen.requests[1]).not.toContain('bluefinch');
    },
  },
  {
    title: 'the reply is refused when the reasks run out',
    needs: ['asksAgain'],
    async run({ send }) {
      const replies = ['One bluefinch.', 'Another bluefinch.', 'A bird.'];
      const seen = await send({ pipeline: banning({ onFail: 'reask' }), replies });
      expect([seen.isRefused, seen.requests.length]).toEqual([true, 2]);
      expect(seen.everything).not.toContain('bluefinch');
    },
  },
];
