import { muteCitations } from './citations.js';
import { Moods } from './moods.js';
import { settleSenses } from './senses.js';
import { Terms } from './terms.js';
import { Sentence } from './text/sentence.js';

/**
 * Goes through a text once, sentence by sentence, and works out the words, concepts and mood of
 * each. The rules, the scorer and the scorer's training all read a text through it.
 */
export class SentenceAnalyzer {
  readonly sentence = new Sentence();
  readonly terms = new Terms();
  /** The mood of the current sentence, one of the constants in `moods.ts`. */
  mood = 0;
  private readonly moods = new Moods(this.terms.concepts);

  open(text: string): void {
    this.sentence.open(text);
  }

  /** Moves to the next sentence, or returns `false` at the end of the text. */
  next(): boolean {
    const { sentence, terms } = this;
    if (!sentence.next()) return false;
    terms.read(sentence);
    settleSenses(sentence, terms);
    muteCitations(sentence, terms);
    this.mood = this.moods.of(sentence, terms);
    return true;
  }
}
