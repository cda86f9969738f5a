import type { GuardInput } from '../../contract/guard.js';
import { cutOutside, type Detector, detectInStream, type Match, shifted } from '../detector.js';
import { readVisible, toWritten } from '../reading/escapes.js';
import {
  readThroughEscapes,
  type SegmentReader,
  throughEscapes,
} from '../reading/through-escapes.js';
import { CONTEXT_REACH, Context } from './context/context.js';
import { advance, NO_TABLE } from './context/table.js';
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

/** At the same start the longer match comes first; at the same length, the one from `first`. */
function merge(first: Match[], second: Match[]): Match[] {
  if (first.length === 0 || second.length === 0) return first.length === 0 ? second : first;
  return first.concat(second).sort((a, b) => a.start - b.start || b.end - a.end);
}

/** Runs recognizers over the text as a terminal shows it, with its characters folded. */
export function entityFinder(recognizers: readonly Recognizer[]): Finder {
  function findAll(text: string, from: number, context: Context): Match[] {
    let matches: Match[] = [];
    for (const recognizer of recognizers) {
      matches = merge(matches, recognizer.find(text, from, context));
    }
    return matches;
  }

  function readFolded(input: GuardInput): SegmentReader {
    let table = NO_TABLE;
    let window = '';
    let windowFrom = 0;
    const detect = detectInStream(
      {
        lookbehind: CONTEXT_REACH,
        find(text, from) {
          window = text;
          windowFrom = from;
          return findAll(text, from, new Context(text, from, table, input));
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
      if (segment) table = advance(table, window, windowFrom, windowFrom + segment.text.length);
      return segment;
    };
  }

  function findVisible(text: string, input: GuardInput): Match[] {
    const folded = fold(text);
    const matches = findAll(folded, 0, new Context(folded, 0, NO_TABLE, input));
    return folded.length === text.length ? matches : unfoldMatches(text, matches);
  }

  return {
    find(input) {
      const visible = readVisible(input.text);
      if (!visible) return findVisible(input.text, input);
      return toWritten(visible, findVisible(visible.text, input));
    },
    open: (input) => readThroughEscapes(readThroughFolding(readFolded(input))),
  };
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

/** Adds a detector that reads the text unfolded. A stream goes on as far as both are stable. */
export function withDetector(finder: Finder, added: Detector): Finder {
  const detector = throughEscapes(added);
  return {
    find: (input) => merge(detector.find(input.text, 0, input), finder.find(input)),
    open(input) {
      const sides = [detectInStream(detector, input), finder.open(input)].map((read) => ({
        read,
        stableUntil: 0,
        matches: [] as Match[],
      }));
      let held = '';
      let released = 0;
      let lastCut = 0;
      return (chunk, last) => {
        held += chunk;
        for (const side of sides) {
          const segment = side.read(chunk, last);
          if (!segment) continue;
          for (const match of shifted(segment.matches, side.stableUntil)) side.matches.push(match);
          side.stableUntil += segment.text.length;
        }
        let cut = Math.min(...sides.map(({ stableUntil }) => stableUntil));
        if (cut === lastCut && !last) return undefined;
        lastCut = cut;
        const pending = sides.map(({ matches }) => matches).reduce(merge);
        cut = cutOutside(pending, cut);
        for (const side of sides) side.matches = side.matches.filter(({ start }) => start >= cut);
        const text = held.slice(0, cut - released);
        const matches = shifted(
          pending.filter(({ start }) => start < cut),
          -released,
        );
        held = held.slice(text.length);
        released = cut;
        return { text, matches };
      };
    },
  };
}
