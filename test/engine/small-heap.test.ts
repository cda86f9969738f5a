import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { build } from 'esbuild';
import { beforeAll, describe, expect, it } from 'vitest';

const core = fileURLToPath(new URL('../../packages/core/src', import.meta.url));

/** Checks the value that its first argument names, as a value and as JSON text. */
const PROGRAM = `
  import { defaultPipeline, secrets } from './index.ts';
  const rows = (count, row) => Array.from({ length: count }, (_, index) => row(index));
  const make = {
    zeros: () => rows(400_000, () => 0),
    table: () => rows(60_000, (id) => ({ id, name: 'user ' + id, score: id % 997, ok: true })),
    keys: () => Object.fromEntries(rows(250_000, (id) => ['k' + id, id % 10])),
    arrays: () => rows(999_000, () => []),
    secrets: () => rows(60_000, (id) => ({ key: 'AKIA' + 'Q7'.repeat(8), id })),
    million: () => rows(1_000_000, () => 0),
  }[process.argv[2]];
  const custom = { name: 'custom', validate: () => ({ valid: true }) };
  const pipeline = defaultPipeline(process.argv[3] ? { toolResult: [secrets(), custom] } : {});
  const outcomes = [];
  for (const form of [(value) => value, JSON.stringify]) {
    const verdict = await pipeline.validateToolResult('query', form(make()));
    outcomes.push([verdict.code ?? 'allowed', verdict.results.filter(({ valid }) => !valid).length]);
  }
  console.log(JSON.stringify(outcomes));
`;

describe('with a heap of 256 MB', () => {
  let program = '';
  beforeAll(async () => {
    const stdin = { contents: PROGRAM, resolveDir: core };
    const { outputFiles } = await build({ stdin, bundle: true, format: 'esm', write: false });
    program = outputFiles[0].text;
  });

  it.each([
    ['800 KB of zeros pass', ['zeros'], ['allowed', 0]],
    ['800 KB of zeros pass a custom guard', ['zeros', 'custom'], ['allowed', 0]],
    ['60,000 rows pass', ['table'], ['allowed', 0]],
    ['250,000 distinct keys pass', ['keys'], ['allowed', 0]],
    ['999,000 empty arrays pass', ['arrays'], ['allowed', 0]],
    ['60,000 secrets are redacted', ['secrets'], ['allowed', 60_000]],
    ['a million items are refused', ['million'], ['guardrail_limit', 1]],
  ])('%s', async (_, args, outcome) => {
    const flags = ['--max-old-space-size=256', '--input-type=module', '-'];
    const running = promisify(execFile)(process.execPath, [...flags, ...args]);
    running.child.stdin.end(program);
    expect(JSON.parse((await running).stdout)).toEqual([outcome, outcome]);
  });
});
