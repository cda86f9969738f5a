import { type ExchangeOptions, isRecord, parseOptions } from '@banister/core/internal';
import { guardAiSdkTool, isAiSdkTool } from './ai-sdk-tool.js';
import { guardLangChainTool, isLangChainTool } from './langchain/tool.js';
import { type GuardToolOptions, guardToolOptions } from './options.js';

function guardOne(key: string | number, tool: unknown, settings: ExchangeOptions): unknown {
  const place = `guardTools: tool ${JSON.stringify(key)}`;
  if (typeof tool === 'function') throw new TypeError(`${place} is a function. Use guardTool`);
  if (!isRecord(tool)) throw new TypeError(`${place} is not a tool`);
  if (isLangChainTool(tool)) return guardLangChainTool(tool, settings);
  // The provider or the browser runs it: there is nothing here to wrap.
  if (!isAiSdkTool(tool)) return tool;
  if (typeof key === 'number') {
    throw new TypeError(`${place} has no name. Pass AI SDK tools as a record, { name: tool }`);
  }
  return guardAiSdkTool(key, tool, settings);
}

/**
 * Guards a record of AI SDK tools or a list of LangChain tools. A denied call or a withheld result
 * reaches the model as the host's own tool error, and the loop goes on.
 *
 * @example
 * await generateText({ model, prompt, tools: guardTools({ readMail, sendMail }, { pipeline }) });
 */
export function guardTools<Tools extends object>(tools: Tools, options?: GuardToolOptions): Tools {
  const settings = parseOptions('guardTools', guardToolOptions, options);
  if (Array.isArray(tools)) {
    return tools.map((tool, index) => guardOne(index, tool, settings)) as Tools;
  }
  if (
    !isRecord(tools) ||
    isLangChainTool(tools) ||
    isAiSdkTool(tools) ||
    tools instanceof Promise
  ) {
    throw new TypeError('guardTools: expected a record or a list of tools');
  }
  const guarded = Object.entries(tools).map(([key, tool]) => [key, guardOne(key, tool, settings)]);
  return Object.fromEntries(guarded);
}
