export type { PiiEntity } from './entities/index.js';
export { type PiiRedactorOptions, piiRedactor, piiRedactorOptions } from './pii-redactor.js';
export { type RedactSpansOptions, redactSpans } from './redact-spans.js';
export type { PiiReplacement } from './replacement.js';
