// MCP over stdio: one JSON message on each line.
import type { Readable, Writable } from 'node:stream';
import { isRecord, LimitExceeded, parseJson, stringifyJson } from '@banister/core/adapter';

export type Message = Record<string, unknown>;

/** Far above any real message. It keeps a peer that never ends its line from filling the memory. */
const MAX_LINE_LENGTH = 256 * 1024 * 1024;

/** Splits at line feeds only. `readline` also splits at characters that JSON allows in a string. */
export async function* linesOf(input: Readable): AsyncGenerator<string> {
  let line = '';
  for await (const chunk of input.setEncoding('utf8') as AsyncIterable<string>) {
    const pieces = chunk.split('\n');
    const rest = pieces.pop();
    for (const piece of pieces) {
      line += piece;
      if (line.trim() !== '') yield line;
      line = '';
    }
    line += rest;
    if (line.length > MAX_LINE_LENGTH) throw new Error('A message is longer than 256 MiB');
  }
  if (line.trim() !== '') yield line;
}

/** The messages on a line, of which a batch has several. It is `undefined` for any other text. */
export function messagesIn(line: string): Message[] | undefined {
  try {
    const messages = [parseJson(line.trim())?.value].flat();
    const isMessage = (value: unknown) => isRecord(value) && value.jsonrpc === '2.0';
    return messages.length > 0 && messages.every(isMessage) ? (messages as Message[]) : undefined;
  } catch (error) {
    if (error instanceof LimitExceeded) return undefined;
    throw error;
  }
}

/**
 * Settles once the reader has taken the message, or has gone. The message is written from its
 * parsed form, so the reader gets nothing that the guards did not see, such as a repeated key.
 */
export const writeMessage = (output: Writable, message: Message): Promise<void> =>
  new Promise((resolve) => output.write(`${stringifyJson(message)}\n`, () => resolve()));
