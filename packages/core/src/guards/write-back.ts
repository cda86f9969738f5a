// Keeps a placeholder that the model read from being written over the real value.
import type { Message } from '../contract/conversation.js';
import type { GuardOutput, ToolCallInput } from '../contract/guard.js';
import { denial } from './approval.js';
import { leavesOf } from './leaves.js';
import { actionOf } from './tool-actions.js';

const PATH_WORD = /^(?:path|paths|file|filename|filepath|patch|diff)$/;
const WRITING_COMMAND =
  /(?<![\d&=-])>(?!\s*(?:&|\/dev\/null))|\btee\b|\b(?:sed|perl) (?:\S+ )?-\w*i|\bapply(?:_patch)?\b|\bpatch\b|\.write|Set-Content|Out-File|\b(?:update|insert)\s/i;

const endsInAssignment = (before: string) => /[=:]\s{0,8}["'\x60]?$/.test(before.slice(-12));

/** The placeholders that a call would store: anywhere in a file, or as a record's value. */
function storedPlaceholders({ toolName, args }: ToolCallInput, pattern: RegExp) {
  const leaves = leavesOf(args);
  const found = leaves.flatMap(({ text }) =>
    Array.from(text.matchAll(pattern)).flatMap(({ 0: written, index }) => {
      const placeholder = `[${written.replace(/[\\[\]]/g, '')}]`;
      const isValue = text === written || endsInAssignment(text.slice(0, index));
      // An altered placeholder elsewhere is more likely a pattern or a name in code.
      return isValue || written === placeholder ? { placeholder, isValue } : [];
    }),
  );
  if (found.length === 0) return found;
  const action = actionOf(toolName, args);
  if (action === 'run') return leaves.some(({ text }) => WRITING_COMMAND.test(text)) ? found : [];
  if (action !== 'write' && action !== 'create' && action !== 'unknown') return [];
  const hasPath = leaves.some(({ key }) => key.some((word) => PATH_WORD.test(word)));
  if (hasPath || /file|patch/i.test(toolName)) return found;
  return action === 'write' ? found.filter(({ isValue }) => isValue) : [];
}

function timesIn(message: Message, placeholder: string): number {
  const value = message.role === 'tool' ? message.result : message.text;
  return leavesOf(value).reduce((sum, { text }) => sum + text.split(placeholder).length - 1, 0);
}

/** Whether a guard put the placeholder there, as opposed to someone having written it. */
function standsForValue(call: ToolCallInput, placeholder: string, isValue: boolean): boolean {
  if (!call.conversation) return true;
  const showing = call.conversation.filter(
    (message) =>
      message.role !== 'assistant' &&
      (timesIn(message, placeholder) > 0 || (message.role === 'tool' && message.toolName === '')),
  );
  const wasRedacted = (message: Message) =>
    message.original !== undefined &&
    timesIn(message.original, placeholder) < timesIn(message, placeholder);
  if (showing.some(wasRedacted)) return true;
  if (showing.some(({ role }) => role !== 'tool')) return false;
  // A guarded tool redacts its result before the conversation has it, which leaves no original.
  return showing.length > 0 && (call.checkedAt !== 'reply' || isValue);
}

export const writeBackDenial = (advice: string): GuardOutput =>
  denial(
    'write_back',
    `The call would store a placeholder in place of a value that was hidden from you. ${advice}`,
  );

/** Denies a call that would store one of these labels' placeholders, such as `[SECRET]`. */
export function denyWriteBack(labels: readonly string[]) {
  const names = labels.map((label) => label.replace(/[^\w]/g, '.')).join('|');
  // A model may escape the brackets.
  const pattern = new RegExp(String.raw`\\?\[(?:${names})(?:_\d+|:[\da-f]{16})?\\?\]`, 'g');
  return (call: ToolCallInput): GuardOutput | undefined => {
    const stored = new Map<string, boolean>();
    for (const { placeholder, isValue } of storedPlaceholders(call, pattern)) {
      stored.set(placeholder, isValue || stored.get(placeholder) === true);
    }
    return [...stored].some(([placeholder, isValue]) => standsForValue(call, placeholder, isValue))
      ? writeBackDenial('Change only the other lines or fields, and leave that one as it is')
      : undefined;
  };
}
