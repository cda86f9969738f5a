import type { Vault } from '../contract/vault.js';
import {
  isEscape,
  type Piece,
  type PieceStep,
  pieceOf,
  piecesFor,
  type ReplyField,
} from './pieces.js';
import { restorePlaceholders } from './restore-placeholders.js';

/** Restores one field. Its escapes stay as they were written, up to the first placeholder. */
function fieldRestorer(vault: Vault, field: ReplyField): (piece: Piece) => Piece[] {
  const restore = restorePlaceholders(vault);
  /** The pieces that the restorer holds, for as long as it has changed nothing. */
  let held: Piece[] | undefined = [];

  return (piece) => {
    const isEnd = piece.kind === 'end';
    if (!isEnd) held?.push(piece);
    let restored = restore(piece.text, isEnd) as string;
    const result: Piece[] = [];
    while (held && restored !== '') {
      const next = held.shift();
      let same = 0;
      while (next && same < restored.length && next.text[same] === restored[same]) same++;
      if (next && same === next.text.length) result.push(next);
      else if (next && same === restored.length && !isEscape(next)) {
        result.push(pieceOf('content', restored, field));
        held.unshift(pieceOf('content', next.text.slice(same), field));
      } else {
        if (!next || isEscape(next)) same = 0;
        result.push(pieceOf('content', restored.slice(0, same), field));
        held = undefined;
      }
      restored = restored.slice(same);
    }
    return result.concat(piecesFor(restored, field), isEnd ? piece : []);
  };
}

/** Restores one run of prose. `isInCode` says that it starts inside a fence, after that fence's JSON. */
function proseRestorer(vault: Vault, isInCode: boolean): (text: string, last: boolean) => Piece[] {
  const restore = restorePlaceholders(vault);
  if (isInCode) restore('```\n', false);
  return (text, last) => piecesFor(restore(text, last) as string, undefined);
}

/** Swaps placeholders for their values, which are escaped where they land in a JSON string. */
export function pieceRestorer(vault: Vault): PieceStep {
  let restoreProse: ReturnType<typeof proseRestorer> | undefined;
  let restoreField: ReturnType<typeof fieldRestorer> | undefined;
  let backticks = 0;

  function endProse(): Piece[] {
    const rest = restoreProse?.('', true) ?? [];
    restoreProse = undefined;
    return rest;
  }

  function restore(piece: Piece): Piece[] {
    const { kind, field, text } = piece;
    if (kind === 'prose') {
      restoreProse ??= proseRestorer(vault, backticks % 2 === 1);
      backticks += text.split('`').length - 1;
      return restoreProse(text, false);
    }
    if (!field || field.part === 'number') return [...endProse(), piece];
    restoreField ??= fieldRestorer(vault, field);
    const restored = restoreField(piece);
    if (kind === 'end') restoreField = undefined;
    return restored;
  }

  return (pieces, last) => pieces.flatMap(restore).concat(last ? endProse() : []);
}
