import { HIDDEN_STEP, pathStep } from '../json/path.js';
import { wordsOfName } from '../support/names.js';

/** One string or number of a JSON value. */
export interface Leaf {
  readonly text: string;
  /** The words of the nearest key above it. */
  readonly key: readonly string[];
  /** The words of the key above that one. */
  readonly parentKey: readonly string[];
  /** Where it is, such as `to[0]`, in a form that is safe to show. */
  readonly path: string;
  /** Whether it was in a string of serialised JSON. */
  readonly isDecoded: boolean;
}

/** Whether one of a key's words is in the set. */
export const hasAny = (key: readonly string[], set: ReadonlySet<string>): boolean =>
  key.some((word) => set.has(word));

const DEEPEST = 64;

function parsed(text: string): unknown {
  try {
    return /^\s*[[{]/.test(text) ? JSON.parse(text) : undefined;
  } catch {
    return undefined;
  }
}

/** The strings and numbers of a call's arguments, with serialised JSON among them decoded. */
export function leavesOf(args: unknown): Leaf[] {
  const leaves: Leaf[] = [];
  const seen = new Set<unknown>();
  function walk(value: unknown, place: Omit<Leaf, 'text'>, depth: number): void {
    const inner = typeof value === 'string' ? parsed(value) : undefined;
    if (inner !== undefined && depth < DEEPEST)
      walk(inner, { ...place, isDecoded: depth > 0 }, depth + 1);
    else if (typeof value === 'string' || typeof value === 'number') {
      leaves.push({ ...place, text: String(value) });
    } else if (typeof value === 'object' && value !== null && !seen.has(value)) {
      seen.add(value);
      for (const [name, member] of Object.entries(value)) {
        if (Array.isArray(value)) {
          walk(member, { ...place, path: `${place.path}[${name}]` }, depth + 1);
          continue;
        }
        const path = (place.path + pathStep(name)).replace(/^\./, '');
        // A map may have addresses as its keys, as in `{ "kit@example.org": "write" }`.
        if (pathStep(name) === HIDDEN_STEP) leaves.push({ ...place, path, text: name });
        walk(member, { ...place, key: wordsOfName(name), parentKey: place.key, path }, depth + 1);
      }
    }
  }
  walk(args, { key: [], parentKey: [], path: '', isDecoded: false }, 0);
  return leaves;
}
