import { GuardError } from '@banister/core';
import { TransientFailure } from './retry.js';

export interface StatusDetails {
  /** The service's name for the error, if it is safe to show. */
  readonly errorName?: string;
  /** The reply's body. It is searched for a spent quota and is never shown. */
  readonly body?: unknown;
  readonly header?: (name: string) => string | null | undefined;
}

// OpenAI and Anthropic answer 429 both for a rate limit and for an account that cannot pay.
const SPENT_QUOTA =
  /"(?:code|type|error_code)"\s*:\s*"(?:insufficient_quota|billing_\w+|\w*spend_limit\w*)"/;

const isTransientStatus = (status: number) => [408, 409, 429].includes(status) || status >= 500;

/** Reads `retry-after-ms`, or else `Retry-After`, which holds seconds or a date. */
function requestedWaitMs(header: StatusDetails['header']): number {
  const milliseconds = Number.parseFloat(header?.('retry-after-ms') ?? '');
  if (milliseconds >= 0) return milliseconds;
  const after = header?.('retry-after') ?? '';
  const wait = /^[\d.]+$/.test(after) ? Number(after) * 1000 : Date.parse(after) - Date.now();
  return Math.max(wait || 0, 0);
}

/** The error for an unsuccessful status. It is a `TransientFailure` if a retry may succeed. */
export function statusFailure(
  service: string,
  status: number,
  { errorName, body = '', header }: StatusDetails = {},
): Error {
  const message = `${service} answered HTTP ${status}${errorName ? ` ${errorName}` : ''}`;
  if (SPENT_QUOTA.test(typeof body === 'string' ? body : JSON.stringify(body))) {
    return new GuardError('failed', `${message}. The account's quota is spent`);
  }
  const code = status === 408 ? 'timeout' : 'failed';
  const advice = header?.('x-should-retry');
  if (advice === 'true' || (advice !== 'false' && isTransientStatus(status))) {
    return new TransientFailure(message, requestedWaitMs(header), code);
  }
  const hint = status === 401 || status === 403 ? '. Check the API key or credentials' : '';
  return new GuardError(code, message + hint);
}
