export {
  type GuardHandlerOptions,
  type Guardrails,
  guardHandler,
  guardrailsOf,
  type Problem,
} from '@banister/http';
export {
  createGuardMiddleware,
  type GuardMiddleware,
  type GuardMiddlewareOptions,
  guardMiddleware,
} from './middleware.js';
