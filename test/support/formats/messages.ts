import { CITED_URL, type Frame, SIGNATURE, type Turn, typed, USAGE } from './reply.js';

interface Block {
  whole(): object;
  start: object;
  deltas: ({ type: string } & Record<string, unknown>)[];
}

function searchBlocks({ serial, webSearch }: Turn): Block[] {
  if (!webSearch) return [];
  const input = { query: webSearch.query };
  const call = { type: 'server_tool_use', id: `srvtoolu_${serial}`, name: 'web_search' };
  const page = {
    type: 'web_search_result',
    url: CITED_URL,
    title: webSearch.title,
    encrypted_content: 'page',
    page_age: null,
  };
  const result = { type: 'web_search_tool_result', tool_use_id: call.id, content: [page] };
  return [
    {
      whole: () => ({ ...call, input }),
      start: { ...call, input: {} },
      deltas: [{ type: 'input_json_delta', partial_json: JSON.stringify(input) }],
    },
    { whole: () => result, start: result, deltas: [] },
  ];
}

function blocks(turn: Turn): Block[] {
  const { reasoning, text, citations: quotes, calls } = turn;
  const citations = quotes.map((cited_text) => ({
    type: 'web_search_result_location',
    cited_text,
    url: CITED_URL,
    title: 'Source',
    encrypted_index: 'index',
  }));
  const thinking: Block = {
    whole: () => ({ type: 'thinking', thinking: reasoning.join(''), signature: SIGNATURE }),
    start: { type: 'thinking', thinking: '', signature: '' },
    deltas: [
      ...reasoning.map((chunk) => ({ type: 'thinking_delta', thinking: chunk })),
      { type: 'signature_delta', signature: SIGNATURE },
    ],
  };
  const answer: Block = {
    whole: () => ({ type: 'text', text: text.join(''), ...(quotes.length > 0 && { citations }) }),
    start: { type: 'text', text: '' },
    deltas: [
      ...citations.map((citation) => ({ type: 'citations_delta', citation })),
      ...text.map((chunk) => ({ type: 'text_delta', text: chunk })),
    ],
  };
  return [
    ...(reasoning.length > 0 ? [thinking] : []),
    ...searchBlocks(turn),
    ...(text.length > 0 ? [answer] : []),
    ...calls.map(({ id, name, json, chunks }) => ({
      whole: () => ({ type: 'tool_use', id, name, input: JSON.parse(json) }),
      start: { type: 'tool_use', id, name, input: {} },
      deltas: chunks.map((partial_json) => ({ type: 'input_json_delta', partial_json })),
    })),
  ];
}

const usage = { input_tokens: USAGE.input, output_tokens: USAGE.output };
const head = ({ serial, model }: Turn) => ({
  id: `msg_${serial}`,
  type: 'message',
  role: 'assistant',
  model,
  usage,
});
const stop = ({ calls }: Turn) => ({
  stop_reason: calls.length > 0 ? 'tool_use' : 'end_turn',
  stop_sequence: null,
});

/** Anthropic Messages. */
export const messages = {
  whole: (turn: Turn) => ({
    ...head(turn),
    ...stop(turn),
    content: blocks(turn).map((block) => block.whole()),
  }),

  stream: (turn: Turn): Frame[] => [
    typed('message_start', {
      message: { ...head(turn), content: [], stop_reason: null, stop_sequence: null },
    }),
    ...blocks(turn).flatMap(({ start, deltas }, index) => [
      typed('content_block_start', { index, content_block: start }),
      ...deltas.map((delta) =>
        typed('content_block_delta', { index, delta }, delta.type === 'text_delta'),
      ),
      typed('content_block_stop', { index }),
    ]),
    typed('message_delta', { delta: stop(turn), usage }),
    typed('message_stop'),
  ],
};
