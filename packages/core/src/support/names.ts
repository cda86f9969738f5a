const WORD = /\p{Lu}+(?!\p{Ll})|\p{Lu}?\p{Ll}+|\p{Lo}+/gu;
const LONGEST_NAME = 200;

/** The lower-case words of an identifier: `sendHTTPRequest` and `send_http-request` give the same. */
export function wordsOfName(name: string): string[] {
  const singular = name.slice(0, LONGEST_NAME).replace(/(ID|URL|URI)s\b/g, '$1');
  return (singular.match(WORD) ?? []).map((word) => word.toLowerCase());
}

/** The words of a list that is separated by white space. */
export const wordSet = (list: string): ReadonlySet<string> => new Set(list.match(/\S+/g));
