// What Banister's own packages share. It is no public API, and may change in any release.

export { Exchange } from './adapter/exchange.js';
export { deniedCallNote, toolNote, withheldResultNote } from './adapter/notes.js';
export { type ExchangeOptions, exchangeShape } from './adapter/options.js';
export type {
  HistoryMessage as ConversationMessage,
  Part as ConversationPart,
} from './adapter/part.js';
export { type JsonSchema, optionsJsonSchema, policyJsonSchema } from './config/json-schema.js';
export { registrationOf } from './config/registry.js';
export type { Role } from './contract/conversation.js';
export { withDeadline } from './contract/deadline.js';
export { type MaybePromise, type Metadata, STAGES } from './contract/guard.js';
export {
  functionOption,
  guardOptions,
  guardPolicyShape,
  nameOption,
  OptionsError,
  optionsObject,
  parseOptions,
  policyOf,
} from './contract/options.js';
export { parseOutput, withMatchedText } from './contract/output.js';
export { replaceMatches } from './guards/detector-guard.js';
export { type RedactionOptions, redactionShape } from './guards/pii/redaction.js';
export { LimitExceeded, parseJson, RawNumber, stringifyJson } from './json/lossless.js';
export { type Checked, valueOrThrow } from './pipeline/check.js';
export { guardsAt, type Inspection, inspect } from './pipeline/inspect.js';
export { isFinding } from './pipeline/report.js';
export { scrub } from './pipeline/scrub.js';
export { drain, type Gate } from './stream/gate.js';
export { digest } from './support/digest.js';
export { Lru } from './support/lru.js';
export { suggest } from './support/nearest.js';
export { offsetsIn } from './support/offsets.js';
export { toBase64 } from './support/text.js';
export { compact, isRecord } from './support/values.js';
