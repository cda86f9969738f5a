// Tool calls in replies that are in none of the protocols. Whole ones are judged, the rest reported.
import { isObject, type Json, objectOr, objectsIn } from '../body/json.js';
import type { RequestContext } from '../context.js';
import { PROTOCOLS } from '../protocols/index.js';
import { MESSAGE } from '../protocols/openai-chat/message.js';
import { BodyParts } from '../protocols/shared/body-parts.js';
import { signedReasoning } from '../protocols/shared/content.js';
import {
  ignored,
  logprobs,
  media,
  nested,
  readObject,
  type Shape,
  text,
} from '../protocols/shared/shape.js';
import { callShape } from '../protocols/shared/tools.js';
import type { ReplyHead } from './head.js';

/** Whether a value is an assistant's message with calls, as Ollama and OpenAI write it. */
const isMessageWithCalls = ({ role, tool_calls }: Json) =>
  role === 'assistant' && Array.isArray(tool_calls);

const BEDROCK_BLOCK: Shape = {
  text,
  toolUse: nested(({ name, toolUseId }) => ({
    ...callShape({ name, id: toolUseId }, ['input']),
    toolUseId: ignored,
  })),
  reasoningContent: nested({
    reasoningText: nested({ text: signedReasoning((block) => delete block.signature) }),
    redactedContent: media,
  }),
};
const BEDROCK_REPLY: Shape = {
  output: nested({ message: nested({ content: nested(BEDROCK_BLOCK) }) }),
};
const OLLAMA_REPLY: Shape = { message: nested(MESSAGE), logprobs };

/** The shape of a whole reply of Ollama or Bedrock Converse, or of a message that is sent alone. */
export function otherReplyShape(reply: Json): Shape | undefined {
  if (isMessageWithCalls(reply)) return MESSAGE;
  if (isMessageWithCalls(objectOr(reply.message))) return OLLAMA_REPLY;
  const { role, content } = objectOr(objectOr(reply.output).message);
  const blocks = objectsIn(content);
  const isBedrock = blocks.some(({ toolUse }) => toolUse || role === 'assistant');
  return isBedrock ? BEDROCK_REPLY : undefined;
}

/** The message in an event of Ollama's stream, if it has calls. Each call there is whole. */
export function streamedCallsIn(event: unknown): Json | undefined {
  const { done, message } = objectOr(event);
  const hasCalls = typeof done === 'boolean' && isObject(message) && isMessageWithCalls(message);
  return hasCalls ? message : undefined;
}

/** Judges a list of calls in place, and tells whether it changed. It throws if all are denied. */
export async function checkCalls({ exchange }: RequestContext, calls: unknown): Promise<boolean> {
  const body = new BodyParts('reply', PROTOCOLS);
  readObject({ tool_calls: calls }, MESSAGE, body);
  await exchange.checkReply(body.parts);
  return body.isEdited;
}

/** How Bedrock, Cohere, AG-UI and LangChain write a tool call, in JSON text. */
const TOOL_CALL =
  /"(?:tool_?calls?|tool_call_chunks|tool_?use|function_?call)"\s*:\s*(?:\[\s*)?\{|"(?:type|event)"\s*:\s*"(?:tool[_-]?(?:call|use)|function[_-]?call)|"toolCallId"\s*:/i;

/** Reports JSON that is in none of the protocols but holds a tool call, which no tool guard sees. */
export function reportUnknownCall(
  context: RequestContext,
  { contentType }: ReplyHead,
  json: string,
) {
  if (TOOL_CALL.test(json))
    context.noteSkipped({ body: 'reply', contentType, reason: 'unknownToolCall' });
}
