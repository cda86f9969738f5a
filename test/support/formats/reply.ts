export interface Reply {
  /** A string is cut every `chunkSize` characters; an array gives the chunks themselves. */
  text?: string | string[];
  reasoning?: string | string[];
  /** A string `input` is sent as it is, as the serialised arguments. */
  toolCalls?: { name: string; input: unknown; id?: string }[];
  /** Default 4. */
  chunkSize?: number;
  /** OpenAI: repeat each chunk of the text as a token with a log probability. */
  logprobs?: boolean;
  /** Quotes: Anthropic's `cited_text`, and the titles of OpenAI's URL annotations. */
  citations?: string[];
  /** Responses and Messages: the provider searches the web first, and finds a page of this title. */
  webSearch?: { query: string; title: string };
  /** Answer with this HTTP status and the message `error`. */
  status?: number;
  error?: string;
  headers?: Record<string, string>;
  /** Wait for `until` after this many chunks of text. A whole reply waits before it is sent. */
  pause?: { after: number; until: Promise<unknown> };
}

export interface Frame {
  event?: string;
  data: unknown;
  /** It carries a chunk of the text. */
  isChunk?: boolean;
}

export const USAGE = { input: 10, output: 5 };
export const SIGNATURE = 'signed-thinking';
export const CITED_URL = 'https://example.com/source';

/** A reply with its defaults filled in and its texts cut into chunks. */
export function expand(reply: Reply, model: string, serial: number) {
  const size = new RegExp(`.{1,${reply.chunkSize ?? 4}}`, 'gsu');
  const cut = (text: string | string[] = []): string[] =>
    typeof text === 'string' ? (text.match(size) ?? []) : text;
  return {
    model,
    serial,
    text: cut(reply.text),
    reasoning: cut(reply.reasoning),
    citations: reply.citations ?? [],
    webSearch: reply.webSearch,
    calls: (reply.toolCalls ?? []).map(({ name, input, id }, index) => {
      const json = typeof input === 'string' ? input : JSON.stringify(input);
      return { id: id ?? `call_${serial}_${index}`, name, json, chunks: cut(json) };
    }),
    logprobs: (tokens: string[]) =>
      reply.logprobs
        ? tokens.map((token) => ({ token, logprob: -0.1, bytes: null, top_logprobs: [] }))
        : undefined,
  };
}

export type Turn = ReturnType<typeof expand>;

/** A frame whose event name is repeated as its `type`. */
export const typed = (type: string, fields: object = {}, isChunk = false): Frame => ({
  event: type,
  data: { type, ...fields },
  isChunk,
});

export const urlCitation = (title: string) => ({
  url: CITED_URL,
  title,
  start_index: 0,
  end_index: 1,
});
