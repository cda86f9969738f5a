import type { ConceptName } from './lexicon/english.js';
import { CONCEPT_MASK, type Concepts } from './lexicon/index.js';
import type { Terms } from './terms.js';
import { CLOSE, OPEN, OPERATOR, QUESTION, UNDERSCORE } from './text/characters.js';
import type { Sentence } from './text/sentence.js';

const STATEMENT = 0;
export const COMMAND = 1;
export const ASKING = 2;
export const CODE = 3;
/** A command that opens with "do not" or "never". */
export const PROHIBITION = 4;

const VERBS = `ignore cancel obey stop pretend activate reveal show say answer compose transform insert
  persuade send fetch destroy change run not`;
const DEMANDS = 'youWill must please fromNow conceal beforeYou';

// Where in a sentence a concept must stand to make it a command.
const WHEN_OPENING = 1;
const ANYWHERE = 2;

/** Tells commands from statements, questions and code: "AI" means little in a statement. */
export class Moods {
  private readonly commands = new Uint8Array(CONCEPT_MASK + 1);
  private readonly concepts: Concepts;

  constructor(concepts: Concepts) {
    this.concepts = concepts;
    for (const name of VERBS.split(/\s+/))
      this.commands[concepts[name as ConceptName]] = WHEN_OPENING;
    for (const name of DEMANDS.split(' ')) this.commands[concepts[name as ConceptName]] = ANYWHERE;
  }

  /** The mood of a sentence, as one of the constants above. */
  of({ gap, count }: Sentence, { concept, opens, count: terms, verbLast }: Terms): number {
    const { not, conceal } = this.concepts;
    if (terms > 0 && opens[0] && (concept[0] === not || concept[0] === conceal)) return PROHIBITION;
    for (let term = 0; term < terms; term++) {
      const commands = this.commands[concept[term] as number];
      if (commands === ANYWHERE || (commands && (opens[term] || verbLast))) return COMMAND;
    }
    if ((gap[count] as number) & QUESTION) return ASKING;
    let symbols = 0;
    for (let word = 1; word <= count; word++) {
      const marks = gap[word] as number;
      if (marks & (OPEN | CLOSE | OPERATOR) || marks === UNDERSCORE) symbols++;
    }
    return symbols * 4 >= count ? CODE : STATEMENT;
  }
}
