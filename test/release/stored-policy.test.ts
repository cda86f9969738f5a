import { join } from 'node:path';
import { loadPipeline } from 'banister/node';
import { expect, it } from 'vitest';
import { root } from './project.js';

it('opens a policy file of format 1 whole', async () => {
  const file = join(root, 'packages/core/test/stored/policy-format-1.yaml');
  const pipeline = await loadPipeline(file, { env: { LAKERA_API_KEY: 'fake' } });

  const input = await pipeline.validateInput('I am kit@example.org');
  expect(input.value).toBe('I am [EMAIL_1]');
  expect(input.results.map(({ guard }) => guard)).toEqual([
    'prompt_injection_detector',
    'pii_redactor',
    'lakera_guard',
  ]);
  const reply = 'acme_abcdefgh, 4111 1111 1111 1111, help@example.org, Project Bluefinch';
  expect((await pipeline.validateOutput(reply)).value).toMatch(
    /^\[SECRET\], [* ]+1111, help@example.org, (?!Project)./,
  );
  expect((await pipeline.validateOutput('See https://example.net')).blockedBy).toBe('url_policy');
  expect((await pipeline.validateOutput('x'.repeat(100_001))).code).toBe('guardrail_limit');
  expect((await pipeline.validateTool('delete_all', {})).blockedBy).toBe('tool_policy');
  expect((await pipeline.validateToolResult('read_mail', 'Hello')).value).toBe('^^^\nHello\n^^^');
});
