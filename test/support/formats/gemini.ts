import { CITED_URL, expand, type Reply, SIGNATURE, USAGE } from './reply.js';

type Json = ReturnType<typeof JSON.parse>;

export interface GeminiReply extends Reply {
  /** The parts of each chunk, in place of `text`, `reasoning` and `toolCalls`. */
  chunks?: Json[][];
  /** More fields for the candidate. In a stream they come with its last chunk. */
  candidate?: Json;
  /** Whole responses, sent as they are. A reply that is not streamed is the first of them. */
  responses?: Json[];
  /** Raw text that follows the last server-sent event. */
  trailer?: string;
}

export const STAND_IN = Buffer.from('skip_thought_signature_validator').toString('base64');

const response = (parts: Json[], fields = {}) => ({
  candidates: [{ content: { parts, role: 'model' }, ...fields, index: 0 }],
  usageMetadata: { promptTokenCount: USAGE.input, candidatesTokenCount: USAGE.output },
  modelVersion: 'gemini-loopback',
  responseId: 'Il0taoSYJ5Cez7IPgq3w8Ak',
});

/** As in Gemini 3, the signature is on the first call, or else on a last part of its own. */
function chunksOf(reply: GeminiReply, isStreamed: boolean): Json[][] {
  if (reply.chunks) return reply.chunks;
  const { reasoning, text, calls } = expand(reply, '', 1);
  const cut = (pieces: string[]) =>
    isStreamed || pieces.length === 0 ? pieces : [pieces.join('')];
  const parts: Json[] = [
    ...cut(reasoning).map((piece) => ({ text: piece, thought: true })),
    ...cut(text).map((piece) => ({ text: piece })),
    ...calls.map(({ id, name, json }) => ({ functionCall: { id, name, args: JSON.parse(json) } })),
  ];
  if (isStreamed) parts.push({ text: '' });
  const signed = parts.find((part) => part.functionCall) ?? parts.at(-1);
  if (calls.length > 0 || reasoning.length > 0) signed.thoughtSignature = SIGNATURE;
  return parts.map((part) => [part]);
}

function lastFields({ citations = [], webSearch, candidate }: GeminiReply) {
  const titles = webSearch ? [webSearch.title, ...citations] : citations;
  const groundingMetadata = {
    groundingChunks: titles.map((title) => ({ web: { uri: CITED_URL, title } })),
    webSearchQueries: webSearch && [webSearch.query],
  };
  return { finishReason: 'STOP', ...(titles.length > 0 && { groundingMetadata }), ...candidate };
}

const logprobsOf = ({ logprobs }: GeminiReply, parts: Json[]) =>
  logprobs && {
    logprobsResult: {
      chosenCandidates: parts.map(({ text }) => ({ token: text, logProbability: -1 })),
    },
  };

export function wholeReply(reply: GeminiReply): Json {
  if (reply.responses) return reply.responses[0];
  const parts = chunksOf(reply, false).flat();
  return response(parts, { ...lastFields(reply), ...logprobsOf(reply, parts) });
}

export const streamedReply = (reply: GeminiReply): Json[] =>
  reply.responses ??
  chunksOf(reply, true).map((parts, index, all) =>
    response(parts, {
      ...(index === all.length - 1 && lastFields(reply)),
      ...logprobsOf(reply, parts),
    }),
  );

/** Why Google would answer this request with a 400, if it would. */
export function invalidArgumentIn(request: Json, needsSignatures: boolean): string | undefined {
  for (const { parts = [] } of [request.contents].flat()) {
    const list = [parts].flat();
    if (list.length === 0) return 'A content has no parts';
    const results = list.flatMap((part) => part.functionResponse?.response ?? []);
    if (results.some((result) => typeof result !== 'object')) return 'A response is no object';
    const firstCall = list.find((part) => part.functionCall);
    if (
      needsSignatures &&
      firstCall &&
      ![SIGNATURE, STAND_IN].includes(firstCall.thoughtSignature)
    ) {
      return 'A function call lacks its thought signature';
    }
  }
  return undefined;
}
