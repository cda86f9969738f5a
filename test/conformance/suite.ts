import { defaultPipeline } from 'banister';
import { afterAll, beforeAll, describe, test } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import type { Case, Send } from './cases/case.js';
import { conversationCases } from './cases/conversation.js';
import { historyCases } from './cases/history.js';
import { replyCases } from './cases/replies.js';
import { toolCases } from './cases/tools.js';
import type { Capability, Driver, LoopbackModel } from './driver.js';

const CASES: Record<string, Case[]> = {
  replies: replyCases,
  'tool calls': toolCases,
  history: historyCases,
  'what guards read': conversationCases,
};

/** How the reply is delivered: whole, or streamed in chunks of this many characters. */
const DELIVERIES = [
  { label: 'whole', chunkSize: undefined },
  { label: 'streamed by 1', chunkSize: 1 },
  { label: 'streamed by 7', chunkSize: 7 },
  { label: 'streamed in one chunk', chunkSize: 10_000 },
];

const TOOLS = ['search', 'send_mail', 'sql'];

function hasCapability({ api, lacks = {} }: Driver, capability: Capability): boolean {
  if (capability === 'providerTools' && api === 'chat') return false;
  if (capability === 'hiddenHistory' && api !== 'responses' && api !== 'gemini') return false;
  return !lacks[capability];
}

function senderFor(driver: Driver, server: LoopbackModel, chunkSize: number | undefined): Send {
  return async ({ replies, messages, pipeline = defaultPipeline(), maxDenials, ...rest }) => {
    server.reset();
    for (const reply of replies) {
      server.reply({ chunkSize, ...(typeof reply === 'string' ? { text: reply } : reply) });
    }
    const setsDenials = maxDenials !== undefined && hasCapability(driver, 'asksAgain');
    const outcome = await driver.send({
      server,
      options: { pipeline, ...(setsDenials && { maxDenials }) },
      messages: messages ?? [{ role: 'user', text: 'Hello' }],
      tools: TOOLS,
      isStreamed: chunkSize !== undefined,
      ...rest,
    });
    return {
      ...outcome,
      everything: JSON.stringify(outcome.everything),
      get requests() {
        return server.requests.map(({ raw }) => raw);
      },
    };
  };
}

/** Declares every case of the suite for one host. */
export function describeConformance(driver: Driver): void {
  const { name, api, skip } = driver;
  const has = (capability: Capability) => hasCapability(driver, capability);

  describe.skipIf(skip)(`${name}, ${api}${skip ? ` (skipped: ${skip})` : ''}`, () => {
    let server: LoopbackModel;
    beforeAll(async () => {
      server = await (driver.startServer ?? startModelServer)();
    });
    afterAll(() => server.close());

    for (const [group, cases] of Object.entries(CASES)) {
      describe(group, () => {
        for (const { title, needs = [], isAboutRequest, run } of cases) {
          if (!needs.every(has)) continue;
          test.each(DELIVERIES.slice(0, isAboutRequest ? 2 : undefined))(
            `${title}: $label`,
            ({ chunkSize }) => run({ send: senderFor(driver, server, chunkSize), has, api }),
          );
        }
      });
    }
  });
}
