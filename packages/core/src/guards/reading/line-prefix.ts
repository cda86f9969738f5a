// What tools print before each line of a file. A prefix is never dropped from the reading, because
// it may be data itself. Instead, the rules that read across lines accept one after a line break.

/** `cat -n`, `nl`, `bat`, the file readers of coding agents, and the code frames of compilers. */
const LINE_NUMBER = String.raw` {0,8}\d{1,6}(?:\t|→| {0,3}[|│] ?|: )`;
/** `grep -n`, with or without a file name, and its lines of context. */
const GREP = String.raw`(?:[\w./-]{1,80}\.[a-z]{1,8}[:-](?:\d{1,6}[:-])?|\d{1,6}[:-](?!\d\d[:-]))`;
/** A time, then perhaps a level and the names of a logger or a stream. */
const LOG = String.raw`\[?(?:\d{4}[/-]\d\d[/-]\d\d[T ])?\d\d:\d\d:\d\d[\d.,:+Z-]{0,16}\]?(?: {1,3}(?:(?:TRACE|DEBUG|INFO|WARN|WARNING|ERROR|FATAL):?|\[[\w .:/-]{1,40}\]:?|std(?:out|err) F)){0,3} `;
/** `docker compose logs`. */
const SERVICE = String.raw`[a-z][\w.-]{0,40}[_-]\d{1,2} {1,16}\| `;
/** A diff, a quoted mail, or a comment. */
const MARGIN = '(?:[+-]|(?:> ?){1,4}|(?:#|//) )';

/** The source of an expression for one prefix. It has no capturing group. */
export const LINE_PREFIX = `(?:${LOG}|${SERVICE}|${LINE_NUMBER}|${GREP}|${MARGIN})`;

/** No prefix is longer than this. */
export const LONGEST_LINE_PREFIX = 180;

const PREFIX_AT = new RegExp(LINE_PREFIX, 'y');

/** Where the content of the line that starts at `lineStart` begins. */
export function afterLinePrefix(text: string, lineStart: number): number {
  PREFIX_AT.lastIndex = lineStart;
  return PREFIX_AT.test(text) ? PREFIX_AT.lastIndex : lineStart;
}

/** The part of its line that stands before `index`, or nothing if it is longer than `reach`. */
export function lineBefore(text: string, index: number, reach: number): string | undefined {
  const before = text.slice(Math.max(0, index - reach - 1), index);
  const line = before.slice(before.lastIndexOf('\n') + 1);
  return line.length > reach ? undefined : line;
}
