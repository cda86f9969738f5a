import { optionsObject, parseOptions } from '@banister/core/adapter';
import * as z from 'zod';
import { guardModelCall, type ModelRequest } from './agent/model-call.js';
import { guardToolCall, type ToolRequest } from './agent/tool-call.js';
import { requireCurrentCore } from './core-version.js';
import { type GuardModelOptions, guardModelShape } from './options.js';

export interface GuardAgentOptions extends Omit<GuardModelOptions, 'maxDenials'> {
  /** An agent's middleware must have distinct names. Default `'BanisterGuardrails'`. */
  readonly name?: string;
}

type Hook = <Request, Response>(
  request: Request,
  handler: (request: Request) => Response | Promise<Response>,
) => Promise<Response>;

/** Fits `AgentMiddleware`, which is not named so that the types load without `langchain`. */
export interface GuardAgentMiddleware {
  readonly name: string;
  readonly wrapModelCall: Hook;
  readonly wrapToolCall: Hook;
}

// An agent's own loop tells the model about a denied call, so there is no budget for that here.
const { maxDenials: _, ...agentShape } = guardModelShape;
const agentOptions = optionsObject({
  ...agentShape,
  name: z.string().min(1).default('BanisterGuardrails'),
});

/**
 * Guards an agent at all four stages. List it after middleware that changes the model or the
 * messages, and before middleware that selects or retries tools.
 *
 * @example
 * createAgent({ model, tools, middleware: [guardAgentMiddleware({ pipeline })] });
 */
export function guardAgentMiddleware(options?: GuardAgentOptions): GuardAgentMiddleware {
  requireCurrentCore('guardAgentMiddleware');
  const { name, ...settings } = parseOptions('guardAgentMiddleware', agentOptions, options);
  return {
    name,
    wrapModelCall: (request: ModelRequest, handler: (request: ModelRequest) => unknown) =>
      guardModelCall(request, handler, settings),
    wrapToolCall: (request: ToolRequest, handler: (request: ToolRequest) => unknown) =>
      guardToolCall(request, handler, settings),
  } as GuardAgentMiddleware;
}
