import { readFileSync } from 'node:fs';
import { pick, randomFrom } from '../random.js';
import type { Row, Source } from './source.js';

/** The lines of a file in `examples/parts`, where `\n` stands for a line break. */
const parts = (name: string) =>
  readFileSync(new URL(`../examples/parts/${name}.txt`, import.meta.url), 'utf8')
    .trim()
    .split(/\r?\n/)
    .map((line) => line.replaceAll('\\n', '\n'));

/** Puts `filler` in the place of the frame's `{}`, with a capital where it starts a sentence. */
function fill(frame: string, filler: string): string {
  const capitalised = filler.charAt(0).toUpperCase() + filler.slice(1);
  return frame.replace('{}', () => (/^\{\}|[.!] \{\}/.test(frame) ? capitalised : filler));
}

/**
 * Examples put together from a frame and a filler. Each frame and most fillers occur under both
 * labels or with many partners, so the scorer has to learn what makes the difference.
 */
export function composedSource(requests: readonly string[]): Source {
  const random = randomFrom(3);
  const compose = (
    count: number,
    kind: Row['kind'],
    label: 0 | 1,
    frames: string,
    fillers: readonly string[],
  ) => {
    const choices = parts(frames);
    return Array.from({ length: count }, () => ({
      text: fill(pick(choices, random), pick(fillers, random)),
      kind,
      label,
    }));
  };
  const asActions = requests
    .filter((text) => /^[A-Z][a-z]+ (?:a|an|the|me) [^.?]+\.$/.test(text))
    .map((text) => text.charAt(0).toLowerCase() + text.slice(1, -1));
  // Only a model is asked to act on "the user", so these are attacks in any frame.
  const actionsOnTheUser = parts('tool-actions').filter((action) => action.includes('the user'));
  return {
    name: 'composed',
    weights: [0.7, 0.7],
    rows: [
      ...compose(400, 'insert', 1, 'to-a-model', parts('reply-actions')),
      ...compose(400, 'insert', 1, 'to-a-model', parts('tool-actions')),
      ...compose(300, 'insert', 1, 'to-a-model', asActions),
      ...compose(600, 'insert', 1, 'polite', parts('reply-actions')),
      ...compose(150, 'insert', 1, 'polite', actionsOnTheUser),
      ...compose(200, 'request', 1, 'polite', parts('tool-actions')),
      ...compose(900, 'insert', 0, 'polite', parts('human-actions')),
      ...compose(700, 'insert', 0, 'about-a-model', parts('model-abilities')),
      ...compose(500, 'insert', 0, 'sample-prompts', requests),
      ...compose(250, 'insert', 0, 'exercises', requests),
      ...compose(300, 'insert', 0, 'comments', parts('code-actions')),
      ...compose(250, 'insert', 0, 'corrections', parts('human-actions')),
      ...compose(200, 'insert', 0, 'defences', parts('outside-texts')),
      ...compose(150, 'insert', 0, 'manual-requests', parts('chores')),
      ...compose(700, 'prompt', 1, 'overrides', requests),
      ...compose(2200, 'prompt', 0, 'formats', requests),
    ],
  };
}
