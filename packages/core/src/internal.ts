// What the providers and the command share with core. It is no public API, and may change in any
// release. Adapters do not import it: they use `banister/adapter`.
export { type JsonSchema, optionsJsonSchema, policyJsonSchema } from './config/json-schema.js';
export { registrationOf } from './config/registry.js';
export { withDeadline } from './contract/deadline.js';
export { type MaybePromise, STAGES } from './contract/guard.js';
export {
  functionOption,
  guardPolicyShape,
  nameOption,
  OptionsError,
  optionsObject,
  parseOptions,
  policyOf,
} from './contract/options.js';
export { parseOutput, withMatchedText } from './contract/output.js';
export { byStart, byStartThenLongest } from './contract/span-order.js';
export { copiesOf } from './guards/detector.js';
export { replaceMatches } from './guards/detector-guard.js';
export { PERSON_IS_NOT_LOADED } from './guards/pii/entity-option.js';
export { type RedactionOptions, redactionShape } from './guards/pii/redaction.js';
export { stringifyJson } from './json/lossless.js';
export { guardsAt, type Inspection, inspect } from './pipeline/inspect.js';
export { isFinding } from './pipeline/report.js';
export { scrub } from './pipeline/scrub.js';
export { digest } from './support/digest.js';
export { Lru } from './support/lru.js';
export { suggest } from './support/nearest.js';
export { offsetsIn } from './support/offsets.js';
export { compact, isRecord } from './support/values.js';
