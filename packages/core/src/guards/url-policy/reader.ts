import type { Detector, Match } from '../detector.js';
import { combineDetectors, patternDetector, refineDetector } from '../pattern-detector.js';
import type { Violation } from './judge.js';

// Not `\s`: to a renderer, a no-break space is part of the URL.
export const SPACE = String.raw` \t\r\n`;

export interface Finding {
  readonly label: Violation;
  /** How much of the value is URL, if not all. */
  readonly length?: number;
}

/** One way in which text can carry a URL. */
export interface UrlCarrier {
  /** The markup before the value and the value, as sources of expressions. */
  readonly opener: string;
  readonly value: string;
  /** The value is searched for more openers, in case this one is only quoted or is never closed. */
  readonly overlapping: boolean;
  read(value: string, opener: string): Finding | undefined;
}

/** All readers go into one detector, so that a stream is cut inside nothing that any has read. */
export function readersDetector(readers: readonly UrlCarrier[]): Detector {
  const compiled = readers.map((reader) => ({
    ...reader,
    pattern: new RegExp(`(${reader.opener})(?:${reader.value})`, 'iy'),
  }));
  const candidates = compiled.map(({ pattern, overlapping }, index) =>
    patternDetector(String(index), pattern, { overlapping }),
  );

  return refineDetector(combineDetectors(candidates), (candidate, text): Match[] => {
    const { pattern, read } = compiled[Number(candidate.label)] as (typeof compiled)[number];
    pattern.lastIndex = candidate.start;
    const opener = pattern.exec(text)?.[1] ?? '';
    const start = candidate.start + opener.length;
    const finding = read(text.slice(start, candidate.end), opener);
    if (!finding) return [];
    const end = finding.length === undefined ? candidate.end : start + finding.length;
    return [{ start, end, label: finding.label }];
  });
}
