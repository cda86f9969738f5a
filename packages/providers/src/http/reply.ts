import { GuardError } from '@banister/core';
import * as z from 'zod';

export interface Reply {
  readonly status: number;
  /** The parsed JSON, or `undefined` if the body is something else. */
  readonly body: unknown;
}

export function jsonIn(text: string): unknown {
  try {
    return JSON.parse(text);
  } catch {
    return undefined;
  }
}

/** Reads a body as it arrives, and gives up as soon as it is too large. */
export async function readReply(
  service: string,
  { status, body }: Response,
  maxBytes: number,
): Promise<Reply> {
  const reader = body?.getReader();
  const decoder = new TextDecoder();
  let text = '';
  let bytes = 0;
  while (reader) {
    const { done, value } = await reader.read();
    if (done) break;
    bytes += value.byteLength;
    if (bytes > maxBytes) {
      discard(reader);
      throw notAVerdict(service, `it is larger than maxResponseBytes (${maxBytes})`);
    }
    text += decoder.decode(value, { stream: true });
  }
  return { status, body: jsonIn(text + decoder.decode()) };
}

export function discard(body: { cancel(): Promise<void> } | null): void {
  body?.cancel().catch(() => {});
}

export function notAVerdict(service: string, problem: string): GuardError {
  return new GuardError('invalid_output', `the reply of ${service} is not a verdict: ${problem}`);
}

/** Checks a reply's shape. The error names a top-level field of the schema, never a value. */
export function parseReply<Schema extends z.ZodType>(
  service: string,
  schema: Schema,
  body: unknown,
): z.output<Schema> {
  const parsed = schema.safeParse(body);
  if (parsed.success) return parsed.data;
  if (body === undefined) throw notAVerdict(service, 'it is not JSON');
  const field = parsed.error.issues[0]?.path[0];
  const problem = typeof field === 'string' ? `${field} is missing or malformed` : 'wrong shape';
  throw notAVerdict(service, problem);
}

const errorName = z.string().regex(/^[A-Za-z_]{3,40}$/);
const namedError = z.union([
  z.object({ error: z.object({ code: errorName }) }).transform(({ error }) => error.code),
  z.object({ error: z.object({ type: errorName }) }).transform(({ error }) => error.type),
  z.object({ error: z.object({ status: errorName }) }).transform(({ error }) => error.status),
  z.object({ error_type: errorName }).transform(({ error_type }) => error_type),
]);

/** The service's name for an error. Its message is left out: it may quote the text or the key. */
export const errorNameIn = (body: unknown): string | undefined => namedError.safeParse(body).data;

/** True if an error body mentions a request field, however the service words it. */
export const mentions = ({ body }: Reply, field: string): boolean =>
  JSON.stringify(body ?? '').includes(field);
