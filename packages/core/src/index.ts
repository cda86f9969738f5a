export { ConfigError } from './config/error.js';
export { type ConfigOptions, pipelineFromConfig } from './config/from-config.js';
export { createGuard, type GuardDetails, listGuards, registerGuard } from './config/registry.js';
export type {
  AssistantMessage,
  Conversation,
  ConversationSource,
  Message,
  Role,
  TextMessage,
  ToolCall,
  ToolDefinition,
  ToolMessage,
} from './contract/conversation.js';
export { GuardError, GuardrailBlockedError, type Refusal } from './contract/errors.js';
export type {
  Category,
  Guard,
  GuardInput,
  GuardOptions,
  GuardOutput,
  Metadata,
  OnFail,
  Span,
  Stage,
  ToolCallInput,
  ToolScope,
  Usage,
} from './contract/guard.js';
export type { LocalGuard } from './contract/scan.js';
export { type StagedGuardOptions, stagedGuard } from './contract/staged-guard.js';
export { createVault, type SerializedVault, type Vault } from './contract/vault.js';
export { fromWire, toWire, type WireOutput } from './contract/wire.js';
export { createPipeline } from './factories/create-pipeline.js';
export { type DefaultPipelineOptions, defaultPipeline } from './factories/default-pipeline.js';
export { type GuardedStringOptions, guardedString } from './factories/guarded-string.js';
export type { Preset } from './factories/presets.js';
export { type ContentFilterOptions, contentFilter } from './guards/content-filter/index.js';
export {
  type DataFlowApprovalRequest,
  type DataFlowOptions,
  dataFlow,
  type UntracedValue,
} from './guards/data-flow/index.js';
export type { Detector, Match } from './guards/detector.js';
export { type PromptInjectionOptions, promptInjection } from './guards/injection/index.js';
export { patternDetector } from './guards/pattern-detector.js';
export {
  DEFAULT_PII_ENTITIES,
  type EntityDefinition,
  type EntityMatch,
  type EntityProgress,
  type PatternEntityOptions,
  type PiiEntity,
  type PiiRedactorOptions,
  type PiiReplacement,
  patternEntity,
  piiRedactor,
  type RedactSpansOptions,
  redactSpans,
} from './guards/pii/index.js';
export { type PromptLeakOptions, promptLeak } from './guards/prompt-leak/index.js';
export { type SecretsOptions, secrets } from './guards/secrets/index.js';
export { type SpotlightGuard, type SpotlightOptions, spotlight } from './guards/spotlight.js';
export { type StreamingGuardOptions, streamingGuard } from './guards/streaming-guard.js';
export { type ApprovalRequest, type ToolPolicyOptions, toolPolicy } from './guards/tool-policy.js';
export { type UrlPolicyOptions, urlPolicy } from './guards/url-policy/index.js';
export type {
  GuardContext,
  GuardEvent,
  GuardResult,
  Outcome,
  Pipeline,
  PipelineOptions,
  Verdict,
} from './pipeline/types.js';
