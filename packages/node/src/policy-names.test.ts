import { mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { expect, it, onTestFinished } from 'vitest';
import { loadPipeline } from './index.js';

it('loads the name model for a policy that names PERSON', async () => {
  const folder = mkdtempSync(join(tmpdir(), 'banister-'));
  onTestFinished(() => rmSync(folder, { recursive: true }));
  const file = join(folder, 'banister.yaml');
  writeFileSync(file, 'input:\n  - guard: pii_redactor\n    extraEntities: [PERSON]\n');
  const verdict = await (await loadPipeline(file)).validateInput('I am Maria Gonzalez');
  expect(verdict.value).toBe('I am [PERSON]');
});
