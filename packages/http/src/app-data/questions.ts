// Recognises an app's own chat routes, which follow no protocol: `{ message }` in, `{ response }` out.
import { isObject, type Json } from '../body/json.js';
import type { BodyParts } from '../protocols/shared/body-parts.js';
import { isGraphQl } from './documents.js';
import { isCredential, isProseKey, isRecordKey } from './values.js';

/** The values of OpenID Connect's `prompt` parameter, which is sent with a login. */
const LOGIN_PROMPT = /^(?:(?:none|login|consent|select_account|create) ?)+$/;

export const hasLoginPrompt = (request: Json): boolean =>
  typeof request.prompt === 'string' &&
  LOGIN_PROMPT.test(request.prompt) &&
  request.model === undefined &&
  Object.keys(request).length > 1;

/** A login may have a `message` too, as when a wallet signs one. */
const isLogin = (fields: Json) =>
  hasLoginPrompt(fields) || 'password' in fields || 'signature' in fields;

const isQuestionKey = (key: string) => key === 'q' || isProseKey(key);

const hasQuestionField = (fields: Json) =>
  !isLogin(fields) &&
  Object.entries(fields).some(
    ([key, value]) => typeof value === 'string' && isQuestionKey(key) && !isGraphQl(value),
  );

/** Whether a request's body may be a question for a model. It can be wrapped in `input` or `data`. */
export const isQuestion = (body: unknown): boolean =>
  isObject(body) &&
  [body, body.input, body.data].some((fields) => isObject(fields) && hasQuestionField(fields));

/** Whether a URL's query may be a question, as from an `EventSource`, which cannot send a body. */
export function hasQuestionInQuery(url: string): boolean {
  const start = url.indexOf('?');
  return start >= 0 && isQuestion(Object.fromEntries(new URLSearchParams(url.slice(start))));
}

/** Everything under these keys is the answer, also a structured one. */
const STRUCTURED_ANSWER_KEY = /^(?:answer|completion|output)$/i;
/** A value under these keys is the answer, and so is a list of values. An object may be a record. */
const ANSWER_KEY =
  /(?:answer|completion|output|response|generation|translation|choice)s?$|^(?:assistant|bot|ai|summary|replies)$/i;
/** One value under these keys is the answer. A list may be the results of a search. */
const VAGUE_KEY = /^(?:result|data|value|body)$/i;
const DEEPEST_ANSWER = 3;

const isScalar = (value: unknown) => value !== null && !isObject(value) && !Array.isArray(value);

function isAnswer(key: string, value: unknown, isOnlyField: boolean): boolean {
  if (STRUCTURED_ANSWER_KEY.test(key)) return true;
  const isAnswerKey = ANSWER_KEY.test(key) || isProseKey(key);
  if (Array.isArray(value)) return isAnswerKey && value.every(isScalar);
  if (!isScalar(value)) return false;
  if (isAnswerKey || VAGUE_KEY.test(key)) return true;
  return isOnlyField && !isRecordKey(key) && !isCredential(key, String(value));
}

/** A field of a reply that holds the answer to a question. */
export interface AnswerField {
  readonly holder: Json;
  readonly key: string;
}

/** Adds the answers in the reply to a question to `body`, and gives their places. */
export function addAnswers(reply: unknown, body: BodyParts, depth = 0): AnswerField[] {
  if (depth >= DEEPEST_ANSWER) return [];
  // A longer list holds records, such as the results of a search.
  if (Array.isArray(reply)) return reply.length === 1 ? addAnswers(reply[0], body, depth + 1) : [];
  if (!isObject(reply)) return [];
  const keys = Object.keys(reply);
  return keys.flatMap((key) => {
    const isOnlyField = depth === 0 && keys.length === 1;
    if (!isAnswer(key, reply[key], isOnlyField)) return addAnswers(reply[key], body, depth + 1);
    body.addUnknownFields(reply, [key]);
    return [{ holder: reply, key }];
  });
}
