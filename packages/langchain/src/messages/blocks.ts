// Where providers put a model's words in a content block, and how they sign them.
import { compact, isRecord } from '@banister/core/adapter';

export type Fields = Record<string, unknown>;
export type TextKind = 'text' | 'reasoning';

/** The text in a block, and how to write another in the same place. */
export interface BlockText {
  readonly value: string;
  fieldsFor(text: string): Fields;
}

const TEXT_KEYS = ['text', 'reasoning', 'thinking', 'refusal'];
const REASONING_TYPE = /thinking|reasoning|compaction/;
const SIGNATURE_KEYS = ['signature', 'thoughtSignature', 'encrypted_content'];
/** Bedrock keeps a text and its signature in `reasoningText`, and Gemini a signature in `extras`. */
const NESTED_KEYS = ['reasoningText', 'extras'];
const CALL_TYPES = new Set<unknown>([
  'tool_call',
  'tool_call_chunk',
  'invalid_tool_call',
  'tool_use',
  'functionCall',
]);

/** The members of a text block that quote its sources. */
export const CITATION_KEYS = ['annotations', 'citations'];

/** The members of `additional_kwargs` that are texts in their own right. */
export const KWARG_TEXTS: Readonly<Record<string, TextKind>> = {
  reasoning_content: 'reasoning',
  reasoning: 'reasoning',
  refusal: 'text',
};

/** Stands in the place of the signature of edited reasoning, which must not be sent back. */
export const UNSIGNED = { unsigned: true } as const;

export const omit = (fields: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));

/** A block that repeats one of `tool_calls`. */
export const isCallBlock = (block: Fields): boolean => CALL_TYPES.has(block.type);

export const kindOf = ({ type, thought }: Fields): TextKind =>
  thought === true || REASONING_TYPE.test(String(type)) ? 'reasoning' : 'text';

export function textIn(block: Fields): BlockText | undefined {
  const { type, reasoningText, thinking } = block;
  const keys = type === 'compaction' ? ['content'] : TEXT_KEYS;
  const key = keys.find((name) => typeof block[name] === 'string');
  if (key) return { value: block[key] as string, fieldsFor: (text) => ({ [key]: text }) };
  if (isRecord(reasoningText) && typeof reasoningText.text === 'string') {
    const fieldsFor = (text: string) => ({ reasoningText: { ...reasoningText, text } });
    return { value: reasoningText.text, fieldsFor };
  }
  // Mistral nests text blocks in a thinking block.
  if (!Array.isArray(thinking)) return undefined;
  return {
    value: wordsIn(thinking),
    fieldsFor: (text) => ({ thinking: [{ type: 'text', text }] }),
  };
}

/** The texts of a provider's own record of reasoning, without its ids and signatures. */
export function wordsIn(record: unknown): string {
  if (typeof record === 'string') return record;
  if (Array.isArray(record)) return record.map(wordsIn).join('');
  if (!isRecord(record)) return '';
  return wordsIn([record.text, record.thinking, record.summary, record.content]);
}

/** A block without its signature, and the fields that carry the signature, if it has one. */
export function splitSignature(block: Fields): { rest: Fields; signature?: Fields } {
  const rest = omit(block, SIGNATURE_KEYS);
  const signature = compact(
    Object.fromEntries(SIGNATURE_KEYS.map((key) => [key, block[key] || undefined])),
  ) as Fields;
  for (const key of NESTED_KEYS) {
    const member = block[key];
    const nested = isRecord(member) ? splitSignature(member) : undefined;
    if (!nested?.signature) continue;
    rest[key] = nested.rest;
    signature[key] = nested.signature;
  }
  return Object.keys(signature).length > 0 ? { rest, signature } : { rest: block };
}
