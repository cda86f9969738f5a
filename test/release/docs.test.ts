import { existsSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { loadPipeline } from 'banister/node';
import { describe, expect, it } from 'vitest';
import { PACKAGES, root, scratch, tsc } from './project.js';

const pages = [
  'README.md',
  ...PACKAGES.map((name) => `packages/${name}/README.md`),
  ...readdirSync(join(root, 'docs'), { recursive: true })
    .filter((file) => file.endsWith('.md'))
    .map((file) => join('docs', file)),
];

const read = (page) => readFileSync(join(root, page), 'utf8');

const samplesIn = (language) =>
  pages.flatMap((page) =>
    Array.from(
      read(page).matchAll(new RegExp(`^\`\`\`${language}\\n(.*?)^\`\`\``, 'gms')),
      ([, code], index) => [`${page.replace(/\W/g, '-')}-${index + 1}.${language}`, code],
    ),
  );

const anchorsIn = (page) =>
  Array.from(read(page).matchAll(/^#+ (.*)/gm), ([, title]) =>
    title
      .toLowerCase()
      .replace(/[^\w -]/g, '')
      .replaceAll(' ', '-'),
  );

describe('the manual', () => {
  it('has code samples that type-check', { timeout: 300_000 }, async () => {
    const samples = samplesIn('ts');
    expect(samples.length).toBeGreaterThan(20);
    const built = (name) => [join(root, 'packages', name, 'dist/index.d.ts')];
    const compilerOptions = {
      strict: true,
      noEmit: true,
      skipLibCheck: true,
      target: 'es2023',
      module: 'nodenext',
      moduleDetection: 'force',
      types: ['node'],
      typeRoots: [join(root, 'node_modules/@types')],
      paths: {
        banister: built('core'),
        'banister/adapter': [join(root, 'packages/core/dist/adapter/index.d.ts')],
        'banister/names': [join(root, 'packages/core/dist/names/index.d.ts')],
        'banister/*': built('*'),
        '@banister/*': built('*'),
      },
    };
    const folder = scratch({
      ...Object.fromEntries(samples),
      'package.json': '{"type":"module"}',
      'tsconfig.json': JSON.stringify({ compilerOptions }),
    });
    symlinkSync(join(root, 'test/node_modules'), join(folder, 'node_modules'), 'junction');
    expect(await tsc(folder, '-p', '.')).toBe('');
  });

  it.each(samplesIn('yaml'))('has a policy that loads: %s', async (name, policy) => {
    const file = join(scratch({ [name]: policy }), name);
    expect(await loadPipeline(file, { env: { LAKERA_API_KEY: 'fake' } })).toHaveProperty(
      'guardStream',
    );
  });

  it.each(pages)('has no broken link in %s', (page) => {
    const prose = read(page).replace(/```.*?```|`[^`\n]*`/gs, '');
    const broken = Array.from(prose.matchAll(/\]\((?!https?:)([^)#]*)(?:#([^)]*))?\)/g)).filter(
      ([, file, anchor]) => {
        const target = file ? join(dirname(page), file) : page;
        return !existsSync(join(root, target)) || (anchor && !anchorsIn(target).includes(anchor));
      },
    );
    expect(broken.map(([link]) => link)).toEqual([]);
  });
});
