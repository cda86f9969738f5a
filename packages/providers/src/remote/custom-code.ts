// What `remoteGuard` and `chatGuard` need to run a user's functions under this package's rules.
import { GuardError, type GuardOutput } from '@banister/core';
import { compact, parseOutput } from '@banister/core/internal';
import { notAVerdict } from '../http/reply.js';
import { withoutEchoes } from './outputs.js';

/** The error for what a user's function threw. Its message is dropped: it may quote the text. */
export function failureOfCustomCode(service: string, functionName: string, thrown: unknown): Error {
  if (GuardError.isInstance(thrown)) return thrown;
  const name = thrown instanceof Error ? thrown.name : 'an error';
  return notAVerdict(service, `${functionName} threw ${name}`);
}

/** Validates what a user's function returned about `text`, and makes it safe to log and to store. */
export function checkedOutput(returned: unknown, text: string, prompt = ''): GuardOutput {
  const { explanation, spans, ...output } = parseOutput(returned, text);
  return compact({
    ...output,
    explanation: explanation && withoutEchoes(explanation, `${prompt}\n${text}`),
    spans: spans?.map(({ text: _, ...span }) => span),
  });
}
