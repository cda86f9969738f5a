export { guardAgent } from './guard-agent.js';
export type { GuardAgentOptions } from './options.js';
