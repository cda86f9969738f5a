import { isRecord } from '../support/values.js';
import {
  type Layout,
  listLayout,
  membersLayout,
  opaque,
  structural,
  verbatim,
  whole,
} from './layout.js';

const TYPE_NAME = /^[a-z][a-z_-]{0,39}$/;
const STRUCTURE = structural(
  'type',
  'mimeType',
  'mime_type',
  'source_type',
  'cache_control',
  'annotations',
  'tool_name',
  'toolUseId',
);
const MCP_REFERENCES = { uri: verbatim, icons: verbatim, _meta: verbatim };
const MEDIA_TYPES = new Set([
  'image',
  'image_url',
  'audio',
  'input_audio',
  'video',
  'file',
  'document',
  'media',
  'input_image',
  'input_file',
]);
const MEDIA = structural(
  'data',
  'url',
  'image_url',
  'input_audio',
  'file',
  'source',
  'id',
  'fileId',
  'file_id',
  'file_data',
  'fileUri',
);

/**
 * The layout of the contents of one MCP resource.
 *
 * @example
 * membersLayout({ contents: listLayout(resourceLayout) });
 */
export const resourceLayout = membersLayout({
  ...structural('mimeType', 'blob'),
  ...MCP_REFERENCES,
  text: whole,
});

// `text` is a piece of its own, so that serialised JSON in it is guarded decoded.
const mediaBlock = membersLayout({ ...STRUCTURE, ...MEDIA, ...MCP_REFERENCES, text: whole });
const otherBlock = membersLayout({
  ...STRUCTURE,
  ...MCP_REFERENCES,
  text: whole,
  resource: resourceLayout,
});

const isBlock = (value: unknown): value is { type: string } =>
  isRecord(value) && typeof value.type === 'string' && TYPE_NAME.test(value.type);

const blockLayout: Layout = (block, swap) => {
  if (!isBlock(block)) return swap(block);
  return (MEDIA_TYPES.has(block.type) ? mediaBlock : otherBlock)(block, swap);
};

const isBlockList = (value: unknown) => Array.isArray(value) && value.every(isBlock);

/**
 * The layout of a list of MCP or LangChain content blocks. Any other value is one piece.
 *
 * @example
 * takeApart(message.content, contentLayout);
 */
export const contentLayout: Layout = (content, swap) =>
  isBlockList(content) ? listLayout(blockLayout)(content, swap) : swap(content);

/**
 * The layout of the result of an MCP tool call or resource read.
 *
 * @example
 * takeApart(await client.callTool(call), mcpResultLayout);
 */
export const mcpResultLayout = membersLayout({
  ...structural('isError', 'resultType', 'cacheScope', 'ttlMs'),
  // The client must send this back exactly as it came.
  requestState: opaque,
  inputRequests: verbatim,
  task: verbatim,
  _meta: verbatim,
  content: contentLayout,
  contents: listLayout(resourceLayout),
  structuredContent: whole,
});

const isMcpResult = (result: unknown) =>
  isRecord(result) &&
  (isBlockList(result.content) || result.resultType === 'input_required') &&
  !('toJSON' in result);

/**
 * The layout of what any tool may return: an MCP result that it passes on, or any other value.
 *
 * @example
 * takeApart(await tool.execute(args), resultLayout);
 */
export const resultLayout: Layout = (result, swap) =>
  isMcpResult(result) ? mcpResultLayout(result, swap) : swap(result);
