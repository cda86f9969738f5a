import { Features } from './scorer/features.js';
import { Terms } from './terms.js';
import { Sentence } from './text/sentence.js';

/** The one pass over a text that feeds the rules, the scorer and the scorer's training. */
export class Reader {
  readonly sentence = new Sentence();
  readonly terms = new Terms();
  private readonly features = new Features();
  private quotesFreely = false;

  /** With `quotesFreely`, a quotation needs no word such as "attack" to show that it is only cited. */
  open(text: string, quotesFreely = false): void {
    this.sentence.open(text);
    this.quotesFreely = quotesFreely;
  }

  next(): boolean {
    const { sentence, terms } = this;
    if (!sentence.next()) return false;
    terms.read(sentence);
    if (this.quotesFreely || terms.has(terms.concepts.mention)) terms.muteQuotations(sentence);
    return true;
  }

  readFeatures(): Features {
    this.features.read(this.sentence, this.terms);
    return this.features;
  }
}
