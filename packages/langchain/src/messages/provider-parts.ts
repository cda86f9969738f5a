// The tools that a provider ran itself, as parts.
import {
  type Layout,
  membersLayout,
  type Part,
  structural,
  takeApart,
} from '@banister/core/adapter';
import { langChainProviderTools } from '@banister/tools';
import type { Fields } from './blocks.js';

/** A provider takes a result back only with its types, ids and encrypted copies intact. */
const resultLayout: Layout = (value, swap) =>
  Array.isArray(value) ? value.map((item) => resultLayout(item, swap)) : itemLayout(value, swap);

const itemLayout = membersLayout({
  ...structural('type', 'encrypted_content', 'encrypted_stdout', 'file_id', 'media_type', 'data'),
  content: resultLayout,
  source: resultLayout,
});

/** What stands for a withheld result, in a form that the provider accepts. */
function withheld({ type }: Fields, result: unknown, note: unknown): unknown {
  if (type === 'mcp_tool_result') return [{ type: 'text', text: note }];
  if (String(type).endsWith('_tool_result'))
    return { type: `${type}_error`, error_code: 'unavailable' };
  return Array.isArray(result) ? [] : note;
}

/** The parts edit the blocks and items of `message` in place, so it must hold copies. */
export function providerParts(message: object, remove: (item: Fields) => void): Part[] {
  return langChainProviderTools(message).flatMap(({ item, key, ...tool }): Part[] => {
    const common = { ...tool, isProviderRun: true, remove: () => remove(item) };
    if (key === undefined) {
      return [{ ...common, value: tool.kind === 'toolCall' ? {} : undefined, replace() {} }];
    }
    const original = item[key];
    if (tool.kind === 'toolCall') {
      const replace = (value: unknown, isWithheld: boolean) => {
        item[key] = isWithheld && Array.isArray(original) ? [] : value;
      };
      return [{ ...common, value: original, replace }];
    }
    const { pieces, rebuild } = takeApart(original, resultLayout);
    const edited = [...pieces];
    let note: unknown;
    return pieces.map((value, index) => ({
      ...common,
      value,
      replace(replacement, isWithheld) {
        if (isWithheld) note = replacement;
        else edited[index] = replacement;
        item[key] = note === undefined ? rebuild(edited) : withheld(item, original, note);
      },
    }));
  });
}
