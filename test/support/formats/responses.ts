import { type Frame, type Turn, typed, USAGE, urlCitation } from './reply.js';

interface Item {
  whole: { id: string } & Record<string, unknown>;
  /** The fields that differ while the item is still empty. */
  empty: object;
  events(at: object): Frame[];
}

function reasoningItem({ serial, reasoning }: Turn): Item {
  const part = { type: 'summary_text', text: reasoning.join('') };
  return {
    whole: { type: 'reasoning', id: `rs_${serial}`, summary: [part] },
    empty: { summary: [] },
    events(item) {
      const at = { ...item, summary_index: 0 };
      return [
        typed('response.reasoning_summary_part.added', { ...at, part: { ...part, text: '' } }),
        ...reasoning.map((delta) =>
          typed('response.reasoning_summary_text.delta', { ...at, delta }),
        ),
        typed('response.reasoning_summary_text.done', { ...at, text: part.text }),
        typed('response.reasoning_summary_part.done', { ...at, part }),
      ];
    },
  };
}

function messageItem({ serial, text, citations, logprobs }: Turn): Item {
  const annotations = citations.map((title) => ({ type: 'url_citation', ...urlCitation(title) }));
  const part = { type: 'output_text', text: text.join(''), annotations, logprobs: logprobs(text) };
  const id = `msg_${serial}`;
  return {
    whole: { type: 'message', id, role: 'assistant', status: 'completed', content: [part] },
    empty: { status: 'in_progress', content: [] },
    events(item) {
      const at = { ...item, content_index: 0 };
      const empty = { type: part.type, text: '', annotations: [] };
      return [
        typed('response.content_part.added', { ...at, part: empty }),
        ...text.map((delta) =>
          typed('response.output_text.delta', { ...at, delta, logprobs: logprobs([delta]) }, true),
        ),
        ...annotations.map((annotation, annotation_index) =>
          typed('response.output_text.annotation.added', { ...at, annotation_index, annotation }),
        ),
        typed('response.output_text.done', { ...at, text: part.text }),
        typed('response.content_part.done', { ...at, part }),
      ];
    },
  };
}

const callItem = ({ id, name, json, chunks }: Turn['calls'][number]): Item => ({
  whole: {
    type: 'function_call',
    id: `fc_${id}`,
    call_id: id,
    name,
    arguments: json,
    status: 'completed',
  },
  empty: { arguments: '', status: 'in_progress' },
  events: (at) => [
    ...chunks.map((delta) => typed('response.function_call_arguments.delta', { ...at, delta })),
    typed('response.function_call_arguments.done', { ...at, name, arguments: json }),
  ],
});

const searchItem = (serial: number, query: string): Item => ({
  whole: {
    type: 'web_search_call',
    id: `ws_${serial}`,
    status: 'completed',
    action: { type: 'search', query },
  },
  empty: { status: 'in_progress', action: undefined },
  events: () => [],
});

const items = (turn: Turn): Item[] => [
  ...(turn.webSearch ? [searchItem(turn.serial, turn.webSearch.query)] : []),
  ...(turn.reasoning.length > 0 ? [reasoningItem(turn)] : []),
  ...(turn.text.length > 0 ? [messageItem(turn)] : []),
  ...turn.calls.map(callItem),
];

const whole = (turn: Turn) => ({
  id: `resp_${turn.serial}`,
  object: 'response',
  created_at: 1,
  model: turn.model,
  status: 'completed',
  error: null,
  incomplete_details: null,
  output: items(turn).map((item) => item.whole),
  usage: {
    input_tokens: USAGE.input,
    input_tokens_details: { cached_tokens: 0 },
    output_tokens: USAGE.output,
    output_tokens_details: { reasoning_tokens: 0 },
    total_tokens: USAGE.input + USAGE.output,
  },
});

/** OpenAI Responses. */
export const responses = {
  whole,

  stream(turn: Turn): Frame[] {
    const response = whole(turn);
    const started = { ...response, status: 'in_progress', output: [], usage: null };
    return [
      typed('response.created', { response: started }),
      ...items(turn).flatMap(({ whole: item, empty, events }, output_index) => [
        typed('response.output_item.added', { output_index, item: { ...item, ...empty } }),
        ...events({ item_id: item.id, output_index }),
        typed('response.output_item.done', { output_index, item }),
      ]),
      typed('response.completed', { response }),
    ].map((frame, sequence_number) => ({
      ...frame,
      data: { ...(frame.data as object), sequence_number },
    }));
  },
};
