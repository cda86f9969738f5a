// What text picks up when it is copied from a chat, a web page or a program.
const STRING_OR_COMMENT = /"(?:[^"\\\n]|\\.)*"|(?<![\p{L}\p{N}])'[^'\n]*'|(?<!\S)#.*/gu;

const MISTAKES: readonly (readonly [RegExp, string])[] = [
  [
    /^[ \t]*(?:```|~~~)/m,
    'this line is a Markdown code fence. Remove it, and the one that pairs with it',
  ],
  [
    /(?<![^\s,[\]{}"])\/[/*](?![\w.-]+\/)/,
    'this is a // or /* comment, which the format does not have. Remove it',
  ],
  [
    /(?<![\p{L}\p{N}])[\u00a0\u2007\u202f]|[\u00a0\u2007\u202f](?![\p{L}\p{N}])/u,
    'this line has a no-break space, which looks like a space but is not one. Type it again',
  ],
];

/** The likely cause of a text's failure to parse, and its offset. Strings and `#` comments do not count. */
export function pasteMistakeIn(text: string): { offset: number; problem: string } | undefined {
  const syntax = text.replace(STRING_OR_COMMENT, ({ length }) => '"'.repeat(length));
  for (const [pattern, problem] of MISTAKES) {
    const offset = syntax.search(pattern);
    if (offset >= 0) return { offset, problem };
  }
  return undefined;
}
