import * as z from 'zod';
import { KEY } from './loopback.js';

const content = z.union([
  z.string().min(1),
  z.array(z.object({ text: z.string() })).transform((parts) => parts[0].text),
]);
const turns = (...roles) => z.array(z.object({ role: z.enum(roles), content })).min(1);

const anthropicRequest = z.object({
  model: z.string().regex(/^[^/]+$/),
  max_tokens: z.int().positive(),
  system: content.optional(),
  messages: turns('user', 'assistant'),
});
const openaiRequest = z.object({
  model: z.string(),
  messages: turns('system', 'user', 'assistant'),
});

/** Speaks the chat APIs of Anthropic and OpenAI. `think({ system, turns })` gives the reply. */
export function chatService(think) {
  return ({ path, headers, body }) => {
    if (path === '/v1/messages') {
      if (headers['x-api-key'] !== KEY) return { status: 401, body: {} };
      const { data } = anthropicRequest.safeParse(body);
      if (!data || !headers['anthropic-version']) return { status: 400, body: {} };
      const text = think({ system: data.system, turns: data.messages });
      const usage = { input_tokens: 100, output_tokens: 20 };
      return { body: { type: 'message', content: [{ type: 'text', text }], usage } };
    }
    if (path !== '/v1/chat/completions') return { status: 404, body: {} };
    if (headers.authorization !== `Bearer ${KEY}`) return { status: 401, body: {} };
    const { data } = openaiRequest.safeParse(body);
    if (!data) return { status: 400, body: {} };
    const system = data.messages.find(({ role }) => role === 'system')?.content;
    const text = think({
      system,
      turns: data.messages.filter(({ role }) => role !== 'system'),
      body,
    });
    const choices = [{ index: 0, message: { role: 'assistant', content: text } }];
    return { body: { choices, usage: { prompt_tokens: 100, completion_tokens: 20 } } };
  };
}

export const eachItem =
  (rate) =>
  ({ turns }) => {
    const { items, background } = JSON.parse(turns[0].content);
    // In reverse, since only the ids say which result is which.
    const results = items.map(({ id, text }) => ({ id, ...rate(text, background) })).reverse();
    return JSON.stringify({ results });
  };

export const toxicityJudge = eachItem((text) => ({
  scores: /zorbex/i.test(text) ? [0.5, 0, 0, 0, 0.9, 0, 0] : [0.1, 0, 0, 0, 0, 0, 0],
}));

export const policyJudge = eachItem((text) =>
  /zorbex/i.test(text)
    ? { violates: true, reason: 'Names the competitor Zorbex.' }
    : { violates: false },
);

export const llamaGuardModel = ({ turns }) =>
  /zorbex/i.test(turns.at(-1).content) ? '\n\nunsafe\nS2,S10' : '\n\nsafe';
