// What Banister adds to an app's bundle, and to its cold start.
import { execFileSync } from 'node:child_process';
import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { gzipSync } from 'node:zlib';
import { build } from 'esbuild';
import { root } from '../scripts/pnpm.mjs';
import { median, printTable } from './measure.mjs';

const APPS = {
  'all of zod, for scale': "export { z } from 'zod';",
  'piiRedactor and createPipeline': "export { createPipeline, piiRedactor } from 'banister';",
  defaultPipeline: "export { defaultPipeline } from 'banister';",
  'guardrails()': "export { guardrails } from 'banister/ai-sdk';",
};

async function bundleOf(contents) {
  const { outputFiles } = await build({
    stdin: { contents, resolveDir: join(root, 'examples') },
    tsconfigRaw: {},
    bundle: true,
    minify: true,
    format: 'esm',
    external: ['ai'],
    write: false,
  });
  return outputFiles[0].contents;
}

const bundles = [];
for (const [app, contents] of Object.entries(APPS)) bundles.push([app, await bundleOf(contents)]);
printTable(
  'Minified bundles, with zod and without the host',
  bundles.map(([app, bytes]) => ({
    app,
    KB: bytes.length / 1000,
    'gzipped KB': gzipSync(bytes).length / 1000,
    '÷ all of zod': bytes.length / bundles[0][1].length,
  })),
);

/** Prints the milliseconds by the clock that Node took to start, and then those of each step. */
const COLD_START = `
  const times = [performance.now()];
  const banister = await import(process.argv[1]);
  times.push(performance.now());
  const pipeline = banister.defaultPipeline();
  times.push(performance.now());
  await pipeline.validateInput('Hello, can you tell me where my order is?');
  times.push(performance.now());
  await pipeline.validateOutput('It is on its way. You can write to kit@example.org about it.');
  times.push(performance.now());
  console.log(JSON.stringify(times.map((time, index) => time - (times[index - 1] ?? 0))));
`;

const entry = pathToFileURL(process.argv[2] ?? join(root, 'dist/core/index.js')).href;
const starts = Array.from({ length: 9 }, () =>
  JSON.parse(execFileSync(process.execPath, ['--input-type=module', '-e', COLD_START, entry])),
);
const STEPS = {
  "Node's own start": ([node]) => node,
  import: (times) => times[1],
  'defaultPipeline()': (times) => times[2],
  'first input': (times) => times[3],
  'first output': (times) => times[4],
  'import and first check': (times) => times[1] + times[2] + times[3],
};
printTable(
  'A cold start, each time in a new process',
  Object.entries(STEPS).map(([step, timeOf]) => ({
    step,
    ms: median(starts.map(timeOf)),
    "÷ Node's own start": median(starts.map((times) => timeOf(times) / times[0])),
  })),
);
