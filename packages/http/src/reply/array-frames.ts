// A stream that is one JSON array, whose elements arrive one by one. Gemini sends it without `alt=sse`.
import { LARGEST_BODY } from '../body/limits.js';
import { BodyError, tooLarge } from '../problem.js';
import type { Frame, Framing } from './frames.js';

const STREAM_START =
  /^\s*\[\s*(?:\{\s*(?:"\w*"?\s*)?)?$|^\s*\[\s*\{\s*"(?:candidates|promptFeedback|usageMetadata|modelVersion|responseId|createTime)"/;

/** Whether the first chunk of a JSON reply is, or may yet become, the start of such a stream. */
export const mayStartArrayStream = (opening: string) => STREAM_START.test(opening);

const malformed = () =>
  new BodyError('guardrail_unreadable', 'The stream is not a whole JSON array');

export function arrayFraming(): Framing {
  /** The text of the element that is being read, up to the current chunk. */
  let partial = '';
  /** How many brackets are open, counting the array's own. */
  let depth = 0;
  let isClosed = false;
  let isInString = false;
  let isEscaped = false;
  let hasWritten = false;

  function read(text: string, last: boolean): Frame[] {
    const frames: Frame[] = [];
    let start = 0;
    const cut = (end: number, next: number) => {
      const data = (partial + text.slice(start, end)).trim();
      if (data !== '') frames.push({ data, lines: [] });
      partial = '';
      start = next;
    };
    for (let at = 0; at < text.length; at++) {
      const char = text[at] as string;
      if (isInString) {
        isInString = isEscaped || char !== '"';
        isEscaped = !isEscaped && char === '\\';
      } else if (depth === 0) {
        if (char === '[' && !isClosed) depth = 1;
        else if (char.trim() !== '') throw malformed();
        start = at + 1;
      } else if (char === '"') isInString = true;
      else if (char === '{' || char === '[') depth++;
      else if (char === ',' && depth === 1) cut(at, at + 1);
      else if (char === '}' || char === ']') {
        isClosed = --depth === 0;
        // An object goes on as soon as it closes. Its comma may come only with the next one.
        if (depth <= 1) cut(isClosed ? at : at + 1, at + 1);
      }
    }
    partial += text.slice(start);
    if (partial.length > LARGEST_BODY) throw tooLarge(LARGEST_BODY);
    if (last && !isClosed) throw malformed();
    return frames;
  }

  return {
    read,
    write({ data }) {
      if (data === undefined) return '';
      const before = hasWritten ? ',\r\n' : '[';
      hasWritten = true;
      return `${before}${data}\n`;
    },
    end: () => (hasWritten ? ']' : '[]'),
  };
}
