import type { AddressInfo } from 'node:net';
import { parseArgs } from 'node:util';
import { chooseModel } from '../support/choose-model.js';
import { scriptedModel } from '../support/scripted-model.js';
import { printable } from '../support/terminal.js';
import { createApp } from './app.js';
import { carelessAssistant } from './assistant.js';

const USAGE = 'Usage: npm run playground -- [--port 3000] [--model openai/<id> | anthropic/<id>]';

function fail(error: unknown): void {
  console.error(`${printable(error instanceof Error ? error.message : String(error))}\n${USAGE}`);
  process.exitCode = 1;
}

try {
  const { values } = parseArgs({
    options: {
      model: { type: 'string' },
      port: { type: 'string', default: process.env.PORT ?? '3000' },
    },
  });
  const scripted = scriptedModel(carelessAssistant, { chunkDelayMs: 35 });
  const { model, notice } = chooseModel(values.model, scripted);
  const server = createApp(model).listen(Number(values.port), '127.0.0.1', (error) => {
    if (error) return fail(error);
    const { port } = server.address() as AddressInfo;
    console.log(`${printable(notice)}\nPlayground: http://127.0.0.1:${port}`);
  });
} catch (error) {
  fail(error);
}
