import type { ConversationPart } from '@banister/core/internal';
import type { PromptPart } from '../host.js';
import { openTextFile } from './text-file.js';

/** Takes the fields of the part that must change. */
type Edit = (changes: Partial<PromptPart>) => void;
type Readable = Pick<ConversationPart, 'value' | 'replace'>;

function textIn(part: PromptPart, edit: Edit): Readable[] {
  if (part.type === 'text' || part.type === 'reasoning') {
    return [{ value: part.text, replace: (text) => edit({ text: text as string }) }];
  }
  // Why a tool was approved or denied, as a person typed it.
  if (part.reason) {
    return [{ value: part.reason, replace: (reason) => edit({ reason: reason as string }) }];
  }
  const file = openTextFile(part);
  if (!file) return [];
  return [{ value: file.text, replace: (text) => edit({ data: file.encode(text as string) }) }];
}

function resultIn(output: PromptPart, edit: Edit): Readable[] {
  if (output.type !== 'content') {
    const replace = (value: unknown, withheld: boolean) =>
      edit(withheld ? { type: 'text', value } : { value });
    return [{ value: output.value, replace }];
  }
  const items = [...(output.value as PromptPart[])];
  const texts = items.flatMap((item, index) =>
    textIn(item, (changes) => {
      items[index] = { ...item, ...changes };
      edit({ value: items });
    }),
  );
  // A result of pictures alone still counts as read, for `toolPolicy`.
  return texts.length > 0 ? texts : [{ value: [], replace() {} }];
}

/** What the model will read of a part, in the engine's terms. The part itself is not changed. */
export function readableParts(part: PromptPart, edit: Edit): ConversationPart[] {
  const { type, toolName, output } = part;
  const as = (kind: ConversationPart['kind'], found: Readable[]) =>
    found.map((readable) => ({ ...readable, kind, toolName }));

  if (type === 'tool-call') {
    return as('toolCall', [{ value: part.input ?? {}, replace: (input) => edit({ input }) }]);
  }
  if (!output) return as('text', textIn(part, edit));
  const editOutput: Edit = (changes) => edit({ output: { ...output, ...changes } });
  return output.type === 'execution-denied'
    ? as('text', textIn(output, editOutput))
    : as('toolResult', resultIn(output, editOutput));
}
