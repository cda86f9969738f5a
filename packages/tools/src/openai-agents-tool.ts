// The tools of the OpenAI Agents SDK, by structure alone.
import { GuardrailBlockedError } from '@banister/core';
import {
  contentLayout,
  type ExchangeOptions,
  isRecord,
  type Layout,
  listLayout,
  membersLayout,
  resultLayout,
  structural,
  ToolRun,
  toolNote,
} from '@banister/core/adapter';
import { withContext } from './options.js';
import { copyWith, facade } from './overlay.js';

interface RunContext {
  readonly context?: unknown;
}

interface CallDetails {
  readonly toolCall?: { readonly callId?: string };
  readonly signal?: AbortSignal;
}

interface FunctionTool {
  readonly type: 'function';
  readonly name: string;
  invoke(runContext: RunContext, input: string, details?: CallDetails): Promise<unknown>;
}

interface BuiltInTool {
  readonly type: 'shell' | 'apply_patch' | 'computer';
  readonly name: string;
  /** It is absent if the provider runs the commands. */
  readonly shell?: object;
  readonly editor?: object;
}

const TYPES: ReadonlySet<unknown> = new Set(['function', 'shell', 'apply_patch', 'computer']);

export const isAgentsTool = (tool: object): tool is FunctionTool | BuiltInTool =>
  isRecord(tool) &&
  TYPES.has(tool.type) &&
  typeof tool.name === 'string' &&
  !('execute' in tool) &&
  ['invoke', 'shell', 'editor', 'computer'].some((key) => tool[key] !== undefined);

const mediaLayout = membersLayout(structural('type', 'image', 'file', 'detail'));

/** A tool may answer with one block of text, an image or a file, or with a list of such blocks. */
const outputLayout: Layout = (output, swap) => {
  if (Array.isArray(output)) {
    const areBlocks = output.length > 0 && output.every(isBlock);
    return areBlocks ? listLayout(outputLayout)(output, swap) : swap(output);
  }
  if (!isBlock(output)) return resultLayout(output, swap);
  if (output.type !== 'text') return mediaLayout(output, swap);
  return (contentLayout([output], swap) as unknown[])[0];
};

const isBlock = (value: unknown): value is { type: string } =>
  isRecord(value) && ['text', 'image', 'file'].some((type) => value.type === type && type in value);

const shellLayout = membersLayout({ output: listLayout(membersLayout(structural('outcome'))) });
const patchLayout = membersLayout(structural('status'));

function guardFunctionTool(tool: FunctionTool, settings: ExchangeOptions): object {
  async function invoke(runContext: RunContext, input: string, details?: CallDetails) {
    const run = new ToolRun(tool.name, {
      ...withContext(settings, runContext?.context),
      callId: details?.toolCall?.callId,
      signal: details?.signal,
    });
    try {
      return await run.call(input, (args) => tool.invoke(runContext, args, details), outputLayout);
    } catch (error) {
      // A throw would end the run, so the note is given as the result.
      const refusal = GuardrailBlockedError.find(error);
      if (!refusal || run.isControlFlow(error)) throw error;
      return toolNote(refusal);
    }
  }
  return copyWith(tool, { invoke });
}

/** The SDK shows the model what a shell or an editor throws, and goes on. */
function guardMethods(
  name: string,
  target: object,
  methods: readonly string[],
  layout: Layout,
  settings: ExchangeOptions,
): object {
  const guarded =
    (method: string) =>
    (action: unknown, ...rest: unknown[]) =>
      new ToolRun(name, settings).call(
        action,
        (args) => Reflect.apply(Reflect.get(target, method), target, [args, ...rest]),
        layout,
      );
  return facade(target, Object.fromEntries(methods.map((method) => [method, guarded(method)])));
}

export function guardAgentsTool(
  tool: FunctionTool | BuiltInTool,
  settings: ExchangeOptions,
): object {
  if (tool.type === 'function') return guardFunctionTool(tool, settings);
  const { name, shell, editor } = tool;
  if (shell)
    return copyWith(tool, { shell: guardMethods(name, shell, ['run'], shellLayout, settings) });
  if (editor) {
    const methods = ['createFile', 'updateFile', 'deleteFile'];
    return copyWith(tool, { editor: guardMethods(name, editor, methods, patchLayout, settings) });
  }
  throw new TypeError(
    `guardTools: ${JSON.stringify(name)} is a computer tool, which cannot be guarded here. Give it to the agent beside the guarded tools`,
  );
}
