import { BRACKETS, LOOKAHEAD, labelKey, spellingsOf } from './placeholder.js';

/** What a restorer reads of a vault. The vault may grow while a stream is being restored. */
export interface VaultContents {
  /** From placeholder to real value. */
  readonly values: ReadonlyMap<string, string>;
  /** The labels of those placeholders, by their `labelKey`. */
  readonly labels: ReadonlyMap<string, string>;
  /** Placeholders that resemble something in the text that the model was given. */
  readonly reserved: ReadonlySet<string>;
}

/** Takes a text chunk by chunk, and hands back the part that is restored for good. */
export type Restorer = (chunk: string, last: boolean) => string;

const LOOKBEHIND = 12;
/** No spelling of a placeholder is longer than this. */
const LONGEST_SPELLING = 450;

/** Before a name in code: a longer identifier, a member, a variable, a tag or a declaration. */
const CODE_BEFORE = /(?:[a-z\d]\\?_+|[a-z\d]|[\w)\]]\.|\$\{?|<\/|\b(?:const|let|var) )$/i;
const ESCAPE_BEFORE = /(?:%[\da-f]{2}|\\[nt])$/i;
/** After a name in code: a longer identifier, a call or an assignment. */
const CODE_AFTER = /^(?:(?:\\?_)?[a-z\d]|\(| ?=)/i;
const PROSE_BEFORE = /(?:^|\s)["'“‘(]?[*_]{0,2}$/;
const PROSE_AFTER = /^(?:$|[\s*_!?"'”’)]|[.,:](?!\w))/;
const QUOTED_KEY_AFTER = /^["']:/;

interface Place {
  readonly before: string;
  readonly after: string;
  /** Between backticks. */
  readonly isInCode: boolean;
}

/** `EMAIL_1` is a placeholder unless it is written as code. `email_1` must stand in a sentence. */
function isBarePlaceholder({ before, after, isInCode }: Place, isUpper: boolean): boolean {
  if ((CODE_BEFORE.test(before) && !ESCAPE_BEFORE.test(before)) || CODE_AFTER.test(after)) {
    return false;
  }
  if (isUpper) return true;
  // On its own it is more likely a JSON key or an id.
  if (isInCode || before + after === '' || QUOTED_KEY_AFTER.test(after)) return false;
  return PROSE_BEFORE.test(before) && PROSE_AFTER.test(after);
}

/** Rules out `${EMAIL_1}`, `rows[email_1]` and the `{email_1}` of a template in code. */
function isBracketedPlaceholder({ before, isInCode }: Place, open: string, isUpper: boolean) {
  if (open.startsWith('{') && before.endsWith('$')) return false;
  if (isUpper) return true;
  return open === '[' ? !/[\w\])]$/.test(before) : !isInCode;
}

/** Markdown may escape the opening bracket alone, but in `C:\Users\[PERSON_1]` that is a path. */
const isPathSeparator = ({ before }: Place) => /[\w.:~\\\]%]$/.test(before);

/**
 * Swaps placeholders for their values, also where the model has changed their brackets, case or
 * escaping. A whole text is a stream of one chunk, so the two cannot differ.
 */
export function createRestorer({ values, labels, reserved }: VaultContents): Restorer {
  /** The last characters that were handed back, as the model wrote them, and then the held ones. */
  let text = '';
  let from = 0;
  let isInCode = false;
  let spellings = labels.size > 0 ? spellingsOf(labels.values()) : undefined;
  let labelCount = labels.size;

  function take(end: number): string {
    const taken = text.slice(from, end);
    for (let at = taken.indexOf('`'); at >= 0; at = taken.indexOf('`', at + 1)) {
      isInCode = !isInCode;
    }
    from = end;
    return taken;
  }

  /** The value for a candidate that starts at `from`, and where the candidate ends. */
  function valueFor(candidate: RegExpExecArray): { value: string; end: number } | undefined {
    const open = candidate[1]?.toLowerCase();
    const label = (candidate[2] ?? candidate[4]) as string;
    const number = candidate[3] ?? candidate[5];
    const asWritten = `[${label}_${number}]`;
    const placeholder = values.has(asWritten)
      ? asWritten
      : `[${labels.get(labelKey(label))}_${number}]`;
    const value = values.get(placeholder);
    const isUpper = label === label.toUpperCase();
    if (value === undefined || (!isUpper && reserved.has(placeholder))) return undefined;

    const end = from + candidate[0].length;
    const before = text.slice(Math.max(0, from - LOOKBEHIND), from);
    const place = { before, after: text.slice(end, end + LOOKAHEAD), isInCode };
    if (open === undefined) return isBarePlaceholder(place, isUpper) ? { value, end } : undefined;

    const brackets = BRACKETS.find(
      (pair) =>
        pair.open === open && text.slice(end, end + pair.close.length).toLowerCase() === pair.close,
    );
    if (!brackets || !isBracketedPlaceholder(place, open, isUpper)) return undefined;
    if (open === '\\[' && brackets.close === ']' && isPathSeparator(place)) return undefined;
    return { value: brackets.escape?.(value) ?? value, end: end + brackets.close.length };
  }

  return (chunk, last) => {
    if (labels.size !== labelCount) spellings = spellingsOf(labels.values());
    labelCount = labels.size;
    text += chunk;
    let restored = '';
    let cut = text.length;
    if (spellings) {
      const { complete, unfinished } = spellings;
      const stableUntil = () => {
        unfinished.lastIndex = Math.max(from, text.length - LONGEST_SPELLING);
        return last ? text.length : (unfinished.exec(text)?.index ?? text.length);
      };
      cut = stableUntil();
      complete.lastIndex = from;
      for (let one = complete.exec(text); one && one.index < cut; one = complete.exec(text)) {
        restored += take(one.index);
        const found = valueFor(one);
        if (found) {
          restored += found.value;
          from = found.end;
          if (from > cut) cut = stableUntil();
        }
        // After a rejected opening bracket, what is inside it may still be a placeholder.
        complete.lastIndex = found ? from : from + 1;
      }
    }
    restored += take(cut);
    text = text.slice(Math.max(0, from - LOOKBEHIND));
    from = Math.min(from, LOOKBEHIND);
    return restored;
  };
}
