// Rebuilds the name model: npx tsx training/names/train.ts <folder of public sets> [--check]
import { readFileSync, writeFileSync } from 'node:fs';
import { prepare } from './build.js';
import { printModel } from './pack.js';
import { installData } from './word-sources.js';

const TARGET = new URL('../../packages/core/src/names/weights.ts', import.meta.url);

const [folder, flag] = process.argv.slice(2);
if (!folder || (flag && flag !== '--check')) {
  console.error('Usage: tsx training/names/train.ts <folder of public sets> [--check]');
  process.exit(2);
}

installData();
const module = printModel(prepare(folder)());
if (!flag) {
  writeFileSync(TARGET, module);
  console.log(`Wrote ${module.length} bytes`);
} else if (readFileSync(TARGET, 'utf8') === module) console.log('The name model is up to date');
else {
  console.error('The name model differs from a fresh build');
  process.exitCode = 1;
}
