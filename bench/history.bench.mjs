// What a conversation costs when a host sends it again, as every host does on every turn.
import { Exchange } from '../dist/core/adapter/index.js';
import {
  defaultPipeline,
  piiRedactor,
  promptInjection,
  secrets,
  spotlight,
} from '../dist/core/index.js';
import { measureFresh, printTable } from './measure.mjs';
import { chat, prose, rowsAsJson } from './texts.mjs';

const RESULTS = 100;
const ROWS_IN_5_KB = 40;

/** A question, and then a call and its result for each step. */
function historyAsJson(resultFor, steps, seed) {
  const messages = [{ role: 'user', parts: [{ kind: 'text', value: prose(200, seed) }] }];
  for (let step = 0; step < steps; step++) {
    const call = { toolName: 'query', callId: `call_${step}` };
    const value = resultFor(seed * 1000 + step);
    messages.push(
      { role: 'assistant', parts: [{ kind: 'toolCall', ...call, value: { page: step } }] },
      { role: 'tool', parts: [{ kind: 'toolResult', ...call, value }] },
    );
  }
  return JSON.stringify(messages);
}

/** The work of checking a deep copy of a history. */
function checking(pipeline, json) {
  const history = JSON.parse(json);
  for (const { parts } of history) for (const part of parts) part.replace = () => {};
  return async () => {
    const refusal = await new Exchange({ pipeline }).checkConversation(history);
    if (refusal) throw new Error(`The benchmark's input was refused: ${refusal.reason}`);
  };
}

const asText = (seed) => rowsAsJson(ROWS_IN_5_KB, seed);
const asValue = (seed) => JSON.parse(asText(seed));
const withPii = (seed) => chat(5000, seed);
// Random words sometimes read like an injection. The top threshold keeps that from ending a check early.
const defaultAnd = (...guards) =>
  defaultPipeline({ toolResult: [promptInjection({ threshold: 1 }), secrets(), ...guards] });

const CASES = [
  ['default', defaultAnd(), 'JSON values', asValue],
  ['default', defaultAnd(), 'JSON text', asText],
  ['default', defaultAnd(), 'prose', (seed) => prose(5000, seed)],
  ['and spotlight', defaultAnd(spotlight()), 'JSON values', asValue],
  ['and piiRedactor', defaultAnd(piiRedactor()), 'prose with PII', withPii],
  ['and a vault', defaultAnd(piiRedactor({ reversible: true })), 'JSON values', asValue],
  ['and a vault', defaultAnd(piiRedactor({ reversible: true })), 'prose with PII', withPii],
];

const rows = [];
for (const [guards, pipeline, results, resultFor] of CASES) {
  const { first, again } = await measureFresh(
    {
      first: (seed) => checking(pipeline, historyAsJson(resultFor, RESULTS, seed)),
      again: (seed) => checking(pipeline, historyAsJson(resultFor, RESULTS + 1, seed)),
    },
    { rounds: 7, warmUps: 3 },
  );
  rows.push({ guards, results, 'first sight, ms': first, 'sent again ÷ first': again / first });
}
printTable('A history of 100 results of 5 KB, sent again with one more, in CPU time', rows);
