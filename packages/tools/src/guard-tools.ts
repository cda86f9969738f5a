import { type ExchangeOptions, isRecord, parseOptions } from '@banister/core/adapter';
import { guardAiSdkTool, isAiSdkTool } from './ai-sdk/tool.js';
import { definitionOf } from './definitions.js';
import { guardLangChainTool, isLangChainTool } from './langchain/tool.js';
import { guardAgentsTool, isAgentsTool } from './openai-agents-tool.js';
import { type GuardToolOptions, guardToolOptions } from './options.js';

function guardOne(key: string | number, tool: unknown, settings: ExchangeOptions): unknown {
  const place = `guardTools: tool ${JSON.stringify(key)}`;
  if (typeof tool === 'function') throw new TypeError(`${place} is a function. Use guardTool`);
  if (!isRecord(tool)) throw new TypeError(`${place} is not a tool`);
  // These come first, because they too have `name` and `invoke`.
  if (isAgentsTool(tool)) return guardAgentsTool(tool, settings);
  if (isLangChainTool(tool)) return guardLangChainTool(tool, settings);
  // The provider or the browser runs it: there is nothing here to wrap.
  if (!isAiSdkTool(tool)) return tool;
  if (typeof key === 'number') {
    throw new TypeError(`${place} has no name. Pass AI SDK tools as a record, { name: tool }`);
  }
  return guardAiSdkTool(key, tool, settings);
}

/** In a record, the AI SDK and Mastra name a tool by its key. Other tools carry their names. */
function nameOf(key: string | number, tool: unknown): string {
  return isLangChainTool(tool) ? tool.name : String(key);
}

/**
 * Guards a record of AI SDK or Mastra tools, or a list of LangChain or OpenAI Agents tools. The
 * model is told about a denied call or a withheld result, and the loop goes on.
 *
 * @example
 * await generateText({ model, prompt, tools: guardTools({ readMail, sendMail }, { pipeline }) });
 */
export function guardTools<Tools extends object>(tools: Tools, given?: GuardToolOptions): Tools {
  const settings = parseOptions('guardTools', guardToolOptions, given);
  const isList = Array.isArray(tools);
  const isOneTool = isRecord(tools) && (isLangChainTool(tools) || isAiSdkTool(tools));
  if (!(isList || isRecord(tools)) || isOneTool || tools instanceof Promise) {
    throw new TypeError('guardTools: expected a record or a list of tools');
  }
  const entries: [string | number, unknown][] = isList
    ? [...tools.entries()]
    : Object.entries(tools);
  const definitions = entries.map(([key, tool]) => definitionOf(nameOf(key, tool), tool));
  const options = { ...settings, tools: definitions };
  const guarded = entries.map(([key, tool]) => [key, guardOne(key, tool, options)] as const);
  return (isList ? guarded.map(([, tool]) => tool) : Object.fromEntries(guarded)) as Tools;
}
