import type { GuardInput } from '../../contract/guard.js';
import type { Detector, Match } from '../detector.js';
import { combineDetectors } from '../pattern-detector.js';
import { bareReaders } from './bare.js';
import type { Judge, Violation } from './judge.js';
import { markupReaders, nestedReader } from './markup.js';
import { readersDetector } from './reader.js';
import { wholeValueDetector } from './whole-value.js';

const NESTED: GuardInput = { text: '', stage: 'output' };

/** Several readers often see one URL. It is reported once. */
function merged(matches: readonly Match[]): Match[] {
  const result: Match[] = [];
  for (const match of matches) {
    const last = result.at(-1);
    if (last && match.start < last.end) last.end = Math.max(last.end, match.end);
    else result.push(match);
  }
  return result;
}

export function urlDetector(judge: Judge): Detector {
  const readers = [...markupReaders(judge), ...bareReaders(judge)];
  const direct = readersDetector(readers);
  const nested = nestedReader((text) => {
    const [first] = direct.find(text, 0, NESTED);
    return first && { label: first.label as Violation };
  });
  const all = combineDetectors([readersDetector([...readers, nested]), wholeValueDetector(judge)]);
  return { ...all, find: (text, from, input) => merged(all.find(text, from, input)) };
}
