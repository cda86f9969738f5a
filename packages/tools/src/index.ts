export {
  type ApprovalRequest,
  type ToolPolicyOptions,
  toolPolicy,
  type UrlPolicyOptions,
  urlPolicy,
} from '@banister/core';
export { type GuardedResult, guardTool } from './guard-tool.js';
export { guardTools } from './guard-tools.js';
export { copyLangChainMessage, langChainRole } from './langchain/messages.js';
export { langChainProviderTools } from './langchain/provider-tools.js';
export { LangChainToolRun } from './langchain/tool.js';
export { guardMcpClient, type McpClientLike } from './mcp/client.js';
export type { GuardMcpOptions } from './mcp/options.js';
export { guardMcpServer, type McpServerLike } from './mcp/server.js';
export type { ConversationOptions, GuardToolOptions } from './options.js';
