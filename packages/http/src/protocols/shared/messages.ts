// OpenAI chat, Anthropic and the AI SDK all send a list of `messages`, and apps mix their fields.
import type { ToolDefinition } from '@banister/core';
import { isObject, type Json, objectOr, objectsIn, stringOr } from '../../body/json.js';
import type { RequestLayout } from '../protocol.js';
import type { BodyParts } from './body-parts.js';
import { content } from './content.js';
import {
  each,
  ignored,
  nested,
  type Shape,
  setting,
  settingReadBy,
  systemPrompt,
} from './shape.js';

export const hasRole = ({ role }: Json) => typeof role === 'string';

const MCP_SERVER = each(
  ['authorization', 'authorization_token', 'headers', 'server_url', 'url'],
  ignored,
);

/** The settings of a request. The address and credentials of an MCP server never reach a model. */
export const REQUEST_SETTINGS: Shape = {
  ...each(['tool_choice', 'response_format', 'stop', 'stop_sequences'], setting),
  tools: settingReadBy(nested(({ type }) => (type === 'mcp' ? MCP_SERVER : {}))),
  mcp_servers: nested(MCP_SERVER),
};

const MESSAGES_REQUEST: Shape = {
  ...REQUEST_SETTINGS,
  ...each(['functions', 'function_call', 'thinking', 'output_config', 'output_format'], setting),
  system: systemPrompt(content),
};

const PLAIN_MESSAGE: Shape = { content, parts: content };

function messageShape(message: Json, { protocols }: BodyParts): Shape {
  for (const protocol of protocols) {
    const shape = protocol.messageShape?.(message);
    if (shape) return shape;
  }
  return PLAIN_MESSAGE;
}

export const isJsonFormat = (format: unknown) => stringOr(objectOr(format).type).startsWith('json');

/** The tools that a request offers, by name. Those in a namespace are listed one by one. */
export const toolsIn = (list: unknown): ToolDefinition[] =>
  objectsIn(list)
    .flatMap((tool) => (tool.type === 'namespace' ? objectsIn(tool.tools) : [tool]))
    .map((tool) => ({
      name: stringOr(tool.name ?? objectOr(tool.function ?? tool.custom).name ?? tool.type),
    }));

/** The layout of a request whose messages are under `historyKey`. */
export function messagesLayout(request: Json, historyKey: string): RequestLayout {
  const { response_format, output_config, output_format, tools, functions } = request;
  return {
    historyKey,
    entryShape: messageShape,
    otherFields: MESSAGES_REQUEST,
    wantsJson: [response_format, objectOr(output_config).format, output_format].some(isJsonFormat),
    // The pages that the provider searches are messages that the request does not show.
    hasHiddenHistory: isObject(request.web_search_options),
    tools: (tools ?? functions) ? toolsIn(tools ?? functions) : undefined,
  };
}
