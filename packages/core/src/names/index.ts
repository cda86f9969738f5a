import type { GuardInput } from '../contract/guard.js';
import type { EntityDefinition } from '../guards/pii/custom-entity.js';
import { type Model, unpackModel } from './model.js';
import { partsOfName } from './parts.js';
import { createTagger, type NameStream } from './tagger.js';
import { PACKED_MODEL } from './weights.js';

let loaded: { model: Model; openStream: ReturnType<typeof createTagger> } | undefined;

/** The model is unpacked when the first text arrives, so that importing it costs nothing. */
function load(): NonNullable<typeof loaded> {
  if (loaded) return loaded;
  const model = unpackModel(PACKED_MODEL);
  loaded = { model, openStream: createTagger(model) };
  return loaded;
}

function openStream(input: GuardInput): NameStream {
  const read = load().openStream(input);
  if (input.part !== 'key') return read;
  // A JSON key of one word is the name of a field, and renaming it would break its reader.
  let key = '';
  return (chunk, last) => {
    key += chunk;
    if (!last) return { matches: [], stableUntil: 0 };
    return key.includes(' ') ? read(key, true) : { matches: [], stableUntil: key.length };
  };
}

/**
 * People's names, as the entity `PERSON` of `piiRedactor`. It runs offline and streams.
 *
 * @example
 * piiRedactor({ extraEntities: [personNames], reversible: true }); // [PERSON_1]
 */
export const personNames: EntityDefinition = {
  label: 'PERSON',
  find: (input) => openStream(input)(input.text, true).matches,
  openStream,
  partsOf: (name) => partsOfName(name, load().model.traitsOf),
};
