import type { Detector } from './detector.js';

/** Finds a global pattern whose matches hold no white space. */
export function wordPatternDetector(label: string, pattern: RegExp): Detector {
  return {
    lookbehind: 0,
    find: (text, from) =>
      Array.from(text.slice(from).matchAll(pattern), ({ index, 0: value }) => ({
        start: from + index,
        end: from + index + value.length,
        label,
      })),
    settled: (text) => text.lastIndexOf(' ') + 1,
  };
}
