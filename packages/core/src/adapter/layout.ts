import { DEPTH_CEILING } from '../json/lossless.js';
import { isRecord } from '../support/values.js';

/** Gives the piece to put in another's place. For `isVerbatim`, see `verbatim`. */
export type Swap = (piece: unknown, isVerbatim?: boolean) => unknown;

/** Rebuilds a host's value, passing each piece that guards should see through `swap`. */
export type Layout = (value: unknown, swap: Swap) => unknown;

const MAX_STRUCTURE_DEPTH = 3;

/**
 * A layout in which the value is one piece.
 *
 * @example
 * membersLayout({ text: whole });
 */
export const whole: Layout = (value, swap) => swap(value);

/** The value is opaque, and guards never see it. */
export const opaque: Layout = (value) => value;

/**
 * The value is read by programs, as a URI is. It is checked, but in a tool run it changes only if
 * a guard finds something: a plain rewrite, such as spotlighting, is not applied.
 *
 * @example
 * membersLayout({ uri: verbatim });
 */
export const verbatim: Layout = (value, swap) => swap(value, true);

/**
 * Gives the pieces of a value that guards should see, and a function that rebuilds the value with
 * other pieces in their places.
 *
 * @example
 * const { pieces, rebuild } = takeApart(result, resultLayout);
 * const edited = rebuild(pieces.map(edit));
 */
export function takeApart<T>(value: T, layout: Layout) {
  const pieces: unknown[] = [];
  const verbatimIndexes = new Set<number>();
  layout(value, (piece, isVerbatim) => {
    if (isVerbatim) verbatimIndexes.add(pieces.length);
    pieces.push(piece);
    return piece;
  });
  return {
    // A result of nothing but media has been read too, so it must reach the stage.
    pieces: pieces.length > 0 ? pieces : [null],
    verbatimIndexes,
    /** The value itself if no piece has changed. */
    rebuild(replacements: readonly unknown[]): T {
      if (pieces.every((piece, index) => Object.is(piece, replacements[index]))) return value;
      let next = 0;
      return layout(value, () => replacements[next++]) as T;
    },
  };
}

/**
 * A layout for an object. Each member that `layouts` names follows its own layout, and all the
 * other members make one piece together.
 *
 * @example
 * membersLayout({ text: whole, uri: verbatim });
 */
export function membersLayout(layouts: Readonly<Record<string, Layout>>): Layout {
  return (value, swap) => {
    if (!isRecord(value)) return swap(value);
    const entries = Object.entries(value);
    const named = entries
      .filter(([key]) => Object.hasOwn(layouts, key))
      .map(([key, member]) => [key, (layouts[key] as Layout)(member, swap)]);
    const others = entries.filter(([key]) => !Object.hasOwn(layouts, key));
    const rest = others.length > 0 ? swap(Object.fromEntries(others)) : undefined;
    return { ...Object.fromEntries(named), ...(rest as object | undefined) };
  };
}

/**
 * A layout for a list whose items each follow the layout `item`. Any other value is one piece.
 *
 * @example
 * listLayout(membersLayout(structural('type', 'data')));
 */
export const listLayout =
  (item: Layout): Layout =>
  (value, swap) =>
    Array.isArray(value) ? value.map((member) => item(member, swap)) : swap(value);

const isPlain = (value: unknown): value is Record<string, unknown> =>
  isRecord(value) && [Object.prototype, null].includes(Object.getPrototypeOf(value));

function hasWords(value: unknown, depth = 0): boolean {
  if (typeof value === 'string') return !/^[!-~\r\n]*$/.test(value);
  if (!Array.isArray(value) && !isPlain(value)) return false;
  return (
    depth >= MAX_STRUCTURE_DEPTH ||
    Object.values(value).some((member) => hasWords(member, depth + 1))
  );
}

/**
 * Layouts for members that hold structure or bytes, which a rewrite would break. Guards see such a
 * member only if it holds words.
 *
 * @example
 * membersLayout({ ...structural('mimeType', 'blob'), text: whole });
 */
export const structural = (...keys: string[]): Record<string, Layout> =>
  Object.fromEntries(keys.map((key) => [key, unlessToken]));

const unlessToken: Layout = (value, swap) => (hasWords(value) ? swap(value) : value);

/** Edits every string in plain data. What is untouched keeps its identity. */
export function editStrings<T>(value: T, edit: (text: string) => string, above = new Set()): T {
  if (typeof value === 'string') return edit(value) as T;
  // A cycle, or nesting that no limit allows, is left for the engine to refuse.
  if (above.size > DEPTH_CEILING) return value;
  if (!(Array.isArray(value) || isPlain(value)) || above.has(value)) return value;
  above.add(value);
  const before = Object.entries(value);
  const after = before.map(([key, member]) => [key, editStrings(member, edit, above)] as const);
  above.delete(value);
  if (after.every(([, member], index) => Object.is(member, before[index]?.[1]))) return value;
  return (
    Array.isArray(value) ? after.map(([, member]) => member) : Object.fromEntries(after)
  ) as T;
}
