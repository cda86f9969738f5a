import { readdirSync, readFileSync } from 'node:fs';
import { dirname, join, relative, sep } from 'node:path';
import { describe, expect, it } from 'vitest';
import { root } from './project.js';

/** Each source file of a package, with the modules that it imports. */
function importsOf(name) {
  const src = join(root, 'packages', name, 'src');
  return readdirSync(src, { recursive: true })
    .filter((file) => file.endsWith('.ts') && !file.endsWith('.test.ts'))
    .map((file) => {
      const code = readFileSync(join(src, file), 'utf8');
      const specifiers = Array.from(
        code.matchAll(/^(?:import|export|\}).* from '(.*)';$/gm),
        ([, one]) => one,
      );
      const local = (one) => relative(src, join(src, dirname(file), one)).replace(/\.js$/, '.ts');
      return [file, specifiers.map((one) => (one.startsWith('.') ? local(one) : one))];
    });
}

// A folder may import those of a lower rank.
const RANKS = {
  support: 0,
  json: 1,
  contract: 2,
  pipeline: 3,
  stream: 4,
  guards: 4,
  names: 5,
  factories: 5,
  config: 6,
  adapter: 7,
};

describe('imports', () => {
  it('run one way inside core', () => {
    const folderOf = (file) => file.split(sep)[0];
    const edges = importsOf('core').flatMap(([file, imports]) =>
      imports.map((target) => [file, target]),
    );
    const between = edges.filter((edge) => edge.every((file) => folderOf(file) in RANKS));
    expect(between.length).toBeGreaterThan(100);
    const upwards = between.filter(
      ([file, target]) =>
        folderOf(file) !== folderOf(target) && RANKS[folderOf(target)] >= RANKS[folderOf(file)],
    );
    expect(upwards).toEqual([]);
  });

  const NOT_ADAPTERS = ['core', 'providers', 'node', 'cli'];
  it.each(readdirSync(join(root, 'packages')).filter((name) => !NOT_ADAPTERS.includes(name)))(
    'of the adapter %s are all open to a third party',
    (name) => {
      const imports = importsOf(name).flatMap(([, specifiers]) => specifiers);
      expect(imports.filter((one) => one.startsWith('@banister/'))).not.toEqual([]);
      expect(imports.filter((one) => /^@banister\/.*\/internal$|^\.\./.test(one))).toEqual([]);
    },
  );
});
