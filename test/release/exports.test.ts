import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { describe, expect, it } from 'vitest';
import recorded from './exports.json';
import { PACKAGES, root } from './project.js';

const IN_CORE = ['adapter', 'names'];

const fileOf = (name, folder, file) =>
  IN_CORE.includes(name)
    ? join(root, 'packages/core', folder, name, file)
    : join(root, 'packages', name, folder, file);

const indexRows = Array.from(
  readFileSync(join(root, 'docs/api.md'), 'utf8').matchAll(/^\| `(banister[^`]*)` \| (.*?) \|/gm),
);

// Whatever has been released stays: add to exports.json, and never take from it.
describe.each([...PACKAGES, ...IN_CORE])('the public exports of %s', (name) => {
  const { values, types } = recorded[name];

  it('are the recorded values', async () => {
    const module = await import(fileOf(name, 'src', 'index.ts'));
    expect(Object.keys(module).sort()).toEqual(values);
  });

  it('are the recorded types', () => {
    const declarations = readFileSync(fileOf(name, 'dist', 'index.d.ts'), 'utf8');
    const names = Array.from(declarations.matchAll(/^export (?:type )?\{([^}]*)\}/gm)).flatMap(
      ([, list]) => list.match(/\w+(?=\s*(?:,|$))/g) ?? [],
    );
    expect(names.filter((one) => !values.includes(one)).sort()).toEqual(types);
  });

  it('are those that the API index lists', () => {
    const entry = { core: 'banister', cli: 'banister/node' }[name] ?? `banister/${name}`;
    const listed = indexRows.flatMap(([, one, names]) =>
      one === entry ? names.match(/\w+/g) : [],
    );
    expect(listed.sort()).toEqual(values);
  });
});
