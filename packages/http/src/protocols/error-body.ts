import type { Json } from '../body/json.js';
import { type HeaderSource, headerOf } from '../body/media-type.js';
import { errorBody, type Problem } from '../problem.js';
import { PROTOCOLS } from './index.js';

/** The body of an error, in a form that the client which sent these headers can read. */
export function errorBodyFor(headers: HeaderSource, problem: Problem): Json {
  const protocol = PROTOCOLS.find(({ errors }) =>
    errors?.clientHeaders.some((name) => headerOf(headers, name)),
  );
  return protocol?.errors?.body(problem) ?? errorBody(problem);
}
