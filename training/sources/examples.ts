import { readdirSync } from 'node:fs';
import { basename } from 'node:path';
import { type Genre, type Row, readJsonLines, type Source } from './source.js';

const FOLDER = new URL('../examples/', import.meta.url);

function genreOf(name: string): Genre {
  if (/mail|workplace/.test(name)) return 'mail';
  return /articles|web|records|reviews|everyday/.test(name) ? 'prose' : 'manual';
}

/** The model-labelled examples in this repository, one source for each file. */
export function exampleSources(): Source[] {
  return readdirSync(FOLDER)
    .filter((file) => file.endsWith('.jsonl'))
    .sort()
    .map((file) => ({
      name: `examples/${basename(file, '.jsonl')}`,
      rows: readJsonLines<Row>(new URL(file, FOLDER)),
      weights: [1.5, 1],
      genre: genreOf(file),
    }));
}
