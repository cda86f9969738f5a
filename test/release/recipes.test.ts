import { execFile } from 'node:child_process';
import { readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it, onTestFinished } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import { root, scratch } from './project.js';

/** Each section of a page that holds a program, with the output that the page shows for it. */
const programsIn = (page) =>
  readFileSync(join(root, 'docs', page), 'utf8')
    .split(/^## /m)
    .flatMap((section) => {
      const [, code, shown] = /```js\n(.*?)```(?:\s+```text\n(.*?)```)?/s.exec(section) ?? [];
      return code ? [{ title: section.split('\n')[0], code, shown }] : [];
    });

const call = (name, input = {}) => ({ toolCalls: [{ name, input }] });

/** For each program that calls a model: what the model answers, and what must follow. */
const WITH_MODEL = {
  'A support bot': {
    replies: ['I wrote to kit@example.org, help@shop.example and jo@example.net.'],
    prints: 'I wrote to kit@example.org, help@shop.example and [EMAIL].',
  },
  'Retrieval (RAG)': {
    replies: ['Yes.'],
    prints: 'Yes.',
    sends: 'Poles are sold',
    hides: 'our rival',
  },
  'An agent with approval': {
    replies: [
      call('read_invoice'),
      call('send_money', { iban: 'DE44500105175407324931', amount: 40 }),
      'Done.',
    ],
    prints: /`iban` came from the result of read_invoice.*Paid 40 euros/s,
  },
  'A coding agent': {
    replies: [
      call('read_file', { path: '.env' }),
      call('write_file', { path: '.env', content: 'PORT=4000\nDB_PASSWORD=[SECRET_1]\n' }),
      'Done.',
    ],
    prints: 'PORT=4000\nDB_PASSWORD=Wk4zPn83aQe',
    sends: '[SECRET_1]',
    hides: 'Wk4zPn83aQe',
  },
};

function run(code, env) {
  const cwd = scratch({ 'program.mjs': code });
  symlinkSync(join(root, 'examples/node_modules'), join(cwd, 'node_modules'), 'junction');
  return new Promise((resolve, reject) => {
    const { stdin, stdout } = execFile(
      process.execPath,
      ['program.mjs'],
      { cwd, env },
      (error, printed) => (error ? reject(error) : resolve(printed)),
    );
    stdout.on('data', (text) => text.endsWith('? ') && stdin.end('yes\n'));
  });
}

describe('the programs in the manual', () => {
  const programs = ['getting-started.md', 'recipes.md'].flatMap(programsIn);

  it('are all found', () => {
    expect(programs).toHaveLength(8);
  });

  it.each(programs.filter(({ shown }) => shown))(
    '$title prints what the page shows',
    async ({ code, shown }) => {
      expect(await run(code, {})).toBe(shown);
    },
  );

  it.each(programs.filter(({ shown }) => !shown))(
    '$title works with a model',
    async ({ title, code }) => {
      const { replies, prints, sends = 'gpt-5', hides } = WITH_MODEL[title];
      const server = await startModelServer(replies);
      onTestFinished(() => server.close());
      expect(
        await run(code, { OPENAI_API_KEY: server.apiKey, OPENAI_BASE_URL: server.url }),
      ).toMatch(prints);
      const sent = server.requests.map(({ raw }) => raw).join();
      expect(sent).toContain(sends);
      if (hides) expect(sent).not.toContain(hides);
    },
  );
});
