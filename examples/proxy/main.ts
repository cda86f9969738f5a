// UPSTREAM_URL=http://127.0.0.1:11434/v1 UPSTREAM_KEY=… npx tsx examples/proxy/main.ts
import { createProxy } from './app.js';

const { UPSTREAM_URL, UPSTREAM_KEY = '', PORT = '3000' } = process.env;
if (!UPSTREAM_URL) throw new Error('Set UPSTREAM_URL to an OpenAI-compatible API, ending in /v1');

// Loopback only: the proxy spends the key for whoever can reach it.
createProxy(UPSTREAM_URL, UPSTREAM_KEY).listen(Number(PORT), '127.0.0.1', () => {
  console.log(`Guarding ${UPSTREAM_URL} at http://127.0.0.1:${PORT}/v1`);
});
