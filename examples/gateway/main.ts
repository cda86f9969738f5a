// npx tsx examples/gateway/main.ts
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { createInterface } from 'node:readline';
import { fileURLToPath } from 'node:url';
import { ANSWER, QUESTIONS, startProvider } from '../support/loopback-provider.js';

// This is `npx banister serve --upstream … --port 0`.
const banister = fileURLToPath(new URL('../../dist/cli/bin.js', import.meta.url));
const args = [banister, 'serve', '--upstream', await startProvider(ANSWER), '--port', '0'];
const gateway = spawn(process.execPath, args, { stdio: ['ignore', 'pipe', 'inherit'] });

const log = createInterface(gateway.stdout).on('line', (line) => console.log(`  Log: ${line}`));
const [firstLine] = await once(log, 'line');
const { url } = JSON.parse(firstLine);

// The client knows nothing of Banister, and could be written in any language.
for (const content of QUESTIONS) {
  console.log(`User: ${content}`);
  const response = await fetch(`${url}/v1/chat/completions`, {
    method: 'POST',
    headers: { authorization: 'Bearer example', 'content-type': 'application/json' },
    body: JSON.stringify({ model: 'example', messages: [{ role: 'user', content }] }),
  });
  const { choices, error } = await response.json();
  console.log(`Status ${response.status}: ${error?.code ?? choices[0].message.content}`);
}

gateway.kill('SIGTERM');
