import { isRecord, parseOptions } from '@banister/core/internal';
import { guardTools } from '../guard-tools.js';
import { type GuardToolOptions, guardToolOptions } from '../options.js';
import { facade } from '../overlay.js';
import { Listing } from './listing.js';
import { type CallParams, Traffic } from './traffic.js';

/** A client of `@modelcontextprotocol/sdk` 1, `@modelcontextprotocol/client` 2 or `@ai-sdk/mcp`. */
export interface McpClientLike {
  listTools(...parameters: never[]): unknown;
}

interface McpRequest {
  readonly method?: string;
  readonly params: CallParams;
}

/** Parameters are forwarded as they come, since each client puts its options somewhere else. */
function invoke(target: object, method: string, ...parameters: unknown[]): unknown {
  return Reflect.apply(Reflect.get(target, method), target, parameters);
}

function signalIn(parameters: unknown[]): AbortSignal | undefined {
  return parameters
    .filter(isRecord)
    .map(({ signal, options }) => (isRecord(options) ? options.signal : signal))
    .find((signal) => signal instanceof AbortSignal);
}

/** The members that version 1 has both on the client and under `experimental.tasks`. */
function taskMembers(target: object, traffic: Traffic) {
  return {
    callToolStream: (params: CallParams, ...rest: unknown[]) =>
      traffic.stream(
        params,
        (cleared) => invoke(target, 'callToolStream', cleared, ...rest),
        signalIn(rest),
      ),
    requestStream(request: McpRequest, ...rest: unknown[]) {
      const send = (params: CallParams) =>
        invoke(target, 'requestStream', { ...request, params }, ...rest);
      return request.method === 'tools/call'
        ? traffic.stream(request.params, send, signalIn(rest))
        : send(request.params);
    },
    getTaskResult: (...all: unknown[]) =>
      traffic.taskResult(() => invoke(target, 'getTaskResult', ...all), signalIn(all)),
  };
}

/**
 * Guards an MCP client's tool calls, results and resources, and screens the server's tool
 * descriptions and instructions. The client itself is not changed, so one connection can serve
 * many conversations, each through a wrapper of its own.
 *
 * @example
 * const guarded = guardMcpClient(client, { pipeline, scope: { toolsRead: new Set() } });
 * const { tools } = await guarded.listTools();
 */
export function guardMcpClient<Client extends McpClientLike>(
  client: Client,
  options?: GuardToolOptions,
): Client {
  if (typeof client?.listTools !== 'function') {
    throw new TypeError('guardMcpClient: expected an MCP client');
  }
  const settings = parseOptions('guardMcpClient', guardToolOptions, options);
  const listing = new Listing(settings);
  const traffic = new Traffic(settings, listing);

  const rawInstructions = () =>
    ('getInstructions' in client
      ? invoke(client, 'getInstructions')
      : Reflect.get(client, 'instructions')) as string | undefined;

  async function listTools(...all: unknown[]): Promise<unknown> {
    const page = await invoke(client, 'listTools', ...all);
    await listing.screenInstructions(rawInstructions());
    return listing.screenTools(page, signalIn(all));
  }

  return facade(client, {
    ...taskMembers(client, traffic),
    listTools,
    getInstructions: () => listing.instructions(rawInstructions()),
    get instructions() {
      return listing.instructions(rawInstructions());
    },

    async connect(...all: unknown[]) {
      await invoke(client, 'connect', ...all);
      await listing.screenInstructions(rawInstructions());
    },

    // Around `callTool` rather than inside it: it copies arguments into headers, may send a call
    // twice, and holds the result to a schema that a redacted one could fail.
    callTool: (params: CallParams, ...rest: unknown[]) =>
      traffic.call(
        params,
        (cleared) => invoke(client, 'callTool', cleared, ...rest),
        signalIn([params, ...rest]),
      ),

    readResource: (...all: unknown[]) =>
      traffic.resource(() => invoke(client, 'readResource', ...all), signalIn(all)),

    async request(request: McpRequest, ...rest: unknown[]) {
      const signal = signalIn(rest);
      const send = (params?: CallParams) =>
        invoke(client, 'request', params ? { ...request, params } : request, ...rest);
      if (request.method === 'tools/call') return traffic.call(request.params, send, signal);
      if (request.method === 'tools/list') return listing.screenTools(await send(), signal);
      if (request.method === 'tasks/result') return traffic.taskResult(send, signal);
      return request.method === 'resources/read' ? traffic.resource(send, signal) : send();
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
      return guardTools(await makeTools.apply(facade(client, { listTools }), all), settings);
    },
    toolsFromDefinitions: (...all: unknown[]) =>
      guardTools(invoke(client, 'toolsFromDefinitions', ...all) as object, settings),
  });
}
