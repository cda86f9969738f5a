// F1 of personNames and compromise on sources that the model was not trained on:
// npx tsx bench/names-accuracy.mjs <folder of public sets> [set ...]
// For a named set of the training data, only the figure of compromise is printed.
import nlp from 'compromise';
import { personNames } from '../packages/core/src/names/index.ts';
import { heldOutSources } from '../training/names/held-out.ts';
import { readLabelled, trimmed } from '../training/names/labelled.ts';
import { score } from '../training/names/score.ts';
import { installData } from '../training/names/word-sources.ts';
import { printTable } from './measure.mjs';

const [folder, ...sets] = process.argv.slice(2);
if (!folder) {
  console.error('Usage: tsx bench/names-accuracy.mjs <folder of public sets> [set ...]');
  process.exit(2);
}

const FINDERS = {
  Banister: ({ text }) => personNames.find({ text, stage: 'input' }),
  // Its matches include titles and punctuation, which the labels leave out.
  compromise: ({ text }) =>
    nlp(text)
      .people()
      .out('offset')
      .map(({ offset: { start, length } }) => trimmed(text, { start, end: start + length })),
};

const rowFor = ({ name, examples }, finder) => ({
  source: name,
  finder,
  ...score(examples, FINDERS[finder]),
});

installData();
printTable('Names found', [
  ...heldOutSources(folder).flatMap((source) =>
    Object.keys(FINDERS).map((finder) => rowFor(source, finder)),
  ),
  ...sets.map((set) => rowFor(readLabelled(folder, set), 'compromise')),
]);
