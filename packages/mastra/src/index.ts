export { type GuardProcessor, guardProcessor } from './guard-processor.js';
export type { GuardProcessorOptions } from './options.js';
