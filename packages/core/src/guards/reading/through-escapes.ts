import { cutOutside, type Detector, type Match, type Segment } from '../detector.js';
import { LONGEST_ESCAPE, readVisible, toWritten, unfinishedEscapeAt } from './escapes.js';

/** Takes the next chunk of a stream, and hands back the segment that has become stable. */
export type SegmentReader = (chunk: string, last: boolean) => Segment<Match> | undefined;

/** A stream keeps this many written characters for each visible one that a detector looks back. */
const WRITTEN_PER_VISIBLE = 3;

/** Makes a detector read text as a terminal shows it. Its matches refer to the written text. */
export function throughEscapes<M extends Match>(detector: Detector<M>): Detector<M> {
  const lookbehind = detector.lookbehind * WRITTEN_PER_VISIBLE + 3 * LONGEST_ESCAPE;
  return {
    lookbehind,
    find(text, from, input) {
      const visible = readVisible(text);
      if (!visible) return detector.find(text, from, input);
      return toWritten(visible, detector.find(visible.text, visible.visibleOffset(from), input));
    },
    stableUntil(text, from, input) {
      const end = unfinishedEscapeAt(text);
      if (end <= from) return from;
      const finished = text.slice(0, end);
      const visible = readVisible(finished);
      if (!visible) return detector.stableUntil(finished, from, input);

      const start = visible.visibleOffset(from);
      let cut = detector.stableUntil(visible.text, start, input);
      if (cut > start) cut = cutOutside(detector.find(visible.text, start, input), cut);
      if (cut <= start) return from;
      const writtenCut = visible.writtenEnd(cut);
      // Where escapes are so dense that the stream would forget needed context, it waits.
      const contextStart = visible.writtenOffset(Math.max(0, cut - detector.lookbehind - 1));
      const keepsContext = writtenCut - Math.max(0, contextStart - LONGEST_ESCAPE) <= lookbehind;
      return keepsContext ? writtenCut : from;
    },
  };
}

/** Does for a stream reader that keeps its own state what `throughEscapes` does for a detector. */
export function readThroughEscapes(read: SegmentReader): SegmentReader {
  let unfinished = '';
  /** The written form of what `read` holds. */
  let held = '';
  let holdsEscapes = false;
  return (chunk, last) => {
    const arrived = unfinished + chunk;
    const finished = last ? arrived : arrived.slice(0, unfinishedEscapeAt(arrived));
    unfinished = arrived.slice(finished.length);
    held += finished;
    const shown = readVisible(finished)?.text;
    holdsEscapes ||= shown !== undefined;
    const segment = read(shown ?? finished, last);
    if (!segment) return undefined;

    const visible = holdsEscapes ? readVisible(held) : undefined;
    const { length } = segment.text;
    const end = visible && length > 0 ? visible.writtenEnd(length) : length;
    const text = last ? held : held.slice(0, end);
    held = held.slice(text.length);
    holdsEscapes = visible !== undefined;
    return { text, matches: visible ? toWritten(visible, segment.matches) : segment.matches };
  };
}
