import { GuardrailBlockedError } from '@banister/core';
import { type Exchange, isRecord, valueOrThrow } from '@banister/core/internal';
import { messageWith } from '@banister/tools/internal';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';
import { openExchange } from '../exchange.js';
import { guardHistory } from '../messages/history.js';
import { asAnswer, type CallCheck, guardReply, guardText } from '../messages/reply.js';
import { GuardedChatModel } from '../model/guarded-chat-model.js';
import type { InnerModel } from '../model/inner.js';
import { refusalMessage } from '../model/turn.js';
import type { GuardModelOptions } from '../options.js';
import { screenCall } from './screening.js';

export interface Runtime {
  readonly configurable?: unknown;
  readonly signal?: AbortSignal;
}

export interface ModelRequest {
  readonly model: unknown;
  readonly messages: BaseMessage[];
  readonly systemMessage?: BaseMessage;
  readonly tools?: readonly unknown[];
  readonly responseFormat?: unknown;
  readonly runtime: Runtime;
}

/** With `responseFormat`, a call to anything but a tool of the agent's carries the answer. */
function callCheckFor({ responseFormat, tools = [] }: ModelRequest): CallCheck {
  const names = new Set(tools.filter(isRecord).map(({ name }) => name));
  return (exchange, call) =>
    (responseFormat && !names.has(call.name) ? asAnswer : screenCall)(exchange, call);
}

/** A model from `initChatModel` has no profile until it has been resolved. */
async function resolved(model: unknown): Promise<InnerModel> {
  if (isRecord(model) && typeof model._getModelInstance === 'function') {
    await model._getModelInstance();
  }
  return model as InnerModel;
}

/** For a reply from a model that later middleware put in place of the guarded one. */
async function guardLate(exchange: Exchange, response: unknown, checkCall: CallCheck) {
  if (AIMessage.isInstance(response)) return guardReply(exchange, response, checkCall);
  if (!isRecord(response) || !Array.isArray(response.messages)) return response;
  const messages: BaseMessage[] = [];
  for (const message of response.messages) {
    messages.push(
      AIMessage.isInstance(message)
        ? await guardReply(exchange, message, checkCall)
        : messageWith(message, { content: await guardText(exchange, message.text) }),
    );
  }
  const structuredResponse = valueOrThrow(await exchange.checkOutput(response.structuredResponse));
  return { ...response, messages, structuredResponse };
}

export async function guardModelCall(
  request: ModelRequest,
  handler: (request: ModelRequest) => unknown,
  settings: GuardModelOptions,
): Promise<unknown> {
  const exchange = openExchange(settings, request.runtime);
  const { pipeline } = settings;
  const checkCall = callCheckFor(request);
  let hasReplied = false;
  try {
    // The system message is not checked, but placeholders written in it must not be given out.
    const system = request.systemMessage ? [request.systemMessage] : [];
    const history = await guardHistory(exchange, [...system, ...request.messages]);
    const inner = GuardedChatModel.unwrap(await resolved(request.model), pipeline);
    const model = new GuardedChatModel(inner, {
      pipeline,
      checkCall,
      open: () => exchange,
      guardInput: (_, messages) => messages,
      answers: () => false,
      onReply: () => {
        hasReplied = true;
      },
    });
    const answer = await handler({ ...request, model, messages: history.slice(system.length) });
    return hasReplied ? answer : await guardLate(exchange, answer, checkCall);
  } catch (error) {
    const blocked = GuardrailBlockedError.find(error);
    // An answer in prose would leave `structuredResponse` missing, or stale from the last turn.
    if (!blocked || request.responseFormat || settings.onBlock === 'throw') throw error;
    return refusalMessage(exchange.refusalText(blocked));
  }
}
