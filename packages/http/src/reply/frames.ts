import { tooLarge } from '../problem.js';
import { REPLY_LIMIT } from './head.js';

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
    if (partial.length > REPLY_LIMIT) throw tooLarge(REPLY_LIMIT);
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

export function sseFraming(): Framing {
  const readLines = lineReader();
  let frame: Frame | undefined;
  let size = 0;

  function add(open: Frame, line: string): void {
    size += line.length;
    if (size > REPLY_LIMIT) throw tooLarge(REPLY_LIMIT);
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
