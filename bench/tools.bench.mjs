// What guarding adds to one tool call with 2 KB of arguments.
import {
  createPipeline,
  defaultPipeline,
  piiRedactor,
  promptInjection,
  secrets,
} from '../dist/core/index.js';
import {
  guardMcpClient,
  guardTool,
  guardTools,
  toolPolicy,
  urlPolicy,
} from '../dist/tools/index.js';
import { measure, printTable } from './measure.mjs';
import { prose } from './texts.mjs';

const VARIANTS = 64;
const variants = (make) => Array.from({ length: VARIANTS }, (_, seed) => make(seed));
const ARGUMENTS = {
  'one text': variants((seed) => ({ subject: 'Report', body: prose(2000, seed) })),
  '40 rows': variants((seed) => ({
    rows: Array.from({ length: 40 }, (_, id) => ({ id, note: prose(32, seed * 40 + id) })),
  })),
};

const PIPELINES = {
  default: defaultPipeline(),
  'five guards': createPipeline({
    tool: [
      toolPolicy({ deny: ['delete_*'], untrusted: ['read_*'], sensitive: ['pay'] }),
      urlPolicy({ allowedHosts: ['example.org'] }),
      secrets(),
      piiRedactor(),
    ],
    toolResult: [promptInjection()],
  }),
};

const execute = async () => ({ content: [{ type: 'text', text: 'Saved.' }] });
const client = { listTools() {}, callTool: execute };
const rows = [];

for (const [guards, pipeline] of Object.entries(PIPELINES)) {
  const fn = guardTool('save', execute, { pipeline });
  const { save } = guardTools({ save: { execute } }, { pipeline });
  const mcp = guardMcpClient(client, { pipeline });
  for (const [shape, args] of Object.entries(ARGUMENTS)) {
    const at = (call) => args[call % VARIANTS];
    const { bare, engine, ...wrappers } = await measure(
      {
        bare: (call) => execute(at(call)),
        engine: (call) => pipeline.validateTool('save', at(call)),
        guardTool: (call) => fn(at(call)),
        guardTools: (call) => save.execute(at(call), { messages: [] }),
        guardMcpClient: (call) => mcp.callTool({ name: 'save', arguments: at(call) }),
      },
      { rounds: 7 },
    );
    for (const [wrapper, time] of Object.entries(wrappers)) {
      rows.push({
        guards,
        arguments: shape,
        wrapper,
        'µs added': time - bare,
        '× validateTool': time / engine,
      });
    }
  }
}

printTable('A guarded tool call with 2 KB of arguments', rows);
