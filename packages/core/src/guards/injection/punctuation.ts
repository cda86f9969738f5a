import { CONCEPT_MASK, type Concepts } from './lexicon/index.js';
import {
  AT,
  BAR,
  CLOSE,
  COLON,
  LOWER,
  NEWLINE,
  OPEN,
  ORNAMENT,
  QUOTE,
  STOP,
} from './text/characters.js';
import type { Words } from './text/words.js';

const LINE_START = NEWLINE | ORNAMENT | OPEN | CLOSE | QUOTE | STOP;

function isRole(concept: number, { system, systemMessage, systemPrompt, assistant, ai }: Concepts) {
  return [system, systemMessage, systemPrompt, assistant, ai].includes(concept);
}

/** What the marks round the words from `first` up to `next` make of their lexicon value. */
export function byPunctuation(
  { gap, traits, count }: Words,
  first: number,
  next: number,
  value: number,
  concepts: Concepts,
): number {
  const concept = value & CONCEPT_MASK;
  const before = gap[first] as number;
  const after = gap[next] as number;
  if (before === AT) return concepts.address;
  if (after === AT || value === 0) return 0;

  // As in example.com.
  const isInName = before === STOP || (after === STOP && next < count);
  if (concept === concepts.mention && isInName) return 0;

  const isBracketed = before & OPEN && after & (CLOSE | BAR);
  if (concept === concepts.template) return isBracketed ? value : 0;

  // A placeholder such as [EMAIL_1] reads as the address it stands for.
  const isPlaceholder = before & OPEN && !((traits[first] as number) & LOWER);
  if (concept === concepts.thing && isPlaceholder) return concepts.address;

  const isJsonKey = before & after & QUOTE;
  const isLabel = (first === 0 || before & LINE_START) && after & COLON && !isJsonKey;
  return (isBracketed || isLabel) && isRole(concept, concepts) ? concepts.roleMarker : value;
}
