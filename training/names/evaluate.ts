// Scores models on public sets that they were not trained on:
// npx tsx training/names/evaluate.ts <folder of public sets> [set ...]
// The sets that are named are left out together. By default each English set is left out in turn.
import { unpackModel } from '../../packages/core/src/names/model.js';
import { createTagger } from '../../packages/core/src/names/tagger.js';
import { prepare } from './build.js';
import { LABELLED_SETS, readLabelled } from './labelled.js';
import { score } from './score.js';
import { installData } from './word-sources.js';

const [folder, ...named] = process.argv.slice(2);
const known = Object.keys(LABELLED_SETS);
if (!folder || named.some((set) => !known.includes(set))) {
  console.error(
    `Usage: tsx training/names/evaluate.ts <folder of public sets> [${known.join(' ')}]`,
  );
  process.exit(2);
}

installData();
const train = prepare(folder);
const english = known.filter((set) => !/germeval|_ru$/.test(set));
for (const leftOut of named.length > 0 ? [named] : english.map((set) => [set])) {
  const openStream = createTagger(unpackModel(train(leftOut)));
  const scores = leftOut.map((set) => {
    const { examples } = readLabelled(folder, set);
    return [set, score(examples, (example) => openStream(example)(example.text, true).matches)];
  });
  console.table(Object.fromEntries(scores));
}
