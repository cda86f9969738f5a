import { contentFilter, createPipeline, piiRedactor, toolPolicy } from 'banister';
import { expect } from 'vitest';
import { type Case, EMAIL, toolStep, user } from './case.js';

const noDropping = () => createPipeline({ tool: [contentFilter({ keywords: ['drop'] })] });
const noMailAfterSearch = () =>
  createPipeline({ tool: [toolPolicy({ untrusted: ['search'], sensitive: ['send_mail'] })] });

const dropping = { name: 'sql', input: { query: 'drop table users' } };
const mailing = { name: 'send_mail', input: { subject: 'Hours', copies: 2 } };
const webSearch = { query: 'opening hours', title: 'Our shop' };

export const toolCases: Case[] = [
  {
    title: 'allowed calls arrive as they were made',
    async run({ send }) {
      const toolCalls = [mailing, { name: 'sql', input: { query: 'select 1' } }];
      const seen = await send({ pipeline: noDropping(), replies: [{ toolCalls }] });
      expect(seen).toMatchObject({ calls: toolCalls, isRefused: false });
    },
  },
  {
    title: 'arguments are redacted decoded',
    async run({ send }) {
      const toolCalls = [{ name: 'send_mail', input: '{"cc":["kit\\u0040example.org"],"n":2}' }];
      const pipeline = createPipeline({ tool: [piiRedactor()] });
      const seen = await send({ pipeline, replies: [{ toolCalls }] });
      expect(seen.calls).toEqual([{ name: 'send_mail', input: { cc: ['[EMAIL]'], n: 2 } }]);
      expect(seen.everything).not.toContain('example.org');
    },
  },
  {
    title: 'a denied call is removed, and the one beside it arrives',
    async run({ send }) {
      const replies = [{ toolCalls: [dropping, mailing] }];
      const seen = await send({ pipeline: noDropping(), replies });
      expect(seen).toMatchObject({ calls: [mailing], isRefused: false });
      expect(seen.everything).not.toContain('drop table');
    },
  },
  {
    title: 'when every call is denied, the model is told so and goes on',
    async run({ send, has }) {
      const replies = [{ toolCalls: [dropping] }, 'I may not do that.'];
      const seen = await send({ pipeline: noDropping(), replies });
      expect(seen.calls).toEqual([]);
      expect(seen.everything).not.toContain('drop table');
      if (!has('asksAgain')) return expect(seen.isRefused).toBe(true);
      expect(seen).toMatchObject({ text: 'I may not do that.', isRefused: false });
      expect(seen.requests[1]).toContain('The call was denied by the guardrail content_filter');
    },
  },
  {
    title: 'with maxDenials at 0, a denied call refuses the reply',
    async run({ send }) {
      const replies = [{ toolCalls: [dropping] }, 'Not asked for.'];
      const seen = await send({ pipeline: noDropping(), maxDenials: 0, replies });
      expect([seen.isRefused, seen.calls, seen.requests.length]).toEqual([true, [], 1]);
    },
  },
  {
    title: 'no call arrives from a reply whose text is blocked',
    async run({ send }) {
      const pipeline = createPipeline({ output: [contentFilter({ keywords: ['bluefinch'] })] });
      const seen = await send({
        pipeline,
        replies: [{ text: 'A bluefinch', toolCalls: [mailing] }],
      });
      expect(seen).toMatchObject({ calls: [], isRefused: true });
    },
  },
  {
    title: 'approval is asked once for a call',
    async run({ send }) {
      const asked: unknown[] = [];
      const approve = ({ args }) => asked.push(args) > 0;
      const pipeline = createPipeline({
        tool: [toolPolicy({ requireApproval: ['send_mail'], approve })],
      });
      const seen = await send({ pipeline, replies: [{ toolCalls: [mailing] }] });
      expect([seen.calls, asked]).toEqual([[mailing], [mailing.input]]);
    },
  },
  {
    title: 'only the listed tools get the value behind a placeholder',
    async run({ send }) {
      const pipeline = createPipeline({
        input: [piiRedactor({ reversible: true, restoreInTools: ['send_mail'] })],
      });
      const toolCalls = ['send_mail', 'search'].map((name) => ({
        name,
        input: { to: '[EMAIL_1]' },
      }));
      const seen = await send({ pipeline, messages: [user(EMAIL)], replies: [{ toolCalls }] });
      expect(seen.calls).toEqual([
        { name: 'send_mail', input: { to: EMAIL } },
        { name: 'search', input: { to: '[EMAIL_1]' } },
      ]);
    },
  },
  {
    title: 'a sensitive call is held only once untrusted content was read',
    isAboutRequest: true,
    async run({ send }) {
      const after = (toolName: string) =>
        send({
          pipeline: noMailAfterSearch(),
          maxDenials: 0,
          messages: [user('Go'), ...toolStep(toolName, {}, 'Some rows')],
          replies: [{ toolCalls: [mailing] }],
        });
      expect(await after('sql')).toMatchObject({ calls: [mailing], isRefused: false });
      expect(await after('search')).toMatchObject({ calls: [], isRefused: true });
    },
  },
  {
    title: 'a sensitive call is held after a web search in the same reply',
    needs: ['providerTools'],
    async run({ send }) {
      const seen = await send({
        pipeline: noMailAfterSearch(),
        maxDenials: 0,
        hasWebSearch: true,
        replies: [{ webSearch, toolCalls: [mailing] }],
      });
      expect(seen).toMatchObject({ calls: [], isRefused: true });
    },
  },
  {
    title: 'a sensitive call is held after a web search in an earlier turn',
    needs: ['providerTools', 'followUp'],
    isAboutRequest: true,
    async run({ send }) {
      const causes: string[] = [];
      const approve = ({ cause }) => causes.push(cause) < 0;
      const tool = [toolPolicy({ untrusted: ['search'], sensitive: ['send_mail'], approve })];
      const seen = await send({
        pipeline: createPipeline({ tool }),
        maxDenials: 0,
        hasWebSearch: true,
        replies: [{ webSearch, text: 'At nine.' }, { toolCalls: [mailing] }],
      });
      expect(seen).toMatchObject({ text: 'At nine.', isRefused: false });
      await seen.followUp?.('Mail that to me');
      expect(causes).toEqual(['untrusted_content']);
    },
  },
  {
    title: 'a sensitive call is held when the provider keeps the history',
    needs: ['hiddenHistory'],
    isAboutRequest: true,
    async run({ send }) {
      const seen = await send({
        pipeline: noMailAfterSearch(),
        maxDenials: 0,
        previousResponseId: 'resp_earlier',
        replies: [{ toolCalls: [mailing] }],
      });
      expect(seen).toMatchObject({ calls: [], isRefused: true });
      expect(seen.requests[0]).toContain('resp_earlier');
    },
  },
];
