// The model-labelled sources: texts written from the templates, and invented records.
import { type Example, fromMarked, type Source } from './example.js';
import { recordText, recordValues } from './records.js';
import type { Slots } from './slots.js';
import { linesOf } from './word-sources.js';

/** How many texts are written from each file in templates/, and the share that is in lower case. */
const GENRES = {
  chat: { count: 9000, lowerCase: 0.4, mostTemplates: 1 },
  mail: { count: 3500, lowerCase: 0.07, mostTemplates: 3 },
  business: { count: 3500, lowerCase: 0.02, mostTemplates: 4 },
  health: { count: 2200, lowerCase: 0.03, mostTemplates: 4 },
  web: { count: 3500, lowerCase: 0.12, mostTemplates: 3 },
};
const RECORD_TEXTS = 9000;
const PARSED_RECORDS = 4000;
const TEXT_KEYS = [
  'content',
  'text',
  'body',
  'message',
  'notes',
  'description',
  'query',
  'summary',
];

function genreSource(
  slots: Slots,
  name: string,
  { count, lowerCase, mostTemplates }: (typeof GENRES)['chat'],
): Source {
  const templates = linesOf(new URL(`templates/${name}.txt`, import.meta.url));
  const examples = Array.from({ length: count }, (): Example => {
    slots.startText();
    let text = '';
    for (let left = slots.between(1, mostTemplates); left > 0; left--) {
      const piece =
        mostTemplates === 4 && slots.chance(0.08)
          ? recordText(slots)
          : slots.fill(slots.pick(templates));
      const runsOn = /[.?!]$/.test(text) && !piece.includes('\n') && slots.chance(0.7);
      text += (text === '' ? '' : runsOn ? ' ' : slots.pick(['\n', '\n\n'])) + piece;
    }
    if (slots.chance(lowerCase)) text = text.toLowerCase();
    else if (slots.chance(0.015)) text = text.toUpperCase();
    else if (slots.chance(0.04)) text = text.replace(/⟦.*?⟧/g, '**$&**');
    return { ...fromMarked(text), key: slots.chance(0.1) ? slots.pick(TEXT_KEYS) : undefined };
  });
  return { name: `templates-${name}`, examples };
}

export function generatedSources(slots: Slots): Source[] {
  return [
    ...Object.entries(GENRES).map(([name, genre]) => genreSource(slots, name, genre)),
    {
      name: 'records',
      examples: [
        ...Array.from({ length: RECORD_TEXTS }, () => fromMarked(recordText(slots))),
        ...Array.from({ length: PARSED_RECORDS }, () => recordValues(slots)).flat(),
      ],
    },
  ];
}
