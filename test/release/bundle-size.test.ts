import { join } from 'node:path';
import { build } from 'esbuild';
import { describe, expect, it } from 'vitest';
import { root } from './project.js';

/** Bundles an app against the built package. Gives its size in bytes and the files that are in it. */
async function bundle(contents) {
  const { outputFiles, metafile } = await build({
    stdin: { contents, resolveDir: join(root, 'examples') },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['ai'],
    metafile: true,
    write: false,
  });
  const [{ inputs }] = Object.values(metafile.outputs);
  const files = Object.keys(inputs).filter((file) => inputs[file].bytesInOutput > 0);
  return { size: outputFiles[0].contents.length, files };
}

// Each limit is about 2% above the size that was reached. Raise one only for code that apps need.
describe.each([
  ['piiRedactor', "export { createPipeline, piiRedactor } from 'banister';", 180_000],
  ['guardrails()', "export { guardrails } from 'banister/ai-sdk';", 685_000],
])('a minified bundle with %s', (_, app, limit) => {
  it(`has at most ${limit} bytes`, async () => {
    expect((await bundle(app)).size).toBeLessThanOrEqual(limit);
  });

  it('holds zod/mini in English, without classic zod or JSON Schema', async () => {
    const ofZod = (await bundle(app)).files.flatMap((file) => file.split('/zod/v4/')[1] ?? []);
    expect(ofZod).toContain('mini/schemas.js');
    expect(ofZod.filter((file) => /classic|json-schema|locales/.test(file))).toEqual([
      'locales/en.js',
    ]);
  });
});
