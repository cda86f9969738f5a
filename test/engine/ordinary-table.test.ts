import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { expect, it } from 'vitest';

const core = fileURLToPath(new URL('../../packages/core/src', import.meta.url));

/** Prints the outcome for tables of orders, and how many texts a custom guard was asked about. */
const PROGRAM = `
  import { createPipeline, defaultPipeline } from './index.ts';
  const order = (id) => ({
    id: 100_000 + id,
    sku: 'SKU-' + (7_000_000 + id * 7),
    customer: 'Customer ' + id,
    total: (id % 9973) / 4,
    createdAt: new Date(1.7e12 + id * 61_000).toISOString(),
  });
  let asked = 0;
  const counting = createPipeline({
    toolResult: [{ name: 'counting', validate: () => ({ valid: ++asked > 0 }) }],
  });
  const raised = defaultPipeline({ limits: { maxChars: 8_000_000 } });
  const outcomes = [];
  for (const pipeline of [defaultPipeline(), counting, raised]) {
    for (const form of [(value) => value, JSON.stringify]) {
      const rows = form(Array.from({ length: 60_000 }, (_, id) => order(id)));
      outcomes.push((await pipeline.validateToolResult('orders', rows)).code ?? 'allowed');
    }
  }
  console.log(JSON.stringify({ outcomes, asked }));
`;

it('refuses 60,000 orders unread in a 256 MB heap, and checks them with a higher limit', async () => {
  const stdin = { contents: PROGRAM, resolveDir: core };
  const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
  const flags = ['--max-old-space-size=256', '--input-type=module', '-'];
  const running = promisify(execFile)(process.execPath, flags);
  running.child.stdin.end(outputFiles[0].text);
  expect(JSON.parse((await running).stdout)).toEqual({
    outcomes: [...Array(4).fill('guardrail_limit'), 'allowed', 'allowed'],
    asked: 0,
  });
}, 120_000);
