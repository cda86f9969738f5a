import { type ColumnReader, followTables, type PlaceInTable } from '../../labels/table.js';
import { isDenial, type Label, labelBefore, type Mentions, mentionsBefore } from './cues.js';

/** What a table's header says about the values below it. */
export interface Column extends Mentions {
  readonly label: Label | undefined;
}

export type TablePlace = PlaceInTable<Column>;

const readColumns: ColumnReader<Column> = (names, isAligned) => {
  const columns = names.map((name) => {
    const field = `${name.trim()}:`;
    const label = labelBefore(field, field.length);
    // An aligned cell may stand under the wrong header, which must not excuse a value.
    // In the output of `ps`, a TTY is no text telephone.
    if (isAligned && (!label || isDenial(label.topic) || /TTY/.test(name))) return undefined;
    return { ...mentionsBefore(field, field.length), label };
  });
  return columns.some((column) => column && column.cues.length > 0) ? columns : undefined;
};

/** Follows tables from one place in a text to a later one. */
export const advance = (start: TablePlace, text: string, from: number, to: number): TablePlace =>
  followTables(start, text, from, to, readColumns);
