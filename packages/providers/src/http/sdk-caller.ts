import { GuardError } from '@banister/core';
import * as z from 'zod';
import { createLimiter } from './limiter.js';
import { type TimeBudget, TransientFailure, withRetries } from './retry.js';
import { statusFailure } from './status.js';

export type SdkCaller = <T>(
  budget: TimeBudget,
  work: (signal: AbortSignal) => Promise<T>,
) => Promise<T>;

// The errors of the AI SDK, of the clients under LangChain, and of the AWS SDK.
const thrownSchema = z.object({
  statusCode: z.int().optional(),
  status: z.int().optional(),
  $metadata: z.object({ httpStatusCode: z.int().optional() }).optional(),
  isRetryable: z.boolean().optional(),
  responseHeaders: z.record(z.string(), z.string().optional()).optional(),
  responseBody: z.string().optional(),
  error: z.json().optional().catch(undefined),
});

/** Keeps only the status and the error's name, because a message may quote the text or the key. */
function failureOf(service: string, thrown: unknown): Error {
  if (GuardError.isInstance(thrown)) return thrown;
  const details = thrownSchema.safeParse(thrown).data ?? {};
  const status = details.statusCode ?? details.status ?? details.$metadata?.httpStatusCode;
  const name = thrown instanceof Error ? thrown.name : undefined;
  if (status !== undefined) {
    return statusFailure(service, status, {
      errorName: name?.match(/^[A-Za-z]{1,40}Exception$/)?.[0],
      body: details.responseBody ?? details.error,
      header: (header) => details.responseHeaders?.[header],
    });
  }
  const message = `${service} failed${name ? ` with ${name}` : ''}`;
  return details.isRetryable ? new TransientFailure(message) : new GuardError('failed', message);
}

/** Gives calls through someone else's SDK the queue, retries and errors of our own HTTP client. */
export function createSdkCaller(
  service: string,
  { maxConcurrency, maxRetries }: { maxConcurrency: number; maxRetries: number },
): SdkCaller {
  const limit = createLimiter(maxConcurrency);
  return (budget, work) =>
    limit(budget.signal, (signal) =>
      withRetries(maxRetries, { ...budget, signal }, () =>
        work(signal).catch((thrown) => Promise.reject(failureOf(service, thrown))),
      ),
    );
}
