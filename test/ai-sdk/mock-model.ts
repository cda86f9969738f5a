export const text = (value, rest) => ({ type: 'text', text: value, ...rest });
export const toolCall = (toolName, input, rest) => ({
  type: 'tool-call',
  toolCallId: `call-${toolName}`,
  toolName,
  input: JSON.stringify(input),
  ...rest,
});

export function ending(spec, reason = 'stop') {
  return spec === 'v2'
    ? { finishReason: reason, usage: { inputTokens: 10, outputTokens: 5, totalTokens: 15 } }
    : {
        finishReason: { unified: reason, raw: reason },
        usage: { inputTokens: { total: 10 }, outputTokens: { total: 5 } },
      };
}

function streamed(part, index) {
  const { type, providerMetadata, toolName, providerExecuted } = part;
  if (type !== 'text' && type !== 'reasoning' && type !== 'tool-call') return [part];
  const id = part.toolCallId ?? String(index);
  const kind = type === 'tool-call' ? 'tool-input' : type;
  return [
    { type: `${kind}-start`, id, toolName, providerExecuted },
    ...[...(part.text ?? part.input)].map((delta) => ({ type: `${kind}-delta`, id, delta })),
    { type: `${kind}-end`, id, providerMetadata },
    ...(type === 'tool-call' ? [part] : []),
  ];
}

/** A model that streams the given parts, one for each read. An `Error` among them fails the stream. */
export function streamingModel(spec, partsFor) {
  const model = {
    specificationVersion: spec,
    provider: 'mock',
    modelId: 'mock',
    supportedUrls: { '*/*': [/./] },
    calls: [],
    reads: 0,
    cancelled: false,
    async doStream(params) {
      const parts = partsFor(model.calls.push(params) - 1)[Symbol.iterator]();
      async function pull(controller) {
        model.reads++;
        const { done, value } = parts.next();
        if (value instanceof Error) throw value;
        if (done) controller.close();
        else controller.enqueue(await value);
      }
      const cancel = () => {
        model.cancelled = true;
      };
      return { stream: new ReadableStream({ pull, cancel }, { highWaterMark: 0 }) };
    },
  };
  return model;
}

/** Answers each call with the next content, and then with the last. Streams letter by letter. */
export function mockModel(spec, ...replies) {
  function reply(index) {
    const scripted = replies[index] ?? replies.at(-1) ?? 'ok';
    const content = typeof scripted === 'string' ? [text(scripted)] : scripted;
    const calls = content.some((part) => part.type === 'tool-call' && !part.providerExecuted);
    return { content, ...ending(spec, calls ? 'tool-calls' : 'stop') };
  }
  const model = streamingModel(spec, (index) => {
    const { content, ...end } = reply(index);
    const parts = content.flatMap(streamed);
    return [{ type: 'stream-start', warnings: [] }, ...parts, { type: 'finish', ...end }];
  });
  model.doGenerate = async (params) => ({ ...reply(model.calls.push(params) - 1), warnings: [] });
  return model;
}

/** The prompt of a call, serialised. */
export const sent = (model, index = 0) => JSON.stringify(model.calls[index].prompt);
