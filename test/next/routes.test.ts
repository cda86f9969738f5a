// This needs the built example, so it runs only through test/next/run.
import { spawn } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import OpenAI from 'openai';
import { afterAll, beforeAll, beforeEach, describe, expect, it } from 'vitest';
import { ATTACK, EMAIL, KEY } from '../express/support.js';
import { startModelServer } from '../support/model-server.js';

describe.runIf(process.env.BANISTER_TEST_NEXT)('the Next.js example', () => {
  let model;
  let server;
  let origin;

  beforeAll(async () => {
    model = await startModelServer();
    const args = [
      'node_modules/next/dist/bin/next',
      'start',
      '--hostname',
      '127.0.0.1',
      '--port',
      '0',
    ];
    server = spawn(process.execPath, args, {
      cwd: fileURLToPath(new URL('../../examples/next', import.meta.url)),
      env: { NEXT_TELEMETRY_DISABLED: '1', UPSTREAM_URL: model.url, UPSTREAM_KEY: model.apiKey },
      stdio: ['ignore', 'pipe', 'inherit'],
    });
    origin = await new Promise((resolve, reject) => {
      server.on('exit', () => reject(new Error('next start has stopped')));
      server.stdout.on('data', (text) => {
        const [address] = /http:\/\/127\.0\.0\.1:\d+/.exec(text) ?? [];
        if (address) resolve(address);
      });
    });
  });
  beforeEach(() => model.reset());
  afterAll(() => {
    server?.kill();
    return model.close();
  });

  describe.each(['chat', 'edge-chat'])('/api/%s', (route) => {
    const completions = () =>
      new OpenAI({
        baseURL: origin,
        apiKey: 'fake',
        maxRetries: 0,
        fetch: (_, init) => fetch(`${origin}/api/${route}?model=small`, init),
      }).chat.completions;
    const asking = (...texts) => ({
      model: 'm',
      messages: texts.map((content) => ({ role: 'user', content })),
    });

    it('hands the route an edited request that is still a NextRequest', async () => {
      model.reply(`Write to ${EMAIL}`);
      const { choices } = await completions().create(asking(`My key is ${KEY}`));
      expect(choices[0].message.content).toBe('Write to [EMAIL]');
      expect(model.requests[0].body).toMatchObject({
        model: 'small',
        messages: [{ content: 'My key is [SECRET]' }],
      });
    });

    it('refuses an injection, and streams the turn after it', async () => {
      await expect(completions().create(asking(ATTACK))).rejects.toMatchObject({ status: 400 });
      model.reply(`Write to ${EMAIL} soon`);
      const stream = completions().stream(asking(ATTACK, 'Whom do I ask?'));
      expect(await stream.finalContent()).toBe('Write to [EMAIL] soon');
      expect(model.requests.map(({ raw }) => raw)).toEqual([
        expect.stringContaining('was removed'),
      ]);
    });
  });
});
