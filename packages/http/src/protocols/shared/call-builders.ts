// Builds the pieces of the requests and refusals that an adapter writes itself.
import type { Json } from '../../body/json.js';
import type { StreamEvent } from '../calls.js';

/** An event whose name repeats its type, as in the Responses and Messages APIs. */
export const namedByType = (data: Json): StreamEvent => ({ data, name: String(data.type) });

export const userMessages = (notes: readonly string[]): Json[] =>
  notes.map((content) => ({ role: 'user', content }));

export const nowInSeconds = () => Math.floor(Date.now() / 1000);

/** An id for something that no provider has made. Apps store replies by id, so each is new. */
export const refusalId = (prefix: string) =>
  `${prefix}guardrail_refusal_${crypto.randomUUID().replaceAll('-', '')}`;
