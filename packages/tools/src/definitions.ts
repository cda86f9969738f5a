import type { ToolDefinition } from '@banister/core';
import { isRecord } from '@banister/core/adapter';

/**
 * What is known about a tool. The MCP adapters of the AI SDK and LangChain keep a server's
 * annotations under `metadata`, and Mastra keeps them under `mcp`.
 */
export function definitionOf(name: string, tool: unknown): ToolDefinition {
  if (!isRecord(tool)) return { name };
  const annotations = [tool, tool.metadata, tool.mcp]
    .filter(isRecord)
    .map((owner) => owner.annotations)
    .find(isRecord);
  return annotations ? { name, annotations } : { name };
}
