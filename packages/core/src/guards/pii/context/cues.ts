import { isDigit } from '../../../support/text.js';
import type { Topic } from './vocabulary.js';
import { type Meaning, type Word, wordBefore } from './words.js';

/** The most characters before a value that are read for its label. */
export const CUE_REACH = 120;
const MAX_WORDS = 12;

/** Stands between two things that have nothing to do with each other, or is a value itself. */
const BREAK = /\d{3}|[!?;。]|,(?! )|["'], |\n[^\n]*\n[^\n]*\n/;
/** Loosens a label from its value. */
const PAUSE = /[,()\n]|\.\s/;
const ABBREVIATION_LENGTH = 3;
const FIELD_MARK = /[:=>]/;
const FIELD_EDGE = /[,;:=<>{}|\n]|\d{3}/;
const PARAGRAPH_EDGE = /\n\s*\n|[<>{}]/;

/** Whether a topic says that the value is no personal data. */
export const isDenial = (topic: Topic | undefined) => topic === 'OTHER' || topic === 'VERSION';

/** The word in `</phone>` is the label of the value before. */
function closesElement(text: string, { start }: Word): boolean {
  return /<\/[\w:-]*$/.test(text.slice(Math.max(0, start - 24), start));
}

export interface Label {
  readonly topic: Topic;
  /** It names the value ("card no. 12"), where a loose one only leads to it ("your card at 12"). */
  readonly isTight: boolean;
}

/** What the words directly before `start` call the value: "Fax no.: ", `<ssn>`, "order #". */
export function labelBefore(text: string, start: number): Label | undefined {
  const floor = Math.max(0, start - CUE_REACH);
  let isTight = true;
  for (let at = start; ; ) {
    const word = wordBefore(text, at, floor);
    if (!word?.meaning) return undefined;
    const { role, topic } = word.meaning;
    if (role === 'hint' || (role === 'label' && closesElement(text, word))) return undefined;
    if (at - word.end > 1 || text[word.end] !== ' ') {
      const gap = text.slice(word.end, at);
      // { "type": "phone", "value": … } is one field written as two.
      if (BREAK.test(gap) && !text.startsWith('value"', at)) return undefined;
      const isAbbreviation = gap[0] === '.' && word.end - word.start <= ABBREVIATION_LENGTH;
      if (PAUSE.test(isAbbreviation ? gap.slice(1) : gap)) isTight = false;
    }
    if (role === 'label')
      return topic && (isTight || !isDenial(topic)) ? { topic, isTight } : undefined;
    if (role !== 'naming') isTight = false;
    at = word.start;
  }
}

const AFTER_MARKUP = /(?<=>\s{0,24}|value=")/y;
const LAYOUT_TAG = /<\/?(?:td|th|d[dt]|span|div|label|p|b|strong|em|i|u|font|br|input)\b[^<>]*>?/gi;

/** The label that a reader of HTML sees: `<th>Fax</th><td class="value">`. */
export function labelAcrossMarkup(text: string, start: number): Label | undefined {
  AFTER_MARKUP.lastIndex = start;
  if (!AFTER_MARKUP.test(text)) return undefined;
  const visible = text.slice(Math.max(0, start - 2 * CUE_REACH), start).replace(LAYOUT_TAG, ' ');
  return labelBefore(visible, visible.length);
}

export interface Mentions {
  /** The words that name or hint at a topic, nearest first. */
  readonly cues: readonly Meaning[];
  /** Those of them that no earlier number has a better claim to. */
  readonly ownCues: readonly Meaning[];
  /** False if the value follows a word we do not know, which may well be its real label. */
  readonly leadsIn: boolean;
}

const NOTHING: Mentions = { cues: [], ownCues: [], leadsIn: true };

/** As the `cc` of `7d22cc38`. */
const isInHash = (text: string, { start, end }: Word) =>
  isDigit(text.charCodeAt(start - 1)) || (isDigit(text.charCodeAt(end)) && end - start <= 2);

/** Whether the words before a value lead up to it ("call us at"), or name it ("permit no."). */
function leadsUpTo(text: string, nearest: Word, floor: number): boolean {
  let word: Word | undefined = nearest;
  while (word?.meaning?.role === 'naming') word = wordBefore(text, word.start, floor);
  return !word || (word.meaning !== undefined && word.meaning.role !== 'possessive');
}

/** What is talked about before `start`: in the value's field name if it has one, else in the prose. */
export function mentionsBefore(text: string, start: number): Mentions {
  const floor = Math.max(0, start - CUE_REACH);
  let word = wordBefore(text, start, floor);
  if (!word) return NOTHING;
  let gap = text.slice(word.end, start);
  const isField = FIELD_MARK.test(gap);
  if (!isField && PARAGRAPH_EDGE.test(gap)) return NOTHING;
  const leadsIn = isField || /^[,(?]|^ \(/.test(gap) || leadsUpTo(text, word, floor);

  const cues: Meaning[] = [];
  let own = MAX_WORDS;
  // In "phones: 555 0100, 555 0101 or 555 0102" the numbers share their label.
  let isList = true;
  for (let count = 0; word && count < MAX_WORDS; count++) {
    if (!isList && /\d{3}/.test(gap)) own = Math.min(own, cues.length);
    if (word.meaning?.topic && !isInHash(text, word)) cues.push(word.meaning);
    isList &&= word.meaning?.role === 'linking';
    const at: number = word.start;
    word = wordBefore(text, at, floor);
    gap = text.slice(word?.end ?? at, at);
    if ((isField ? FIELD_EDGE : PARAGRAPH_EDGE).test(gap)) break;
  }
  return { cues, ownCues: cues.slice(0, own), leadsIn };
}
