import { isListOfObjects, isObject, type Json } from '../../body/json.js';
import type { Protocol } from '../protocol.js';
import { hasRole, messagesLayout } from '../shared/messages.js';
import { logprobs, nested, text } from '../shared/shape.js';
import { chatCalls } from './calls.js';
import { MESSAGE, messageShape, reasoningDetailShape } from './message.js';
import { ChatEventGuard } from './stream.js';

const hasChoicesWith = ({ choices }: Json, key: string) =>
  isListOfObjects(choices) && choices.some((choice) => isObject(choice[key]));

const isTextCompletion = ({ object, choices }: Json) =>
  object === 'text_completion' && isListOfObjects(choices);

/** OpenAI chat completions, and the many servers that copy them. */
export const openaiChat: Protocol = {
  name: 'openai-chat',
  // This reads every request with a list of messages, so also those of Anthropic and the AI SDK.
  requestLayout(request) {
    const { messages } = request;
    const isHistory = isListOfObjects(messages) && messages.length > 0 && messages.every(hasRole);
    return isHistory ? messagesLayout(request, 'messages') : undefined;
  },
  messageShape,
  partShape: reasoningDetailShape,
  calls: chatCalls,
  reply: {
    matches: (body) => hasChoicesWith(body, 'message') || isTextCompletion(body),
    shape: { choices: nested({ message: nested(MESSAGE), text, logprobs }) },
    emptied({ id, object, created, model, usage }) {
      const message = { role: 'assistant', content: '', refusal: null };
      const choice = { index: 0, message, finish_reason: 'content_filter', logprobs: null };
      return { id, object, created, model, choices: [choice], usage };
    },
  },
  stream: {
    matches: (event) =>
      event.object === 'chat.completion.chunk' ||
      hasChoicesWith(event, 'delta') ||
      isTextCompletion(event),
    guard: (session) => new ChatEventGuard(session),
  },
};
