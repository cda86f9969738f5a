import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import recorded from './exports.json';
import { PACKAGES, root } from './project.js';

// Whatever has been released stays: add to exports.json, and never take from it.
describe.each(PACKAGES)('the public exports of %s', (name) => {
  const { values, types } = recorded[name];

  it('are the recorded values', async () => {
    const module = await import(join(root, 'packages', name, 'src/index.ts'));
    expect(Object.keys(module).sort()).toEqual(values);
  });

  it('are the recorded types', () => {
    const declarations = readFileSync(join(root, 'packages', name, 'dist/index.d.ts'), 'utf8');
    const names = Array.from(declarations.matchAll(/\{([^}]*)\}/g)).flatMap(
      ([, list]) => list.match(/\w+(?=\s*(?:,|$))/g) ?? [],
    );
    expect(names.filter((one) => !values.includes(one)).sort()).toEqual(types);
  });
});
