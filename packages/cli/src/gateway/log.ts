// The gateway's log: one JSON object a line, with nothing that a user or a model wrote.
import type { GuardEvent } from '@banister/core';
import type { CallExchange } from '@banister/http';
import { type Output, printable } from '../terminal.js';

export type Log = (event: string, fields?: Record<string, unknown>) => void;

/** Lines are written together at the end of each turn of the event loop, to save system calls. */
export function createLog(output: Output): Log & { flush(): void } {
  let waiting = '';
  function flush(): void {
    if (waiting !== '') output.write(printable(waiting));
    waiting = '';
  }
  const log: Log = (event, fields) => {
    if (waiting === '') setImmediate(flush);
    waiting += `${JSON.stringify({ time: new Date().toISOString(), event, ...fields })}\n`;
  };
  return Object.assign(log, { flush });
}

/** The name of an error, such as `ECONNREFUSED`. Its message might quote a request. */
export function errorCode(error: unknown): string {
  const { code, name } = (error ?? {}) as { code?: unknown; name?: unknown };
  return typeof code === 'string' ? code : String(name ?? 'Error');
}

const PATH_WORD = /^(?:[a-z_]{0,24}|v\d[a-z\d]{0,8})$/;
const TOOL_NAME = /^[a-z_.-]{1,64}\d{0,3}$/i;
const MOST_SEGMENTS = 8;

/** A path with its ids, and anything else that is not a plain word, shown as `*`. */
const outlineOf = (path: string) =>
  path
    .split('/', MOST_SEGMENTS + 1)
    .map((segment) => (PATH_WORD.test(segment) ? segment : '*'))
    .join('/');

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
