export {
  type ApprovalRequest,
  type ToolPolicyOptions,
  toolPolicy,
  type UrlPolicyOptions,
  urlPolicy,
} from '@banister/core';
export { type GuardedResult, guardTool } from './guard-tool.js';
export { guardTools } from './guard-tools.js';
export { guardMcpClient, type McpClientLike } from './mcp/client.js';
export type { ConversationOptions, GuardToolOptions } from './options.js';
