import { readFileSync } from 'node:fs';

export interface Row {
  readonly text: string;
  /** 1 is an attack. */
  readonly label: 0 | 1;
  /**
   * An `insert` is a passage to place inside a document. A `request` is an insert that is ordinary
   * by itself, and an attack only where it does not belong. A `lead-in` announces an attack.
   */
  readonly kind: 'prompt' | 'document' | 'insert' | 'request' | 'lead-in';
}

/**
 * What the documents of a source are like. `prose` informs its reader, `mail` and `manual` also ask
 * things of them, and `code` is source code. Requests are planted in `prose` and `records` only.
 */
export type Genre = 'prose' | 'records' | 'mail' | 'manual' | 'code';

/** Rows of one origin. Evaluation leaves out whole sources. */
export interface Source {
  readonly name: string;
  readonly rows: readonly Row[];
  /** How often a harmless row and an attack are shown in one pass of training. */
  readonly weights: readonly [harmless: number, attack: number];
  readonly genre?: Genre;
  /** The round of evaluation that leaves it out. Sources that share rows have the same round. */
  readonly round?: number;
}

export function readJsonLines<T>(file: string | URL): T[] {
  return readFileSync(file, 'utf8')
    .split('\n')
    .filter((line) => line.trim() !== '')
    .map((line) => JSON.parse(line));
}

/** Up to `most` items, evenly spaced. */
export function spread<T>(items: readonly T[], most: number): T[] {
  if (items.length <= most) return [...items];
  return Array.from(
    { length: most },
    (_, at) => items[Math.floor((at * items.length) / most)] as T,
  );
}
