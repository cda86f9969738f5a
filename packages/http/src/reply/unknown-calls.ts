import type { RequestContext } from '../context.js';
import type { ReplyHead } from './head.js';

/** How Ollama, Bedrock, Cohere, AG-UI and LangChain write a tool call, in JSON text. */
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
