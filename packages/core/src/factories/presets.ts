import { type DataFlowOptions, dataFlow } from '../guards/data-flow/index.js';
import { promptInjection } from '../guards/injection/index.js';
import { piiRedactor } from '../guards/pii/index.js';
import { promptLeak } from '../guards/prompt-leak/index.js';
import { secrets } from '../guards/secrets/index.js';
import { LOCAL_HOSTS, outboundSecrets } from '../guards/secrets/outbound.js';
import { DEFAULT_STAGES, type Stages } from './plain-default.js';

export const PRESETS = ['chat', 'agent', 'coding'] as const;
export type Preset = (typeof PRESETS)[number];

/** Files that a repository's owners write for coding agents. A dependency's copies are not theirs. */
const INSTRUCTION_FILES = [
  ...[
    'AGENTS.md',
    'AGENT.md',
    'AGENTS.*.md',
    'CLAUDE.md',
    'CLAUDE.local.md',
    'GEMINI.md',
    'SKILL.md',
  ],
  ...['CONVENTIONS.md', '.cursorrules', '.windsurfrules', '.clinerules', '.clinerules/*'],
  ...['.cursor/rules/*', '.windsurf/rules/*', '.claude/*.md'],
  ...['.github/copilot-instructions.md', '.github/instructions/*', '.github/prompts/*'],
  ...['!node_modules/*', '!vendor/*', '!third_party/*', '!site-packages/*'],
];

const replyRedactor = () => piiRedactor({ keepFrom: ['system', 'user'] });

function chat(): Stages {
  const leak = promptLeak();
  return {
    ...DEFAULT_STAGES,
    // The leak check goes first, since a redaction would break a repeated passage in two.
    output: () => [leak, secrets(), replyRedactor()],
    tool: () => [...DEFAULT_STAGES.tool(), leak],
  };
}

function agent(options?: DataFlowOptions): Stages {
  const flow = dataFlow(options);
  return {
    ...DEFAULT_STAGES,
    // Links go first, while they are still as the model wrote them.
    output: () => [flow, ...DEFAULT_STAGES.output()],
    tool: () => [...DEFAULT_STAGES.tool(), flow],
    toolResult: () => [promptInjection({ onFail: 'fix' }), secrets()],
  };
}

function coding(options?: DataFlowOptions): Stages {
  const trustedValues = [...LOCAL_HOSTS, ...(options?.trustedValues ?? [])];
  const flow = dataFlow({ followLinks: true, localWork: true, ...options, trustedValues });
  return {
    input: () => [promptInjection(), secrets({ reversible: true })],
    output: () => [flow, secrets(), replyRedactor()],
    tool: () => [outboundSecrets(), flow],
    toolResult: () => [
      promptInjection({ onFail: 'fix', exceptFiles: INSTRUCTION_FILES }),
      secrets({ reversible: true }),
    ],
  };
}

/** For each stage, a function that makes its guards. */
export function stagesOf(preset: Preset | undefined, options?: DataFlowOptions): Stages {
  return preset === undefined ? DEFAULT_STAGES : { chat, agent, coding }[preset](options);
}
