// UPSTREAM_URL=http://127.0.0.1:11434/v1 UPSTREAM_KEY=… MODEL=… npx tsx examples/shop/main.ts
import OpenAI from 'openai';
import { createShop } from './app.js';

const { UPSTREAM_URL, UPSTREAM_KEY = 'none', MODEL = 'gpt-5', PORT = '3000' } = process.env;
if (!UPSTREAM_URL) throw new Error('Set UPSTREAM_URL to an OpenAI-compatible API, ending in /v1');

const openai = new OpenAI({ baseURL: UPSTREAM_URL, apiKey: UPSTREAM_KEY });
createShop(openai, MODEL).listen(Number(PORT), '127.0.0.1', () => {
  console.log(`The shop is at http://127.0.0.1:${PORT}`);
});
