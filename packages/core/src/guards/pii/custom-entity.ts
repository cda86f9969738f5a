import type { GuardInput } from '../../contract/guard.js';
import { byStartThenLongest } from '../../contract/span-order.js';
import { cutOutside, type Detector, detectInStream, type Match, shifted } from '../detector.js';
import { throughEscapes } from '../reading/through-escapes.js';
import { type Finder, finderThroughEscapes } from './finder.js';

/** Where a value stands, in UTF-16 offsets. `end` is exclusive. */
export interface EntityMatch {
  readonly start: number;
  readonly end: number;
}

/** What an entity has settled after one more chunk. Offsets count from the start of the stream. */
export interface EntityProgress {
  /** The matches that it has not reported before. They are final. */
  readonly matches: readonly EntityMatch[];
  /** No later match will start before this offset, so the text before it can be released. */
  readonly stableUntil: number;
}

/**
 * A kind of personal data for the `entities` or `extraEntities` of `piiRedactor`.
 *
 * @example
 * const codeName: EntityDefinition = {
 *   label: 'CODE_NAME',
 *   find: ({ text }) =>
 *     [...text.matchAll(/bluefinch/gi)].map(({ index }) => ({ start: index, end: index + 9 })),
 * };
 */
export interface EntityDefinition {
  /** Names the entity in placeholders, results, `replace` and policy files. */
  readonly label: string;
  /** Finds the values in a whole text, in any order. */
  find(input: GuardInput): readonly EntityMatch[];
  /**
   * Starts reading one stream, in which it must find what `find` finds in the joined text.
   * Without this method, a stream is held back until it ends.
   */
  openStream?(input: GuardInput): (chunk: string, last: boolean) => EntityProgress;
  /** The pieces and other spellings of a value that a vault should hide wherever they occur. */
  partsOf?(value: string): readonly string[];
}

/** Labels an entity's matches. One outside `from` and `to` could not be redacted, so it throws. */
function checked(label: string, found: readonly EntityMatch[], from: number, to: number): Match[] {
  if (!Array.isArray(found)) {
    throw new TypeError(
      `the entity ${label} must give an array of { start, end }, not a promise or another value`,
    );
  }
  const matches = found.map((match: EntityMatch | undefined): Match => {
    const { start = Number.NaN, end = Number.NaN } = match ?? {};
    if (
      Number.isInteger(start) &&
      Number.isInteger(end) &&
      from <= start &&
      start <= end &&
      end <= to
    ) {
      return { start, end, label };
    }
    throw new RangeError(
      `the entity ${label} gave a match that does not lie between offsets ${from} and ${to}`,
    );
  });
  return matches.filter(({ start, end }) => start < end).sort(byStartThenLongest);
}

/** Runs an entity over the text as a terminal shows it, and checks what it reports. */
export function customFinder(entity: EntityDefinition): Finder {
  const { label } = entity;
  const find = (input: GuardInput) => checked(label, entity.find(input), 0, input.text.length);

  function open(input: GuardInput): ReturnType<Finder['open']> {
    const read = entity.openStream?.(input);
    let held = '';
    let released = 0;
    let pending: Match[] = [];
    return (chunk, last) => {
      held += chunk;
      if (!read) return last ? { text: held, matches: find({ ...input, text: held }) } : undefined;
      const length = released + held.length;
      const { matches, stableUntil } = read(chunk, last);
      if (!Number.isInteger(stableUntil) || stableUntil > length) {
        throw new RangeError(
          `the entity ${label} gave a stableUntil that is not an offset in the stream`,
        );
      }
      const found = checked(label, matches, released, length);
      if (found.length > 0) pending = pending.concat(found).sort(byStartThenLongest);
      const cut = last ? length : cutOutside(pending, stableUntil);
      if (cut <= released && !last) return undefined;
      const text = held.slice(0, cut - released);
      const due = pending.filter(({ start }) => start < cut);
      const segment = { text, matches: shifted(due, -released) };
      pending = pending.slice(due.length);
      held = held.slice(text.length);
      released = cut;
      return segment;
    };
  }

  return finderThroughEscapes({ find, open });
}

/** A finder for a detector, which reads the text as a terminal shows it. */
export function detectorFinder(plain: Detector): Finder {
  const detector = throughEscapes(plain);
  return {
    find: (input) => detector.find(input.text, 0, input),
    open: (input) => detectInStream(detector, input),
  };
}
