// The gateway's log: one JSON object a line, with nothing that a user or a model wrote.
import type { GuardEvent } from '@banister/core';
import type { CallExchange } from '@banister/http';
import { type Output, printable } from '../terminal.js';

export type Log = (event: string, fields?: Record<string, unknown>) => void;

/** Gives the time as `toISOString` does, but formats the date only once a second. */
function createClock(): () => string {
  let second = Number.NaN;
  let upToSecond = '';
  return () => {
    const now = Date.now();
    const milliseconds = now % 1000;
    if (now - milliseconds !== second) {
      second = now - milliseconds;
      upToSecond = new Date(second).toISOString().slice(0, -'000Z'.length);
    }
    return `${upToSecond}${String(milliseconds).padStart(3, '0')}Z`;
  };
}

/** Lines are written together at the end of each turn of the event loop, to save system calls. */
export function createLog(output: Output): Log & { flush(): void } {
  let waiting = '';
  function flush(): void {
    if (waiting !== '') output.write(printable(waiting));
    waiting = '';
  }
  const now = createClock();
  const log: Log = (event, fields) => {
    if (waiting === '') setImmediate(flush);
    // The text is joined, because spreading the fields into a new object is slow on Node 20.
    const members = JSON.stringify(fields ?? {}).slice(1, -1);
    waiting += `{"time":"${now()}","event":${JSON.stringify(event)}${members && ','}${members}}\n`;
  };
  return Object.assign(log, { flush });
}

/** The name of an error, such as `ECONNREFUSED`. Its message might quote a request. */
export function errorCode(error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown };
  return typeof code === 'string' ? code : String(name ?? 'Error');
}

const TOOL_NAME = /^[a-z_.-]{1,64}\d{0,3}$/i;
const MOST_SEGMENTS = 8;
const WORD = '(?:[a-z_]{0,24}|v\\d[a-z\\d]{0,8})';
const PATH_WORD = new RegExp(`^${WORD}$`);
const PATH_OF_WORDS = new RegExp(`^(?:/${WORD}){1,${MOST_SEGMENTS}}$`);

/** A path with its ids, and anything else that is not a plain word, shown as `*`. */
function outlineOf(path: string): string {
  if (PATH_OF_WORDS.test(path)) return path;
  return path
    .split('/', MOST_SEGMENTS + 1)
    .map((segment) => (PATH_WORD.test(segment) ? segment : '*'))
    .join('/');
}

/** The reason and the JSON path are left out, since a remote judge or a client chooses their words. */
function decisionFields(event: GuardEvent) {
  const { stage, guard, outcome, observed, score, categories, spans, toolName, error } = event;
  const labels = spans?.length
    ? [...new Set(spans.flatMap(({ label }) => label ?? []))]
    : undefined;
  const tool = toolName && (TOOL_NAME.test(toolName) ? toolName : '*');
  return { stage, guard, outcome, observed, score, categories, labels, tool, error: error?.code };
}

/** What the gateway knows of one request once it is over. */
export interface RequestRecord {
  readonly id: string;
  readonly method: string | undefined;
  readonly startedAt: number;
  path?: string;
  exchange?: CallExchange;
  /** Why the gateway could not answer properly. */
  error?: string;
}

export function logRequest(log: Log, record: RequestRecord, status: number | undefined): void {
  const { id, method, startedAt, path, exchange, error } = record;
  const { findings = [], skipped = [], blocked } = exchange?.report ?? {};
  for (const finding of findings) log('decision', { id, ...decisionFields(finding) });
  for (const { body, reason = 'unread' } of skipped) log('skipped', { id, body, reason });
  log('request', {
    id,
    method,
    path: path && outlineOf(path),
    route: exchange?.routeName,
    status,
    blocked: blocked?.code,
    error,
    ms: Math.round(performance.now() - startedAt),
  });
}
