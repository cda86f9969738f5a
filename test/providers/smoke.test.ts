import { expect, it, onTestFinished, vi } from 'vitest';
import { isolateEnvironment, KEY, serve } from './stand-ins/loopback.js';
import { lakeraService } from './stand-ins/services.js';

isolateEnvironment();

async function smoke(names, key) {
  const { url, requests } = await serve(lakeraService);
  vi.stubEnv('SMOKE_LAKERA_URL', url);
  vi.stubEnv('SMOKE_LAKERA_KEY', key);
  vi.stubEnv('SMOKE_LAKERA_PROJECT', undefined);
  vi.stubEnv('SMOKE_HARMFUL_TEXT', 'zorbex');
  const lines = [];
  for (const method of ['log', 'error']) {
    vi.spyOn(console, method).mockImplementation((line) => lines.push(line));
  }
  const { argv } = process;
  onTestFinished(() => {
    Object.assign(process, { argv, exitCode: undefined });
    vi.restoreAllMocks();
  });
  process.argv = ['node', 'main.ts', ...names];
  vi.resetModules();
  await import('../../examples/smoke/main.js');
  return { lines, requests, exitCode: process.exitCode };
}

it('calls nothing unless a guard is named', async () => {
  expect(await smoke([], KEY)).toMatchObject({ exitCode: 2, requests: [] });
});

it('reports a service that works', async () => {
  const { lines, exitCode } = await smoke(['lakera_guard'], KEY);
  expect(lines).toEqual(Array(4).fill(expect.stringMatching(/^ok/)));
  expect(exitCode).toBeUndefined();
});

it('does not take an error for a finding', async () => {
  const { lines, exitCode } = await smoke(['lakera_guard'], 'wrong');
  expect(lines).toEqual(Array(4).fill(expect.stringMatching(/^FAIL.*HTTP 401/)));
  expect(exitCode).toBe(1);
});
