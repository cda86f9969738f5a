import { type Frame, type Turn, USAGE, urlCitation } from './reply.js';

const usage = {
  prompt_tokens: USAGE.input,
  completion_tokens: USAGE.output,
  total_tokens: USAGE.input + USAGE.output,
};

const head = ({ serial, model }: Turn, object: string) => ({
  id: `chatcmpl-${serial}`,
  object,
  created: 1,
  model,
});
const finishReason = ({ calls }: Turn) => (calls.length > 0 ? 'tool_calls' : 'stop');
const annotations = ({ citations }: Turn) =>
  citations.map((title) => ({ type: 'url_citation', url_citation: urlCitation(title) }));

function logprobs(turn: Turn, tokens: string[]) {
  const content = turn.logprobs(tokens);
  return content ? { content } : null;
}

/** OpenAI chat completions. Reasoning goes in `reasoning_content`, as compatible servers send it. */
export const chat = {
  whole(turn: Turn) {
    const calls = turn.calls.map(({ id, name, json }) => ({
      id,
      type: 'function',
      function: { name, arguments: json },
    }));
    const message = {
      role: 'assistant',
      content: turn.text.join('') || null,
      reasoning_content: turn.reasoning.join('') || undefined,
      tool_calls: calls.length > 0 ? calls : undefined,
      annotations: annotations(turn),
    };
    const choice = {
      index: 0,
      message,
      logprobs: logprobs(turn, turn.text),
      finish_reason: finishReason(turn),
    };
    return { ...head(turn, 'chat.completion'), choices: [choice], usage };
  },

  stream(turn: Turn, body: { stream_options?: { include_usage?: boolean } }): Frame[] {
    const envelope = head(turn, 'chat.completion.chunk');
    const frame = (delta: object, rest = {}): Frame => ({
      data: { ...envelope, choices: [{ index: 0, delta, finish_reason: null, ...rest }] },
    });
    return [
      frame({ role: 'assistant', content: '' }),
      ...turn.reasoning.map((chunk) => frame({ reasoning_content: chunk })),
      ...turn.text.map((content) => ({
        ...frame({ content }, { logprobs: logprobs(turn, [content]) }),
        isChunk: true,
      })),
      ...annotations(turn).map((annotation) => frame({ annotations: [annotation] })),
      ...turn.calls.flatMap(({ id, name, chunks }, index) => [
        frame({ tool_calls: [{ index, id, type: 'function', function: { name, arguments: '' } }] }),
        ...chunks.map((chunk) =>
          frame({ tool_calls: [{ index, function: { arguments: chunk } }] }),
        ),
      ]),
      frame({}, { finish_reason: finishReason(turn) }),
      ...(body.stream_options?.include_usage
        ? [{ data: { ...envelope, choices: [], usage } }]
        : []),
      { data: '[DONE]' },
    ];
  },
};
