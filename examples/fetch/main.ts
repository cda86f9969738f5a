// npx tsx examples/fetch/main.ts
import { guardFetch } from 'banister/http';
import OpenAI from 'openai';
import { ANSWER, QUESTIONS, startProvider } from '../support/loopback-provider.js';

// A real app keeps its own address and key, and adds only the `fetch`.
const openai = new OpenAI({
  baseURL: `${await startProvider(ANSWER)}/v1`,
  apiKey: 'example',
  fetch: guardFetch({ blockAs: 'refusal' }),
});

for (const content of QUESTIONS) {
  console.log(`User: ${content}`);
  const { choices } = await openai.chat.completions.create({
    model: 'example',
    messages: [{ role: 'user', content }],
  });
  console.log(`Assistant: ${choices[0]?.message.content}`);
}
