// What @banister/langchain shares with this package. It is no public API.
export { contentLayout, takeApart } from '@banister/core/adapter';
export { ToolRun, toolNote, valueOrThrowNote } from '@banister/core/internal';
export { answeredTools, messageWith, outputLayout, scopeOfState } from './langchain/messages.js';
export { isLangChainTool, withGuardedResult } from './langchain/tool.js';
export { guardToolShape, withCallOptions } from './options.js';
export { copyWith } from './overlay.js';
