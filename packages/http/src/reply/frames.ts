import { LARGEST_BODY } from '../body/limits.js';
import { tooLarge } from '../problem.js';
import { arrayFraming } from './array-frames.js';

/** One server-sent event, or one line of NDJSON. */
export interface Frame {
  /** Absent for a comment or an empty line. */
  data?: string;
  name?: string;
  /** The event's other lines: ids, retry times, comments. */
  lines: string[];
}

export interface Framing {
  /** Gives the frames that are now whole. With `last`, also one that was left open. */
  read(text: string, last: boolean): Frame[];
  write(frame: Frame): string;
  /** Gives what must follow the last frame. */
  end?(): string;
}

const LINE_END = /\r\n|\r|\n/;

function lineReader(): (text: string, last: boolean) => string[] {
  let partial = '';
  let afterReturn = false;
  return (text, last) => {
    const lines = (afterReturn && text[0] === '\n' ? text.slice(1) : text).split(LINE_END);
    if (text !== '') afterReturn = text.endsWith('\r');
    lines[0] = partial + lines[0];
    partial = last && lines.at(-1) !== '' ? '' : (lines.pop() as string);
    if (partial.length > LARGEST_BODY) throw tooLarge(LARGEST_BODY);
    return lines;
  };
}

export function ndjsonFraming(): Framing {
  const readLines = lineReader();
  return {
    read: (text, last) =>
      readLines(text, last).map((line) =>
        line === '' ? { lines: [] } : { data: line, lines: [] },
      ),
    write: ({ data = '' }) => `${data}\n`,
  };
}

/** The data stream of AI SDK 4: JSON lines, each after a one-character type such as `0:`. */
export function typedLinesFraming(): Framing {
  const lines = ndjsonFraming();
  const withName = (frame: Frame): Frame =>
    /^\w:/.test(frame.data ?? '')
      ? { name: frame.data?.[0], data: frame.data?.slice(2), lines: [] }
      : frame;
  return {
    read: (text, last) => lines.read(text, last).map(withName),
    write({ name, data = '' }) {
      if (name === 'error') return `3:${JSON.stringify(data)}\n`;
      return name === undefined ? `${data}\n` : `${name}:${data}\n`;
    },
  };
}

export function sseFraming(): Framing {
  const readLines = lineReader();
  let frame: Frame | undefined;
  let size = 0;

  function add(open: Frame, line: string): void {
    size += line.length;
    if (size > LARGEST_BODY) throw tooLarge(LARGEST_BODY);
    const [prefix, field] = /^(data|event)(?:: ?|$)/.exec(line) ?? [''];
    const value = line.slice(prefix.length);
    if (field === 'event') open.name = value;
    else if (field === 'data')
      open.data = open.data === undefined ? value : `${open.data}\n${value}`;
    else open.lines.push(line);
  }

  return {
    read(text, last) {
      const frames: Frame[] = [];
      for (const line of last ? [...readLines(text, last), ''] : readLines(text, last)) {
        if (line !== '') {
          frame ??= { lines: [] };
          add(frame, line);
        } else if (frame) {
          frames.push(frame);
          frame = undefined;
          size = 0;
        }
      }
      return frames;
    },
    write({ data, name, lines }) {
      const all = lines.flatMap((line) => line.split(LINE_END, 1));
      if (name !== undefined) all.push(`event: ${name.split(LINE_END, 1)[0]}`);
      for (const line of data?.split(LINE_END) ?? []) all.push(`data: ${line}`);
      return `${all.join('\n')}\n\n`;
    },
  };
}

export const FRAMINGS = {
  sse: sseFraming,
  ndjson: ndjsonFraming,
  typedLines: typedLinesFraming,
  array: arrayFraming,
};
export type FramingName = keyof typeof FRAMINGS;

const LONGEST_SNIFF = 4096;
const SSE_STARTS = ['data:', 'event:', 'id:', 'retry:', ':'];
const SSE_EVENT =
  /^(?:(?:event|id|retry|):.*[\r\n]+)*(?:data: ?[{["]|(?:data|event|id|retry|):.*(?:\r?\n){2})/;

function startsWithJsonLine(text: string): boolean {
  const [, line = ''] = /^([{[].*)\r?\n/.exec(text) ?? [];
  try {
    return JSON.parse(line) !== null;
  } catch {
    return false;
  }
}

/** The framing that a body's first text shows, whatever its Content-Type says. */
export function sniffFraming(start: string): FramingName | undefined {
  if (SSE_EVENT.test(start.slice(0, LONGEST_SNIFF))) return 'sse';
  if (/^(?:0:"|f:\{"messageId")/.test(start)) return 'typedLines';
  return startsWithJsonLine(start) ? 'ndjson' : undefined;
}

/** Whether more of the body might yet show that it is server-sent events. */
export const mayBecomeSse = (start: string) =>
  start.length < LONGEST_SNIFF &&
  !start.includes('\n\n') &&
  SSE_STARTS.some((field) => field.startsWith(start) || start.startsWith(field));
