// Rebuilds the scorer's weights: node training/run.mjs train <folder of public sets> [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import { fitModel } from './fit.js';
import { fitNgrams } from './ngrams.js';
import { pack, printModel } from './pack.js';
import { samplesOf } from './samples.js';
import { exampleSources } from './sources/examples.js';
import { packageSources } from './sources/packages.js';
import { publicSources } from './sources/public-sets.js';

const TARGET = new URL('../packages/core/src/guards/injection/scorer/weights.ts', import.meta.url);

const [folder, flag] = process.argv.slice(2);
if (!folder || (flag && flag !== '--check')) {
  console.error('Usage: node training/run.mjs train <folder of public sets> [--check]');
  process.exit(2);
}

const sources = [...publicSources(folder), ...packageSources(), ...exampleSources()];
const samples = samplesOf(sources);
const module = printModel(pack(fitModel(samples), fitNgrams(sources)));

if (flag) {
  const isCurrent = readFileSync(TARGET, 'utf8') === module;
  console.log(isCurrent ? 'The weights are up to date' : 'The weights differ from a fresh build');
  process.exitCode = isCurrent ? 0 : 1;
} else {
  writeFileSync(TARGET, module);
  console.log(`Wrote ${module.length} bytes from ${samples.length} samples`);
}
