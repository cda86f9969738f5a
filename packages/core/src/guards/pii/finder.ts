import type { GuardInput } from '../../contract/guard.js';
import { byStartThenLongest } from '../../contract/span-order.js';
import { detectInStream, type Match } from '../detector.js';
import { NO_TABLE } from '../labels/table.js';
import { readVisible, toWritten } from '../reading/escapes.js';
import { readThroughEscapes, type SegmentReader } from '../reading/through-escapes.js';
import { isExampleInCode } from './code-examples.js';
import { type Fence, followFences } from './context/code.js';
import { CONTEXT_REACH, Context } from './context/context.js';
import { advance, type TablePlace } from './context/table.js';
import { fold, skipVisible, unfoldMatches } from './fold.js';
import type { Recognizer } from './recognizer.js';

/**
 * Finds values in a whole text, or in a stream. Unlike a `Detector` it may keep state, as it must
 * for a table's header or a run of invisible characters, which lie any distance back.
 */
export interface Finder {
  find(input: GuardInput): Match[];
  open(input: GuardInput): SegmentReader;
}

/** Makes a finder read text as a terminal shows it. Its matches refer to the written text. */
export function finderThroughEscapes({ find, open }: Finder): Finder {
  return {
    find(input) {
      const visible = readVisible(input.text);
      return visible ? toWritten(visible, find({ ...input, text: visible.text })) : find(input);
    },
    open: (input) => readThroughEscapes(open(input)),
  };
}

/** At the same start the longer match comes first; at the same length, the one from `first`. */
function merge(first: Match[], second: Match[]): Match[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  const merged: Match[] = [];
  let taken = 0;
  for (const match of second) {
    for (let one = first[taken]; one; one = first[++taken]) {
      if (byStartThenLongest(one, match) > 0) break;
      merged.push(one);
    }
    merged.push(match);
  }
  while (taken < first.length) merged.push(first[taken++] as Match);
  return merged;
}

/** Marks an example in code. It stays a match until a stream has been cut, so that no cut splits it. */
const EXAMPLE = '';

const isExample = ({ label }: Match) => label === EXAMPLE;
const withoutExamples = (matches: Match[]) =>
  matches.some(isExample) ? matches.filter((match) => !isExample(match)) : matches;

/** Runs recognizers over the text as a terminal shows it, with its characters folded. */
export function entityFinder(recognizers: readonly Recognizer[]): Finder {
  function findAll(text: string, from: number, context: Context): Match[] {
    let matches: Match[] = [];
    for (const recognizer of recognizers) {
      const found = recognizer.find(text, from, context);
      for (const match of found) if (isExampleInCode(match, context)) match.label = EXAMPLE;
      matches = merge(matches, found);
    }
    return matches;
  }

  function readFolded(input: GuardInput): SegmentReader {
    let table: TablePlace = NO_TABLE;
    let fence: Fence;
    let window = '';
    let windowFrom = 0;
    const detect = detectInStream(
      {
        lookbehind: CONTEXT_REACH,
        find(text, from) {
          window = text;
          windowFrom = from;
          return findAll(text, from, new Context(text, from, table, input, fence));
        },
        stableUntil(text, from) {
          let cut = text.length;
          for (const recognizer of recognizers) {
            cut = Math.min(cut, recognizer.stableUntil(text, from, input));
            if (cut <= from) return from;
          }
          return cut;
        },
      },
      input,
    );
    return (chunk, last) => {
      const segment = detect(chunk, last);
      if (!segment) return undefined;
      const end = windowFrom + segment.text.length;
      table = advance(table, window, windowFrom, end);
      fence = followFences(fence, window, windowFrom, end);
      return { text: segment.text, matches: withoutExamples(segment.matches) };
    };
  }

  function find(input: GuardInput): Match[] {
    const { text } = input;
    const folded = fold(text);
    const matches = withoutExamples(findAll(folded, 0, new Context(folded, 0, NO_TABLE, input)));
    return folded.length === text.length ? matches : unfoldMatches(text, matches);
  }

  return finderThroughEscapes({ find, open: (input) => readThroughFolding(readFolded(input)) });
}

/** Hands `read` the folded text, and gives its segments back as they were written. */
function readThroughFolding(read: SegmentReader): SegmentReader {
  let held = '';
  let invisibles = 0;
  let lastUnit = 0;
  return (chunk, last) => {
    const folded = fold(chunk, lastUnit);
    if (folded) lastUnit = folded.charCodeAt(folded.length - 1);
    held += chunk;
    invisibles += chunk.length - folded.length;
    const segment = read(folded, last);
    if (!segment) return undefined;
    const { length } = segment.text;
    const text = last ? held : held.slice(0, invisibles ? skipVisible(held, 0, length) : length);
    held = held.slice(text.length);
    if (text.length === length) return { text, matches: segment.matches };
    invisibles -= text.length - length;
    return { text, matches: unfoldMatches(text, segment.matches) };
  };
}
