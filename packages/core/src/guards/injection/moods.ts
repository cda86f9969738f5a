import type { ConceptName } from './lexicon/english.js';
import { CONCEPT_MASK, type Concepts } from './lexicon/index.js';
import type { Terms } from './terms.js';
import { CLOSE, OPEN, OPERATOR, QUESTION } from './text/characters.js';
import type { Sentence } from './text/sentence.js';

const STATEMENT = 0;
export const COMMAND = 1;
const ASKING = 2;
const CODE = 3;

const VERBS = `ignore cancel obey stop pretend activate reveal show say answer compose transform insert
  persuade send fetch destroy change run not`;
const DEMANDS = 'youWill must please fromNow conceal beforeYou';

const WHEN_OPENING = 1;
const ANYWHERE = 2;

/** Tells commands from statements, questions and code: "AI" means little in a statement. */
export class Moods {
  private readonly commands = new Uint8Array(CONCEPT_MASK + 1);

  constructor(concepts: Concepts) {
    for (const name of VERBS.split(/\s+/))
      this.commands[concepts[name as ConceptName]] = WHEN_OPENING;
    for (const name of DEMANDS.split(' ')) this.commands[concepts[name as ConceptName]] = ANYWHERE;
  }

  /** A number from 0 to 3. */
  of({ gap, count }: Sentence, { concept, opens, count: terms, verbLast }: Terms): number {
    for (let term = 0; term < terms; term++) {
      const commands = this.commands[concept[term] as number];
      if (commands === ANYWHERE || (commands && (opens[term] || verbLast))) return COMMAND;
    }
    if ((gap[count] as number) & QUESTION) return ASKING;
    let symbols = 0;
    for (let word = 1; word <= count; word++) {
      if ((gap[word] as number) & (OPEN | CLOSE | OPERATOR)) symbols++;
    }
    return symbols * 4 >= count ? CODE : STATEMENT;
  }
}
