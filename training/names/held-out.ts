// The sources that no model is trained on.
import { readFileSync } from 'node:fs';
import { fromMarked, type Source } from './example.js';
import { readLabelled } from './labelled.js';
import { linesOf, mailIn } from './word-sources.js';

/** Real mail, from a part of the corpus that training does not read. The file holds offsets only. */
function mail(): Source {
  const texts = mailIn('easy-ham-2');
  const examples = linesOf(new URL('held-out/mail.jsonl', import.meta.url)).map((line) => {
    const row: { index: number; length: number; names: [number, number][] } = JSON.parse(line);
    return {
      text: (texts[row.index] as string).slice(0, row.length),
      names: row.names.map(([start, end]) => ({ start, end })),
    };
  });
  return { name: 'mail', examples };
}

function written(name: string): Source {
  const text = readFileSync(new URL(`held-out/${name}.txt`, import.meta.url), 'utf8');
  return { name, examples: text.split(/\r?\n====\r?\n/).map(fromMarked) };
}

export const heldOutSources = (folder: string): Source[] => [
  mail(),
  written('records'),
  written('late-records'),
  readLabelled(folder, 'pii_presidio'),
];
