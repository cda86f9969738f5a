import { isRecord, parseOptions } from '@banister/core/adapter';
import { guardTools } from '../guard-tools.js';
import { facade } from '../overlay.js';
import { originalMethod, screenOwnListings, sharedToolsOf } from './list-changed.js';
import { Listing } from './listing.js';
import { type GuardMcpOptions, guardMcpOptions } from './options.js';
import { Traffic } from './traffic.js';

/** A client of `@modelcontextprotocol/sdk` 1, `@modelcontextprotocol/client` 2 or `@ai-sdk/mcp`. */
export interface McpClientLike {
  listTools(...parameters: never[]): unknown;
}

interface McpRequest {
  readonly method: string;
  readonly params?: unknown;
}

/**
 * The client's methods that send one request each. They are guarded from outside: `callTool` copies
 * arguments into headers, may send a call twice, and holds the result to a schema that a redacted
 * one could fail.
 */
const REQUESTS = {
  callTool: 'tools/call',
  readResource: 'resources/read',
  listResources: 'resources/list',
  listResourceTemplates: 'resources/templates/list',
  listPrompts: 'prompts/list',
  getPrompt: 'prompts/get',
  experimental_listPrompts: 'prompts/list',
  experimental_getPrompt: 'prompts/get',
};

/** Parameters are forwarded as they come, since each client puts its options somewhere else. */
function invoke(target: object, name: string, ...parameters: unknown[]): unknown {
  return Reflect.apply(originalMethod(target, name), target, parameters);
}

function signalIn(parameters: unknown[]): AbortSignal | undefined {
  return parameters
    .filter(isRecord)
    .map(({ signal, options }) => (isRecord(options) ? options.signal : signal))
    .find((signal) => signal instanceof AbortSignal);
}

/** A guarded form of a method whose first parameter is the request's `params`. */
const guardedMethod =
  (
    target: object,
    name: string,
    method: string,
    traffic: Traffic,
    way: 'request' | 'stream' = 'request',
  ) =>
  (...all: unknown[]) =>
    traffic[way](
      method,
      all[0],
      (params) => invoke(target, name, params, ...all.slice(1)),
      signalIn(all),
    );

/** A guarded form of a method whose first parameter is a whole request. */
const guardedSender =
  (target: object, name: string, traffic: Traffic, way: 'request' | 'stream') =>
  (request: McpRequest, ...rest: unknown[]) => {
    const send = (params: unknown) =>
      invoke(target, name, params === request.params ? request : { ...request, params }, ...rest);
    return traffic[way](request.method, request.params, send, signalIn(rest));
  };

/** The members that version 1 has both on the client and under `experimental.tasks`. */
const taskMembers = (target: object, traffic: Traffic) => ({
  callToolStream: guardedMethod(target, 'callToolStream', 'tools/call', traffic, 'stream'),
  requestStream: guardedSender(target, 'requestStream', traffic, 'stream'),
  getTaskResult: guardedMethod(target, 'getTaskResult', 'tasks/result', traffic),
});

/**
 * Guards an MCP client's tool calls, results, resources and prompts, and screens the server's
 * descriptions and instructions. It gives a wrapper, so one connection can serve many
 * conversations, each through a wrapper of its own.
 *
 * @example
 * const guarded = guardMcpClient(client, { pin: 'mail.pins.json', scope: { toolsRead: new Set() } });
 * const { tools } = await guarded.listTools();
 */
export function guardMcpClient<Client extends McpClientLike>(
  client: Client,
  options?: GuardMcpOptions,
): Client {
  if (typeof client?.listTools !== 'function') {
    throw new TypeError('guardMcpClient: expected an MCP client');
  }
  const settings = parseOptions('guardMcpClient', guardMcpOptions, options);
  const { pin: _pin, repin: _repin, ...toolOptions } = settings;
  const listing = new Listing(settings, sharedToolsOf(client));
  const traffic = new Traffic(settings, listing);
  screenOwnListings(client, listing);

  const rawInstructions = () =>
    ('getInstructions' in client
      ? invoke(client, 'getInstructions')
      : Reflect.get(client, 'instructions')) as string | undefined;

  async function listTools(...all: unknown[]): Promise<unknown> {
    const page = await guardedMethod(client, 'listTools', 'tools/list', traffic)(...all);
    await listing.screenInstructions(rawInstructions());
    return page;
  }

  const requests = Object.entries(REQUESTS).map(([name, method]) => [
    name,
    guardedMethod(client, name, method, traffic),
  ]);

  return facade(client, {
    ...Object.fromEntries(requests),
    ...taskMembers(client, traffic),
    request: guardedSender(client, 'request', traffic, 'request'),
    listTools,
    getInstructions: () => listing.instructions(rawInstructions()),
    get instructions() {
      return listing.instructions(rawInstructions());
    },

    async connect(...all: unknown[]) {
      await invoke(client, 'connect', ...all);
      await listing.screenInstructions(rawInstructions());
    },

    get experimental() {
      const experimental = Reflect.get(client, 'experimental');
      if (!isRecord(experimental) || !isRecord(experimental.tasks)) return experimental;
      const { tasks } = experimental;
      return { ...experimental, tasks: facade(tasks, taskMembers(tasks, traffic)) };
    },

    // `@ai-sdk/mcp`: its tools are guarded in `execute`, where the conversation is at hand.
    async tools(...all: unknown[]) {
      const makeTools = Reflect.get(client, 'tools') as (...all: unknown[]) => Promise<object>;
      return guardTools(await makeTools.apply(facade(client, { listTools }), all), toolOptions);
    },
    toolsFromDefinitions: (...all: unknown[]) =>
      guardTools(invoke(client, 'toolsFromDefinitions', ...all) as object, toolOptions),
  });
}
