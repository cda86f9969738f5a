// The steps from the data to a packed model, shared by training and evaluation.
import { lexiconKey, type PackedModel } from '../../packages/core/src/names/model.js';
import { randomFrom } from '../random.js';
import { fit } from './fit.js';
import { generatedSources } from './generated.js';
import { labelledSources } from './labelled.js';
import { buildLexicon } from './lexicon.js';
import { pack } from './pack.js';
import { People } from './people.js';
import { sampleOf } from './samples.js';
import { Slots } from './slots.js';
import { unlabelledSources } from './unlabelled.js';

/** Reads all data once, and gives a function that trains a model on all but some of its sources. */
export function prepare(folder: string): (leftOut?: readonly string[]) => PackedModel {
  const random = randomFrom(0);
  const lexicon = buildLexicon(folder);
  const traitsOf = (hash: number) => lexicon.get(lexiconKey(hash)) ?? 0;
  const people = new People(folder, random);
  const slots = new Slots(people, random);
  const sources = [
    ...labelledSources(folder, people, random),
    ...generatedSources(slots),
    ...unlabelledSources(folder, traitsOf, slots),
  ].map(({ name, examples }) => ({
    name,
    samples: examples.map((example, seed) => sampleOf(example, traitsOf, seed)),
  }));
  return (leftOut = []) =>
    pack(
      lexicon,
      fit(sources.flatMap(({ name, samples }) => (leftOut.includes(name) ? [] : samples))),
    );
}
