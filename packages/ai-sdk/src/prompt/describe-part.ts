import type { Part } from '@banister/core/adapter';
import type { Message, PromptPart } from '../host.js';
import { openTextFile } from '../text-file.js';
import type { PromptDraft } from './replay.js';

/** Takes the fields of the part that must change. */
type Edit = (changes: Partial<PromptPart>) => void;
/** A value that the model will read, and the way to change it. */
type Slot = Pick<Part, 'value' | 'replace'>;

const SIGNS_REASONING = /signature|encrypted|reasoning_?details/i;

function textSlots(part: PromptPart, edit: Edit): Slot[] {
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

function resultSlots(output: PromptPart, edit: Edit): Slot[] {
  if (output.type !== 'content') {
    const replace = (value: unknown, isWithheld: boolean) =>
      edit(isWithheld ? { type: 'text', value } : { value });
    return [{ value: output.value, replace }];
  }
  const items = [...(output.value as PromptPart[])];
  const texts = items.flatMap((item, index) =>
    textSlots(item, (changes) => {
      items[index] = { ...item, ...changes };
      edit({ value: items });
    }),
  );
  // A result of pictures alone cannot be read, but `toolPolicy` must still know of it.
  return texts.length > 0 ? texts : [{ value: undefined, replace() {} }];
}

const isSignedReasoning = ({ providerOptions = {} }: PromptPart) =>
  Object.values(providerOptions).some((fields) =>
    Object.entries(fields ?? {}).some(([key, value]) => value && SIGNS_REASONING.test(key)),
  );

/** Describes what the model will read of a part. Edits go to the draft, not to the caller's part. */
export function describePromptPart(draft: PromptDraft, role: Message['role']): Part[] {
  const { part } = draft;
  const { type, toolName, toolCallId: callId, output } = part;
  const edit: Edit = (changes) => {
    draft.part = { ...draft.part, ...changes };
    draft.isEdited = true;
  };
  const remove = () => {
    draft.isRemoved = true;
  };
  const asParts = (slots: Slot[], fields: Omit<Part, keyof Slot>) =>
    slots.map((slot): Part => ({ ...slot, ...fields }));

  if (type === 'reasoning') {
    const isSigned = isSignedReasoning(part);
    return asParts(textSlots(part, edit), { kind: 'reasoning', isSigned, remove });
  }
  if (type !== 'tool-call' && !output) return asParts(textSlots(part, edit), { kind: 'text' });

  // The SDK puts the results of the provider's own tools in the assistant's message.
  const isProviderRun = output ? role === 'assistant' : part.providerExecuted;
  // A provider takes the calls and results of its own tools back only as it wrote them.
  const tool = { toolName, callId, isProviderRun, isSigned: isProviderRun, remove };
  if (!output) {
    const slot: Slot = { value: part.input ?? {}, replace: (input) => edit({ input }) };
    return asParts([slot], { kind: 'toolCall', ...tool });
  }
  const editOutput: Edit = (changes) => edit({ output: { ...output, ...changes } });
  return output.type === 'execution-denied'
    ? asParts(textSlots(output, editOutput), { kind: 'text' })
    : asParts(resultSlots(output, editOutput), { kind: 'toolResult', ...tool });
}
