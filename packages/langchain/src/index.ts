export type { ConversationOptions } from '@banister/tools';
export {
  type GuardAgentMiddleware,
  type GuardAgentOptions,
  guardAgentMiddleware,
} from './guard-agent-middleware.js';
export { GuardCallbackHandler, type GuardCallbackOptions } from './guard-callback-handler.js';
export { type GuardedModel, guardChatModel } from './guard-chat-model.js';
export {
  createGuardRunnable,
  type GuardRunnable,
  type GuardRunnableOptions,
  guardRunnable,
} from './guard-runnable.js';
export type { GuardModelOptions } from './options.js';
