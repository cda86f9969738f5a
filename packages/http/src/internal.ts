export { type Call, type Guardrails, openCall } from './call.js';
export type { Chunk } from './http/bytes.js';
export {
  asUtf8,
  BYTE_HEADERS,
  encodingOf,
  type HeaderReader,
  type Media,
  mediaOf,
} from './http/media.js';
export { type HttpGuardOptions, httpShape } from './options.js';
export { BodyError, errorBody, type Problem, policyOf, problemOf, tooLarge } from './problem.js';
export { Collector } from './reply/collector.js';
export { compressedReply, type ReplyHead, readHead } from './reply/head.js';
export { observe } from './reply/observer.js';
export { GuardedStream } from './reply/stream.js';
export { guardWhole } from './reply/whole.js';
export { checkSize, guardBytes, guardText, skipBody } from './request/body.js';
export { parseForm } from './request/form.js';
export { guardValue } from './request/value.js';
