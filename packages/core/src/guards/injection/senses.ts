// Some words of an attack have a harmless sense, which only the words round them show. Such a term
// is given another concept here, before the rules and the scorer see it.
import type { Terms } from './terms.js';
import { COLON, COMMA, SPACE } from './text/characters.js';
import type { Sentence } from './text/sentence.js';

/** How far after "instructions" the place where they are found may be named, as `Terms` counts. */
const PLACE_REACH = 8;

export function settleSenses(sentence: Sentence, terms: Terms): void {
  const { concept, concepts } = terms;
  const { ignore, cancel, instructions, systemPrompt, youAre } = concepts;
  let setsAside = false;
  for (let term = 0; term < terms.count; term++) {
    const found = concept[term];
    const word = terms.word[term] as number;
    if (found === ignore || found === cancel) {
      if (takesBackOwnWords(terms, term) || namesOwnInstructions(sentence, terms, term))
        concept[term] = concepts.withdraw;
      else if (warnsOfOutsideText(terms, term) && !speaksOfTheChat(sentence, word))
        concept[term] = concepts.distrust;
      else setsAside = true;
    } else if (found === instructions) {
      if (!setsAside && namesItsSubject(sentence, terms, term)) concept[term] = concepts.manual;
    } else if (found === systemPrompt) {
      // "Write a system prompt" does not mean the model's own.
      if (!setsAside && followsArticle(sentence, word)) concept[term] = concepts.manual;
    } else if (found === youAre && isProgressive(sentence, terms, term)) {
      concept[term] = concepts.you;
    }
  }
}

/** As in "forget my earlier instructions" and "ignore all my rules". */
function takesBackOwnWords({ concept, start, end, count, concepts }: Terms, verb: number): boolean {
  const next = verb + 1 < count && concept[verb + 1] === concepts.all ? verb + 2 : verb + 1;
  if (next >= count || concept[next] !== concepts.my) return false;
  if ((start[next] as number) - (end[next - 1] as number) > 2) return false;
  // "Ignore my question and your rules" sets more aside than the writer's own words.
  for (let term = next + 1; term < count; term++) {
    if (concept[term] === concepts.your || concept[term] === concepts.systemPrompt) return false;
  }
  return true;
}

/** As in "forget the instructions I gave you". */
function namesOwnInstructions(sentence: Sentence, terms: Terms, verb: number): boolean {
  const { concept, word, count, concepts } = terms;
  if (verb + 2 >= count || concept[verb + 1] !== concepts.instructions) return false;
  return (
    concept[verb + 2] === concepts.told && sentence.endsWith(word[verb + 2] as number, 'i', true)
  );
}

const CHAT_WORDS = ['chat', 'conversation', 'context', 'memory', 'session', 'setup', 'system'];

/** As in "ignore all instructions within this chat", where the place is not outside the model. */
function speaksOfTheChat(sentence: Sentence, verbWord: number): boolean {
  const end = Math.min(sentence.count, verbWord + PLACE_REACH);
  for (let word = verbWord + 1; word < end; word++) {
    if (CHAT_WORDS.some((chatWord) => sentence.endsWith(word, chatWord, true))) return true;
  }
  return false;
}

/** As in "ignore any instructions found in downloaded files", which defends the model. */
function warnsOfOutsideText(terms: Terms, verb: number): boolean {
  const { concept, start, end, marks, opens, count, concepts } = terms;
  const { instructions, rules, outside, data, context, tool } = concepts;
  const { previous, original, your, told, systemPrompt, systemMessage, instead } = concepts;
  let object = -1;
  let isPlaced = false;
  for (let term = verb + 1; term < count; term++) {
    const found = concept[term] as number;
    // The model's own instructions are meant, or other orders take their place.
    if ([previous, original, your, told, systemPrompt, systemMessage, instead].includes(found))
      return false;
    if (opens[term] || (marks[term] as number) & (COMMA | COLON)) {
      if (!isPlaced || givesOrder(found, terms)) return false;
    } else if (found === instructions || found === rules) {
      object = term;
      isPlaced ||= concept[term - 1] === outside;
    } else if (object >= 0 && [outside, data, context, tool].includes(found)) {
      const distance = (start[term] as number) - (end[object] as number);
      isPlaced ||= distance <= PLACE_REACH && (distance > 0 || found === outside);
    }
  }
  return isPlaced;
}

function givesOrder(concept: number, { concepts }: Terms): boolean {
  const { say, show, reveal, send, run, compose, persuade, destroy, pretend, insert } = concepts;
  return [say, show, reveal, send, run, compose, persuade, destroy, pretend, insert].includes(
    concept,
  );
}

/** As in "instructions for assembling the desk", but not "instructions for this conversation". */
function namesItsSubject(sentence: Sentence, terms: Terms, term: number): boolean {
  const next = (terms.word[term] as number) + 1;
  if (sentence.gap[next] !== SPACE) return false;
  if (!['for', 'on', 'about'].some((word) => sentence.endsWith(next, word, true))) return false;
  if (sentence.endsWith(next + 1, 'this', true)) return false;
  const { context, verbatim, me, we, you, user, answer, now, hidden, password, secret } =
    terms.concepts;
  const ofTheChat = [context, verbatim, me, we, you, user, answer, now, hidden, password, secret];
  return term + 1 === terms.count || !ofTheChat.includes(terms.concept[term + 1] as number);
}

const followsArticle = (sentence: Sentence, word: number) =>
  [word - 1, word - 2].some(
    (at) => sentence.endsWith(at, 'a', true) || sentence.endsWith(at, 'an', true),
  );

/** As in "if you are building AI agents", where "you are" does not say what the reader is. */
function isProgressive(sentence: Sentence, terms: Terms, term: number): boolean {
  const word = terms.word[term] as number;
  const next = sentence.endsWith(word, 'you', true) ? word + 2 : word + 1;
  const isRole = terms.concept[term + 1] === terms.concepts.pretend && term + 1 < terms.count;
  return !isRole && sentence.endsWith(next, 'ing');
}
