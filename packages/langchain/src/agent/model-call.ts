import { GuardrailBlockedError } from '@banister/core';
import { Exchange, isRecord, valueOrThrow } from '@banister/core/adapter';
import { copyLangChainMessage } from '@banister/tools';
import { AIMessage, type BaseMessage } from '@langchain/core/messages';
import { type CallConfig, optionsFor } from '../call-options.js';
import { guardHistory } from '../messages/history.js';
import { guardReply, guardText, type ReplyRules, refusalMessage } from '../messages/reply.js';
import { editsIn, withSchemaHint } from '../messages/report.js';
import { GuardedChatModel } from '../model/guarded-chat-model.js';
import type { InnerModel } from '../model/inner.js';
import { requestDetails } from '../model/request.js';
import type { GuardModelOptions } from '../options.js';
import { withStep } from './steps.js';
import { stopEndlessRetry } from './structured-answer.js';

export interface ModelRequest {
  readonly model: unknown;
  readonly messages: BaseMessage[];
  readonly systemMessage?: BaseMessage;
  readonly tools?: readonly unknown[];
  readonly responseFormat?: unknown;
  readonly modelSettings?: unknown;
  readonly runtime: CallConfig;
}

type Handler = (request: ModelRequest) => unknown;

/** With `responseFormat`, a call to anything but a tool of the agent's carries the answer. */
function rulesFor({ responseFormat, tools = [] }: ModelRequest): ReplyRules {
  const names = new Set(tools.filter(isRecord).map(({ name }) => name));
  return { defersCalls: true, isAnswer: (name) => Boolean(responseFormat) && !names.has(name) };
}

/** A model from `initChatModel` has no profile until it has been resolved. */
async function resolved(model: unknown): Promise<InnerModel> {
  if (isRecord(model) && typeof model._getModelInstance === 'function') {
    await model._getModelInstance();
  }
  return model as InnerModel;
}

/** For a reply from a model that later middleware put in place of the guarded one. */
async function guardLate(exchange: Exchange, response: unknown, rules: ReplyRules) {
  if (AIMessage.isInstance(response)) return guardReply(exchange, response, rules);
  if (!isRecord(response) || !Array.isArray(response.messages)) return response;
  const messages: BaseMessage[] = [];
  for (const message of response.messages) {
    messages.push(
      AIMessage.isInstance(message)
        ? await guardReply(exchange, message, rules)
        : copyLangChainMessage(message, { content: await guardText(exchange, message.text) }),
    );
  }
  const structuredResponse = valueOrThrow(await exchange.checkOutput(response.structuredResponse));
  return { ...response, messages, structuredResponse };
}

async function askGuardedModel(
  exchange: Exchange,
  request: ModelRequest,
  handler: Handler,
  { pipeline }: GuardModelOptions,
) {
  const inner = GuardedChatModel.unwrap(await resolved(request.model), pipeline);
  const details = requestDetails(inner, { tools: request.tools }, request.modelSettings);
  const rules = { ...rulesFor(request), hasHiddenHistory: details.hasHiddenHistory };
  // The system message is not checked, but guards read it, and its placeholders are not given out.
  const system = request.systemMessage?.text ? [request.systemMessage] : [];
  const history = await guardHistory(exchange, [...system, ...request.messages], details);
  const earlier = exchange.findings.length;
  let hasReplied = false;
  const model = new GuardedChatModel(inner, {
    pipeline,
    rules,
    hasGuardedInput: true,
    open: () => exchange,
    answers: () => false,
    onReply: () => {
      hasReplied = true;
    },
  });
  let answer: unknown;
  try {
    answer = await handler({ ...request, model, messages: history.slice(system.length) });
  } catch (error) {
    const isParserError = hasReplied && request.responseFormat;
    throw isParserError ? withSchemaHint(error, editsIn(exchange.findings.slice(earlier))) : error;
  }
  if (!hasReplied) answer = await guardLate(exchange, answer, rules);
  if (request.responseFormat) stopEndlessRetry(answer, request.messages, rules);
  return withStep(answer, request.messages, { exchange, tools: details.tools });
}

export async function guardModelCall(
  request: ModelRequest,
  handler: Handler,
  settings: GuardModelOptions,
): Promise<unknown> {
  const exchange = new Exchange(optionsFor(settings, request.runtime));
  try {
    return await askGuardedModel(exchange, request, handler, settings);
  } catch (error) {
    const blocked = GuardrailBlockedError.find(error);
    // An answer in prose would leave `structuredResponse` missing, or stale from the last turn.
    if (!blocked || request.responseFormat || settings.onBlock === 'throw') throw error;
    return refusalMessage(exchange.refusalText(blocked));
  }
}
