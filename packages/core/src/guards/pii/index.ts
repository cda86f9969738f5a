export type { EntityDefinition, EntityMatch, EntityProgress } from './custom-entity.js';
export type { PiiEntity } from './entities/index.js';
export { entityDefinitionOption, PERSON_IS_NOT_LOADED, withEntities } from './entity-option.js';
export { type PatternEntityOptions, patternEntity } from './pattern-entity.js';
export {
  DEFAULT_PII_ENTITIES,
  type PiiRedactorOptions,
  piiRedactor,
  piiRedactorOptions,
} from './pii-redactor.js';
export { type RedactSpansOptions, redactSpans } from './redact-spans.js';
export type { PiiReplacement } from './replacement.js';
