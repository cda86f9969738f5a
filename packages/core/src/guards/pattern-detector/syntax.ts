/** One piece of a regular expression, with the quantifier that follows it. */
export type Term = { source: string; quantifier: string; min: number; max: number } & (
  | { kind: 'character' | 'assertion' }
  | { kind: 'group' | 'lookahead' | 'lookbehind'; opener: string; branches: Branches }
);

export type Branches = Term[][];

/** The expression uses something whose reach cannot be told from its source. */
export class Unpredictable extends Error {}

const OPENER = /\((?:\?(?:<?[=!]|<[^>]+>|[a-z-]*:))?/y;
const QUANTIFIER = /(?:[*+?]|\{(\d+)(?:,(\d*))?\})\??/y;
const ASSERTION = /[$^]|\\[bB]/y;
// Back-references, and the legacy escapes that look like them.
const REFERENCE = /\\(?:[1-9k]|0\d|c(?![a-zA-Z]))/y;
const CHARACTER = /\\(?:x[\da-fA-F]{2}|u[\da-fA-F]{4}|c.|.)|./sy;
const UNICODE_CHARACTER =
  /\\(?:[pPu]\{[^}]+\}|u[dD][89abAB]\w\w\\u[dD][c-fC-F]\w\w|x\w{2}|u\w{4}|c.|.)|./suy;

/** With the `v` flag a class can match several characters, and just those cannot be negated. */
function matchesStrings(source: string): boolean {
  try {
    new RegExp(`[^${source}]`, 'v');
    return false;
  } catch {
    return true;
  }
}

/** Takes apart an expression, which the platform has already found valid. */
export function parsePattern({ source, flags }: RegExp): Branches {
  const hasSets = flags.includes('v');
  const character = hasSets || flags.includes('u') ? UNICODE_CHARACTER : CHARACTER;
  let at = 0;

  function take(token: RegExp): RegExpExecArray | null {
    token.lastIndex = at;
    const found = token.exec(source);
    if (found) at = token.lastIndex;
    return found;
  }

  function skipClass(): void {
    let depth = 0;
    do {
      const char = source[at++];
      if (char === '\\') at++;
      else if (char === ']') depth--;
      else if (char === '[' && (hasSets || depth === 0)) depth++;
    } while (depth > 0);
  }

  function repetition(): Pick<Term, 'quantifier' | 'min' | 'max'> {
    const [quantifier = '', least = '1', most = least] = take(QUANTIFIER) ?? [];
    const min = /^[*?]/.test(quantifier) ? 0 : Number(least);
    const max = /^[*+]/.test(quantifier) || most === '' ? Infinity : Number(most);
    return { quantifier, min, max };
  }

  function group(opener: string, start: number): Term {
    const branches = alternatives();
    const text = source.slice(start, ++at);
    const looks = /[=!]$/.test(opener);
    const kind = !looks ? 'group' : opener.includes('<') ? 'lookbehind' : 'lookahead';
    const captures = opener === '(' || opener.endsWith('>');
    return { kind, source: text, opener: captures ? '(?:' : opener, branches, ...repetition() };
  }

  function term(): Term {
    const start = at;
    const opener = take(OPENER)?.[0];
    if (opener) return group(opener, start);
    if (take(REFERENCE)) throw new Unpredictable();
    const kind = take(ASSERTION) ? 'assertion' : 'character';
    if (kind === 'character') {
      if (source[at] === '[') skipClass();
      else take(character);
    }
    const text = source.slice(start, at);
    if (hasSets && /^(?:\[|\\p)/.test(text) && matchesStrings(text)) throw new Unpredictable();
    return { kind, source: text, ...repetition() };
  }

  function alternatives(): Branches {
    let branch: Term[] = [];
    const branches = [branch];
    while (at < source.length && source[at] !== ')') {
      if (source[at] === '|') {
        at++;
        branch = [];
        branches.push(branch);
      } else {
        branch.push(term());
      }
    }
    return branches;
  }

  return alternatives();
}
