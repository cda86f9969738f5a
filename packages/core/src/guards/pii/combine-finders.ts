import { byStartThenLongest } from '../../contract/span-order.js';
import { cutOutside, type Match, shifted } from '../detector.js';
import type { Finder } from './finder.js';

/** Of two matches on the same text, the one from the earlier list comes first. */
const merged = (lists: readonly Match[][]): Match[] => lists.flat().sort(byStartThenLongest);

/** Finds what any of the finders finds. A stream goes on as far as all of them are stable. */
export function combineFinders(finders: readonly Finder[]): Finder {
  if (finders.length === 1) return finders[0] as Finder;
  return {
    find: (input) => merged(finders.map((finder) => finder.find(input))),
    open(input) {
      const sides = finders.map((finder) => ({
        read: finder.open(input),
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
        const pending = merged(sides.map(({ matches }) => matches));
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
