export type { Chunk } from './body/bytes.js';
export { BYTE_HEADERS } from './body/media-type.js';
export type { CallBody, CallReply, ModelCall } from './fetch/call.js';
export { type CallExchange, type CallGuard, createCallGuard } from './fetch/call-guard.js';
export { type GuardFetchOptions, guardFetch } from './fetch/guard-fetch.js';
export type { CallGuardOptions } from './fetch/options.js';
export {
  createHttpGuard,
  type HttpExchange,
  type HttpGuard,
  type HttpRefusal,
} from './http-guard.js';
export type { HttpGuardOptions } from './options.js';
export type { Problem } from './problem.js';
export type { ReplyGuard } from './reply/index.js';
export type { StreamedReply } from './reply/stream.js';
export type { WholeReply } from './reply/whole.js';
export type { Guardrails, SkippedBody } from './report.js';
export type { CheckedBody } from './request/body.js';
export { type GuardHandlerOptions, guardHandler, guardrailsOf } from './web/handler.js';
