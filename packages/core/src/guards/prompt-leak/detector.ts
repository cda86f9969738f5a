import type { GuardInput } from '../../contract/guard.js';
import { byStart } from '../../contract/span-order.js';
import type { Detector, Match } from '../detector.js';
import { encodedLettersOf, type Letters, lettersOf, OPEN_ESCAPE } from './letters.js';
import type { PromptIndex } from './prompt-index.js';

/** A shorter secret would be found by chance in other text once it is reversed or encoded. */
const SHORTEST_ENCODED_SECRET = 6;
/** From this length, a secret counts even inside a longer word. */
const UNMISTAKABLE_LENGTH = 8;
const LONGEST_ESCAPE = 12;
const INSIDE_WORD = /^[\p{LC}\p{N}]{2}$/u;

/** Every form of the secrets, as letters. */
function formsOf(secrets: readonly string[]): string[] {
  return secrets.flatMap((secret) => {
    const letters = lettersOf(secret).text;
    if (letters.length < SHORTEST_ENCODED_SECRET) return [letters];
    const encoded = [...new Set([secret, secret.toLowerCase(), secret.toUpperCase()])].flatMap(
      encodedLettersOf,
    );
    return [letters, ...new Set(encoded.filter(({ length }) => length >= SHORTEST_ENCODED_SECRET))];
  });
}

const spanOf = ({ starts, ends }: Letters, start: number, end: number) => ({
  start: starts[start] as number,
  end: ends[end - 1] as number,
});

function secretsIn(text: string, letters: Letters, forms: readonly string[]): Match[] {
  const matches: Match[] = [];
  const splitsWord = (index: number) =>
    index > 0 && INSIDE_WORD.test(text.slice(index - 1, index + 1));
  for (const form of forms) {
    for (let at = letters.text.indexOf(form); at >= 0; at = letters.text.indexOf(form, at + 1)) {
      const { start, end } = spanOf(letters, at, at + form.length);
      const standsAlone = !splitsWord(start) && !splitsWord(end);
      if (standsAlone || form.length >= UNMISTAKABLE_LENGTH)
        matches.push({ start, end, label: 'PROMPT_SECRET' });
    }
  }
  return matches;
}

/** The first letter from which the rest of the text is the start of a secret. */
function firstOpenSecret(letters: string, forms: readonly string[]): number {
  let first = letters.length;
  for (const form of forms) {
    let at = Math.max(0, letters.length - form.length);
    while (at < first && !(letters[at] === form[0] && form.startsWith(letters.slice(at)))) at++;
    first = Math.min(first, at);
  }
  return first;
}

/** Finds long passages of the system prompt, and the listed secrets. */
export function leakDetector(
  indexFor: (input: GuardInput) => PromptIndex | undefined,
  secrets: readonly string[],
): Detector {
  const forms = formsOf(secrets);
  return {
    lookbehind: 1,
    find(text, from, input) {
      const index = indexFor(input);
      if (!index && forms.length === 0) return [];
      const letters = lettersOf(text, from);
      const passages = (index?.passagesIn(letters.text) ?? [])
        .filter(({ count }) => count >= (index as PromptIndex).leakLength)
        .map(({ start, end }) => ({ ...spanOf(letters, start, end), label: 'SYSTEM_PROMPT' }));
      return [...passages, ...secretsIn(text, letters, forms)].sort(byStart);
    },
    stableUntil(text, from, input) {
      const index = indexFor(input);
      if (!index && forms.length === 0) return text.length;
      const openEscape = OPEN_ESCAPE.exec(text.slice(Math.max(from, text.length - LONGEST_ESCAPE)));
      const letters = lettersOf(text.slice(0, text.length - (openEscape?.[0].length ?? 0)), from);
      const first = Math.min(
        index?.firstOpenLetter(letters.text) ?? Infinity,
        firstOpenSecret(letters.text, forms),
      );
      return letters.starts[first] ?? letters.ends.at(-1) ?? from;
    },
  };
}
