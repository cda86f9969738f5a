export type { Guardrails } from './call.js';
export {
  createGuardMiddleware,
  type GuardMiddleware,
  type GuardMiddlewareOptions,
  guardMiddleware,
} from './node/middleware.js';
export type { Problem } from './problem.js';
export { type GuardHandlerOptions, guardHandler, guardrailsOf } from './web/handler.js';
