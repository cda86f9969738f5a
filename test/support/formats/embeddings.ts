import { USAGE } from './reply.js';

/** OpenAI embeddings. Each vector is `[length of the text, 0, 1]`. */
export function embeddings(body: {
  model: string;
  input: string | string[];
  encoding_format?: string;
}) {
  const data = [body.input].flat().map((text, index) => {
    const vector = [text.length, 0, 1];
    const packed = Buffer.from(Float32Array.from(vector).buffer).toString('base64');
    const embedding = body.encoding_format === 'base64' ? packed : vector;
    return { object: 'embedding', index, embedding };
  });
  const usage = { prompt_tokens: USAGE.input, total_tokens: USAGE.input };
  return { object: 'list', model: body.model, data, usage };
}
