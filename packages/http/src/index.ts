export type { Guardrails } from './call.js';
export type { Problem } from './problem.js';
export { type GuardHandlerOptions, guardHandler, guardrailsOf } from './web/handler.js';
