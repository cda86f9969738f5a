export interface Line {
  readonly line: number;
  readonly text: string;
}

/** One row of a labelled file, before its fields are checked. */
export interface RawRecord {
  readonly line: number;
  readonly fields: Record<string, unknown>;
}

/** What the two columns or keys are called. */
export interface Columns {
  readonly text: string;
  readonly label: string;
}

const plain = (name: string) =>
  name
    .normalize('NFKC')
    .replace(/[\s\p{Cf}]+/gu, '')
    .toLowerCase();

export const sameName = (a: string, b: string): boolean => plain(a) === plain(b);
