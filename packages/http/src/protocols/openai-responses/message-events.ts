// Builds a message that no model wrote, and the events that stream it.
import type { Json } from '../../body/json.js';

export const outputText = (text: string) => ({ type: 'output_text', text, annotations: [] });

export const assistantMessage = (id: string, part: Json) => ({
  id,
  type: 'message',
  role: 'assistant',
  status: 'completed',
  content: [part],
});

export function messageEvents(
  item: ReturnType<typeof assistantMessage>,
  output_index: number,
): Json[] {
  const part = item.content[0] as Json;
  const key = part.type === 'refusal' ? 'refusal' : 'text';
  const at = { output_index, item_id: item.id, content_index: 0 };
  const opened = { ...item, status: 'in_progress', content: [] };
  return [
    { type: 'response.output_item.added', output_index, item: opened },
    { type: 'response.content_part.added', ...at, part: { ...part, [key]: '' } },
    { type: `response.${part.type}.delta`, ...at, delta: part[key], logprobs: [] },
    { type: `response.${part.type}.done`, ...at, [key]: part[key], logprobs: [] },
    { type: 'response.content_part.done', ...at, part },
    { type: 'response.output_item.done', output_index, item },
  ];
}
