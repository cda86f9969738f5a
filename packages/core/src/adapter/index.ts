// `banister/adapter`: what it takes to put Banister into a host. Every built-in adapter uses only this.
export type { MaybePromise } from '../contract/guard.js';
export { functionOption, nameOption, optionsObject, parseOptions } from '../contract/options.js';
export { LimitExceeded, parseJson, stringifyJson } from '../json/lossless.js';
export { RawNumber } from '../json/raw-number.js';
export { type Checked, valueOrThrow } from '../pipeline/check.js';
export { toBase64 } from '../support/text.js';
export { compact, isRecord } from '../support/values.js';
export { contentLayout, mcpResultLayout, resourceLayout, resultLayout } from './content-layouts.js';
export { Exchange, type RequestDetails } from './exchange.js';
export { isAppliedEdit } from './findings.js';
export {
  type Layout,
  listLayout,
  membersLayout,
  structural,
  takeApart,
  verbatim,
  whole,
} from './layout.js';
export { toolNote } from './notes.js';
export {
  type CallOptions,
  type ExchangeOptions,
  exchangeShape,
  withCallOptions,
} from './options.js';
export type { HistoryMessage, Part } from './part.js';
export type { ReplyOptions } from './reply.js';
export type { ReplyStream, StreamedText } from './reply-stream.js';
export { revealResult } from './reveal.js';
export type { SeenMessage } from './tool-history.js';
export { ToolRun, type ToolRunOptions } from './tool-run.js';
