import { isRecord } from '../support/values.js';
import { type Layout, listLayout, membersLayout, structural, whole } from './layout.js';

const TYPE_NAME = /^[a-z][a-z_-]{0,39}$/;
const STRUCTURE = structural(
  'type',
  'mimeType',
  'mime_type',
  'source_type',
  'cache_control',
  'annotations',
);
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

export const resourceLayout = membersLayout({ ...structural('mimeType', 'blob'), text: whole });

// `text` is a piece of its own, so that serialised JSON in it is guarded decoded.
const mediaBlock = membersLayout({ ...STRUCTURE, ...MEDIA, text: whole });
const otherBlock = membersLayout({ ...STRUCTURE, text: whole, resource: resourceLayout });

const isBlock = (value: unknown): value is { type: string } =>
  isRecord(value) && typeof value.type === 'string' && TYPE_NAME.test(value.type);

const blockLayout: Layout = (block, swap) => {
  if (!isBlock(block)) return swap(block);
  return (MEDIA_TYPES.has(block.type) ? mediaBlock : otherBlock)(block, swap);
};

const isBlockList = (value: unknown) => Array.isArray(value) && value.every(isBlock);

/** A list of MCP or LangChain content blocks, or else any value. */
export const contentLayout: Layout = (content, swap) =>
  isBlockList(content) ? listLayout(blockLayout)(content, swap) : swap(content);

export const mcpResultLayout = membersLayout({
  ...structural('isError', 'resultType', 'task'),
  content: contentLayout,
  structuredContent: whole,
});

/** What any tool may return: an MCP result that it hands on, or else any value. */
export const resultLayout: Layout = (result, swap) =>
  isRecord(result) && isBlockList(result.content) && !('toJSON' in result)
    ? mcpResultLayout(result, swap)
    : swap(result);
