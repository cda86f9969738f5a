// A `GenerateContentResponse` is a whole reply, and also each chunk of a streamed one.
import { isListOfObjects, isObject, type Json, objectOr } from '../../body/json.js';
import { each, type FieldReader, media, nested, type Shape } from '../shared/shape.js';
import { contentShape } from './content.js';
import { fieldOf, inBothSpellings, listed, tokens } from './fields.js';
import { SOURCES, takeSupports } from './sources.js';

const ENVELOPE_FIELDS = ['usageMetadata', 'modelVersion', 'responseId', 'createTime'];

const logprobsResult: FieldReader = (candidate, key, { erasers }) => {
  erasers.push(() => delete candidate[key]);
};

/** Every field of a candidate but its content. */
export const CANDIDATE_DETAILS: Shape = inBothSpellings({
  ...SOURCES,
  ...each(['safetyRatings', 'avgLogprobs', 'tokenCount'], tokens),
  logprobsResult,
  continuationToken: media,
});

function candidateShape(candidate: Json): Shape {
  const turn = { parts: [], onAnswerEdit: () => takeSupports(candidate) };
  return { ...CANDIDATE_DETAILS, content: nested(contentShape(turn)) };
}

export const REPLY: Shape = inBothSpellings({
  ...each([...ENVELOPE_FIELDS, 'promptFeedback'], tokens),
  candidates: nested(candidateShape),
});

const isCandidate = (candidate: Json) =>
  Array.isArray(objectOr(candidate.content).parts) ||
  objectOr(candidate.content).role === 'model' ||
  typeof fieldOf(candidate, 'finishReason') === 'string';

export function isReply(body: Json): boolean {
  if (isListOfObjects(body.candidates) && body.candidates.some(isCandidate)) return true;
  const hasUsage = isObject(fieldOf(body, 'usageMetadata')) && fieldOf(body, 'modelVersion');
  return Boolean(hasUsage) || isObject(fieldOf(body, 'promptFeedback'));
}

export function isFinished(candidate: Json): boolean {
  const reason = fieldOf(candidate, 'finishReason');
  return Boolean(reason) && reason !== 'FINISH_REASON_UNSPECIFIED';
}

/** The fields that say which reply this is and what it cost. */
export const envelopeOf = (reply: Json): Json =>
  Object.fromEntries(ENVELOPE_FIELDS.map((name) => [name, fieldOf(reply, name)]));

/** A candidate that ends as Gemini's own filter would end it. `words` may be empty. */
export const refusedCandidate = (index: unknown, words: string): Json => ({
  ...(words !== '' && { content: { role: 'model', parts: [{ text: words }] } }),
  finishReason: 'SAFETY',
  index,
});

export const emptiedReply = (reply: Json): Json => ({
  candidates: listed(reply.candidates).map((_, index) => refusedCandidate(index, '')),
  ...envelopeOf(reply),
});
