// Where providers put a model's words in a message, and where they repeat them.
import { isRecord } from '@banister/core/internal';

export type Fields = Record<string, unknown>;

const BLOCK_TEXT_KEYS = ['text', 'reasoning', 'thinking', 'refusal'];
const CALL_BLOCK_TYPES = new Set<unknown>([
  'tool_call',
  'tool_call_chunk',
  'invalid_tool_call',
  'tool_use',
  'functionCall',
]);

/** Members of a text block that quote its sources. */
export const QUOTE_KEYS = ['annotations', 'citations'];

/** Members of `additional_kwargs` that are texts in their own right. */
export const KWARG_TEXT_KEYS = ['reasoning_content', 'reasoning', 'refusal'];

export const textKeyOf = (block: Fields): string | undefined =>
  BLOCK_TEXT_KEYS.find((key) => typeof block[key] === 'string');

/** A block that repeats one of `tool_calls`. */
export const isCallBlock = (block: Fields): boolean => CALL_BLOCK_TYPES.has(block.type);

export const omit = (fields: Fields, keys: readonly string[]): Fields =>
  Object.fromEntries(Object.entries(fields).filter(([key]) => !keys.includes(key)));

/** Copies of the original would leak it, and ChatOpenAI sends them in place of the edited text. */
export function withoutCopies(kwargs: Fields, metadata: Fields) {
  const { reasoning } = kwargs;
  return {
    additional_kwargs: {
      ...omit(kwargs, [
        'tool_calls',
        'function_call',
        'parsed',
        'reasoning_details',
        '__raw_response',
      ]),
      ...(isRecord(reasoning) && { reasoning: { ...omit(reasoning, ['content']), summary: [] } }),
    },
    response_metadata: omit(metadata, ['output', 'output_text', 'output_parsed', 'logprobs']),
  };
}

const JSON_OPENING = /^\s*(?:\{|\[\s*[{"])/;

/** Structured output is guarded decoded. A bare `[` may as well open a link or a placeholder. */
export const opensAsJson = (text: string): boolean => JSON_OPENING.test(text);

/** Too little has arrived for `opensAsJson` to tell. */
export const isUndecided = (text: string): boolean => /^\s*(?:\[\s*)?$/.test(text);
