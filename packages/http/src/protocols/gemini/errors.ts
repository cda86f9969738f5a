import type { Json } from '../../body/json.js';
import type { Problem } from '../../problem.js';

const STATUS_NAMES: Record<number, string> = { 500: 'INTERNAL', 503: 'UNAVAILABLE' };

/** An error in Google's form. Its clients need `code` to be the HTTP status, as a number. */
export function googleError({ status, code, message, guard, stage }: Problem): Json {
  const info = {
    '@type': 'type.googleapis.com/google.rpc.ErrorInfo',
    reason: code.toUpperCase(),
    domain: 'banister',
    metadata: guard === null ? { stage } : { guard, stage },
  };
  const name = STATUS_NAMES[status] ?? 'INVALID_ARGUMENT';
  return { error: { code: status, message, status: name, details: [info] } };
}
