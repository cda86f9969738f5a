// What @banister/langchain shares with this package. It is no public API.
export { contentLayout } from './content.js';
export { answeredTools, messageWith, outputLayout, scopeOfState } from './langchain/messages.js';
export { isLangChainTool, withGuardedResult } from './langchain/tool.js';
export { guardToolShape, withCallOptions } from './options.js';
export { copyWith } from './overlay.js';
export { takeApart } from './pieces.js';
export { noteFor, ToolRun, valueOrThrow } from './tool-run.js';
