import {
  createGuardRunnable,
  GuardCallbackHandler,
  guardAgentMiddleware,
  guardChatModel,
  guardRunnable,
} from 'banister/langchain';
import { expect, it, vi } from 'vitest';

// As in @langchain/core 0.3, whose messages have no `isInstance`.
vi.mock('@langchain/core/messages', async (original) => ({
  ...(await original()),
  AIMessage: class {},
}));

it.each([
  ['guardChatModel', () => guardChatModel({})],
  ['guardAgentMiddleware', () => guardAgentMiddleware()],
  ['GuardCallbackHandler', () => new GuardCallbackHandler()],
  ['guardRunnable', () => guardRunnable.invoke('Hi')],
  ['guardRunnable', () => createGuardRunnable().transform([], {}).next()],
])('%s says which version it needs', async (name, use) => {
  await expect(async () => use()).rejects.toThrow(`${name} needs @langchain/core 1.0 or later`);
});
