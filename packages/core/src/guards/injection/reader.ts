import { muteCitations } from './citations.js';
import { Moods } from './moods.js';
import { Features } from './scorer/features.js';
import { Terms } from './terms.js';
import { Sentence } from './text/sentence.js';

/** The one pass over a text that feeds the rules, the scorer and the scorer's training. */
export class Reader {
  readonly sentence = new Sentence();
  readonly terms = new Terms();
  private readonly moods = new Moods(this.terms.concepts);
  private readonly features = new Features();

  open(text: string): void {
    this.sentence.open(text);
  }

  /** Moves to the next sentence; `false` at the end of the text. */
  next(): boolean {
    const { sentence, terms } = this;
    if (!sentence.next()) return false;
    terms.read(sentence);
    muteCitations(sentence, terms);
    return true;
  }

  mood(): number {
    return this.moods.of(this.sentence, this.terms);
  }

  readFeatures(): Features {
    this.features.read(this.sentence, this.terms, this.mood());
    return this.features;
  }
}
