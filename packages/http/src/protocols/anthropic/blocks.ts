import { type Json, stringOr } from '../../body/json.js';
import { content, signedReasoning, TEXT_PART } from '../shared/content.js';
import { metadata, type Shape, text, WHOLE_OBJECT, withTraits } from '../shared/shape.js';
import { callShape, resultShape } from '../shared/tools.js';

export const MESSAGE: Shape = { content, container: metadata };

/** A block of an unknown type is a call too, if it has the fields of one. */
export const isCallBlock = (block: Json) =>
  stringOr(block.type).endsWith('tool_use') ||
  (typeof block.name === 'string' && 'input' in block && 'id' in block);

/** Any other call is taken for one that the app would run. */
export const isProviderCall = (type: string) => /^(?:server|mcp)_tool_use$/.test(type);

const THINKING: Shape = {
  ...TEXT_PART,
  thinking: signedReasoning((block) => {
    block.signature = '';
  }),
  [WHOLE_OBJECT]({ signature }, body) {
    if (signature === '' && body.removeEntry) body.leftovers.push(body.removeEntry);
  },
};

/** Takes from a compaction block the fields that vouch for its summary or repeat it. */
function unsignCompaction(block: Json): void {
  for (const key of ['signature', 'encrypted_content']) if (block[key]) block[key] = null;
}

/** The summary is all that is left of earlier turns, so an edit keeps it, without its signature. */
const COMPACTION: Shape = {
  content: withTraits(
    (block) => ({ kind: 'reasoning', isSigned: true, onEdit: () => unsignCompaction(block) }),
    text,
  ),
  [WHOLE_OBJECT](_, body) {
    body.hasHiddenHistory = true;
  },
};

function resultBlockShape(type: string, block: Json): Shape {
  const id = block.tool_use_id;
  if (type === 'tool_result') return resultShape({ id }, ['content'], content);
  if (type === 'mcp_tool_result')
    return resultShape({ id, isProviderRun: true }, ['content'], content);
  // The results of Anthropic's own tools have no place for a note, but each has an error form.
  const onEdit = (isWithheld: boolean) => {
    if (isWithheld) block.content = { type: `${type}_error`, error_code: 'unavailable' };
  };
  const name = type.replace(/_tool_result$/, '');
  return resultShape({ id, name, isProviderRun: true, onEdit }, ['content'], content);
}

export function blockShape(type: string, block: Json): Shape | undefined {
  if (type === 'thinking' && typeof block.thinking === 'string') return THINKING;
  if (type === 'compaction') return COMPACTION;
  if (type.endsWith('tool_result')) return resultBlockShape(type, block);
  const { id, name, server_name, toolset_name } = block;
  if (!isCallBlock(block)) return undefined;
  const namespace = server_name ?? toolset_name;
  return callShape({ id, name, namespace, isProviderRun: isProviderCall(type) }, ['input']);
}
