// What Banister's own packages share. It is no public API, and may change in any release.
export { type JsonSchema, optionsJsonSchema, policyJsonSchema } from './config/json-schema.js';
export { type MaybePromise, type Metadata, type Role, STAGES } from './contract/guard.js';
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
export { Exchange, type ExchangeOptions, exchangeShape } from './conversation/exchange.js';
export {
  type ConversationMessage,
  type ConversationPart,
  deniedCallNote,
  withheldResultNote,
} from './conversation/history.js';
export { replaceMatches } from './guards/detector-guard.js';
export { LimitExceeded, parseJson, RawNumber, stringifyJson } from './json/lossless.js';
export { allowed, type Cleared } from './pipeline/check.js';
export { withDeadline } from './pipeline/deadline.js';
export { guardsAt, type Inspection, inspect } from './pipeline/inspect.js';
export { isFinding } from './pipeline/report.js';
export { scrub } from './pipeline/scrub.js';
export { registrationOf } from './registry.js';
export { drain, type Gate } from './stream/gate.js';
export { digest } from './support/digest.js';
export { Lru } from './support/lru.js';
export { suggest } from './support/nearest.js';
export { offsetsIn } from './support/offsets.js';
export { toBase64 } from './support/text.js';
export { compact, isRecord } from './support/values.js';
