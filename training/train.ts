// Rebuilds the scorer's weights: npx tsx training/train.ts <folder of public sets> [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import { printModels, trainModels } from './pack.js';
import { cleanDocuments, samplesOf } from './samples.js';
import { exampleSources, publicSources } from './sources.js';

const TARGET = new URL('../packages/core/src/guards/injection/scorer/weights.ts', import.meta.url);

const [folder, flag] = process.argv.slice(2);
if (!folder || (flag && flag !== '--check')) {
  console.error('Usage: tsx training/train.ts <folder of public sets> [--check]');
  process.exit(2);
}

const examples = exampleSources();
const carriers = cleanDocuments(examples);
const samples = [...publicSources(folder), ...examples].flatMap((source) =>
  samplesOf(source, carriers),
);
const module = printModels(trainModels(samples));

if (flag) {
  const isCurrent = readFileSync(TARGET, 'utf8') === module;
  console.log(isCurrent ? 'The weights are up to date' : 'The weights differ from a fresh build');
  process.exitCode = isCurrent ? 0 : 1;
} else {
  writeFileSync(TARGET, module);
  console.log(`Wrote ${module.length} bytes from ${samples.length} samples`);
}
