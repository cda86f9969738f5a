// What an MCP server sends straight to a model: a prompt, or a request for sampling.
import {
  contentLayout,
  Exchange,
  type ExchangeOptions,
  isRecord,
  type Layout,
  listLayout,
  membersLayout,
  structural,
  takeApart,
  valueOrThrow,
  whole,
} from '@banister/core/adapter';

/** A message holds one content block, or a list of them. */
const blocksLayout: Layout = (content, swap) =>
  Array.isArray(content)
    ? contentLayout(content, swap)
    : (
        contentLayout([content], (piece) =>
          Array.isArray(piece) ? piece.map((item) => swap(item)) : swap(piece),
        ) as unknown[]
      )[0];

const messageLayout = membersLayout({
  ...structural('role', 'model', 'stopReason'),
  content: blocksLayout,
});

const promptLayout = membersLayout({
  ...structural('resultType', 'requestState', 'includeContext', 'toolChoice', '_meta', 'task'),
  messages: listLayout(messageLayout),
  systemPrompt: whole,
});

/**
 * A prompt is meant to instruct the model, so it goes to the input stage. A server's system prompt
 * is no more trusted than the rest. A block throws.
 */
export async function guardPrompt<T>(prompt: T, options: ExchangeOptions): Promise<T> {
  const { pieces, rebuild } = takeApart(prompt, promptLayout);
  return rebuild((await new Exchange(options).checkInputs(pieces)).map(valueOrThrow));
}

/** The model's answer to a request for sampling, on its way to the server. A block throws. */
export async function guardSample<T>(sample: T, options: ExchangeOptions): Promise<T> {
  const { pieces, rebuild } = takeApart(sample, messageLayout);
  // Without the vault, so that the server never gets the real values behind placeholders.
  const exchange = new Exchange({ ...options, vault: undefined });
  return rebuild((await exchange.checkEach('output', pieces)).map(valueOrThrow));
}

/** Since revision 2026-07-28, the client sends samples in the parameters of a repeated request. */
export async function guardSamplesIn(params: unknown, options: ExchangeOptions): Promise<unknown> {
  if (!isRecord(params) || !isRecord(params.inputResponses)) return params;
  const responses: [string, unknown][] = [];
  for (const [key, response] of Object.entries(params.inputResponses)) {
    const isSample = isRecord(response) && 'role' in response;
    responses.push([key, isSample ? await guardSample(response, options) : response]);
  }
  return { ...params, inputResponses: Object.fromEntries(responses) };
}
