import { GuardrailBlockedError } from '@banister/core';
import { compact, isRecord, stringifyJson, valueOrThrow } from '@banister/core/adapter';
import { Listing } from './listing.js';
import type { GuardMcpOptions } from './options.js';
import { guardPrompt, guardSample, guardSamplesIn } from './prompts.js';
import { type ClearedRequest, errorResult, Traffic } from './traffic.js';

/** A JSON-RPC request, notification or response. */
export interface Message {
  readonly jsonrpc?: string;
  readonly id?: unknown;
  readonly method?: unknown;
  readonly params?: unknown;
  readonly result?: unknown;
  readonly error?: unknown;
}

/** What follows from one message. If both are absent, it is dropped. */
export interface Routing {
  /** Goes on to the other side. */
  readonly forward?: Message;
  /** Goes back to the sender. */
  readonly answer?: Message;
}

const SAMPLING = 'sampling/createMessage';
const INTERNAL_ERROR = -32603;
/** The notifications that a client must get as they are, to find what they refer to. */
const PROTOCOL_NOTICE =
  /^notifications\/(?:cancelled|resources\/updated|subscriptions\/acknowledged|\w+\/list_changed)$/;

/** The number 1 and the string "1" are different ids. */
const keyOf = (id: unknown) => stringifyJson(id);

function failure(id: unknown, error: unknown): Message {
  const { code, message, data } = isRecord(error)
    ? error
    : { message: error, code: undefined, data: undefined };
  const details = {
    code: typeof code === 'number' ? code : INTERNAL_ERROR,
    message: String(message),
  };
  return { jsonrpc: '2.0', id, error: { ...details, ...compact({ data }) } };
}

/** Since revision 2026-07-28, a request names its revision and every result must name its type. */
function inRevisionOf(params: unknown, result: unknown): unknown {
  const meta = isRecord(params) ? params._meta : undefined;
  const needsType = isRecord(meta) && 'io.modelcontextprotocol/protocolVersion' in meta;
  return needsType && isRecord(result) ? { resultType: 'complete', ...result } : result;
}

/** A receiver might read such a message as the kind that it was not checked as. */
const isAmbiguous = ({ method, result, error }: Message) =>
  [method, result, error].filter((member) => member !== undefined).length !== 1 ||
  (method !== undefined && typeof method !== 'string');

/** Guards the JSON-RPC messages of one connection between an MCP client and its server. */
export class Connection {
  readonly #options: GuardMcpOptions;
  readonly #listing: Listing;
  readonly #traffic: Traffic;
  /** The client's requests that the server has yet to answer. */
  readonly #open = new Map<string, ClearedRequest>();
  /** The server's requests for sampling that the client has yet to answer. */
  readonly #samplings = new Set<string>();

  constructor(options: GuardMcpOptions) {
    this.#options = options;
    this.#listing = new Listing(options);
    this.#traffic = new Traffic(options, this.#listing, true);
  }

  fromClient(message: Message): Promise<Routing> {
    return this.#route(message, async ({ id, method, params, result }) => {
      if (typeof method !== 'string') {
        const isSample = this.#samplings.delete(keyOf(id)) && result !== undefined;
        return {
          forward: isSample
            ? { ...message, result: await guardSample(result, this.#options) }
            : message,
        };
      }
      if (method === 'notifications/cancelled' && isRecord(params)) {
        this.#open.delete(keyOf(params.requestId));
      }
      // A lenient server might run a call that has no id, so that is not sent.
      if (id === undefined) return method === 'tools/call' ? {} : { forward: message };
      const checked = await this.#traffic.clear(
        method,
        await guardSamplesIn(params, this.#options),
      );
      if (checked.refusal) {
        return {
          answer: {
            jsonrpc: '2.0',
            id,
            result: inRevisionOf(params, errorResult(checked.refusal)),
          },
        };
      }
      this.#open.set(keyOf(id), checked.value);
      return { forward: withParams(message, checked.value.params) };
    });
  }

  fromServer(message: Message): Promise<Routing> {
    return this.#route(message, async ({ id, method, params }) => {
      if (typeof method !== 'string') return { forward: await this.#guardResponse(message) };
      if (params === undefined || PROTOCOL_NOTICE.test(method)) return { forward: message };
      if (method !== SAMPLING) {
        return {
          forward: withParams(
            message,
            valueOrThrow(await this.#listing.screenText(method, params)),
          ),
        };
      }
      const guarded = await guardPrompt(params, this.#options);
      this.#samplings.add(keyOf(id));
      return { forward: withParams(message, guarded) };
    });
  }

  /** Whoever waits for a message that cannot go on gets an error in its place. */
  async #route(message: Message, guard: (message: Message) => Promise<Routing>): Promise<Routing> {
    const { id, method } = message;
    try {
      if (isAmbiguous(message)) throw new Error('The message is not valid JSON-RPC');
      return await guard(message);
    } catch (error) {
      if (id !== undefined) {
        return method === undefined
          ? { forward: failure(id, error) }
          : { answer: failure(id, error) };
      }
      if (GuardrailBlockedError.isInstance(error)) return {};
      throw error;
    }
  }

  async #guardResponse(message: Message): Promise<Message | undefined> {
    const { id, result, error } = message;
    const request = this.#open.get(keyOf(id));
    this.#open.delete(keyOf(id));
    if (!request) {
      // An error without an id says that a request could not be read. Nobody waits for any other.
      if (id != null || error === undefined) return undefined;
      return { ...message, error: valueOrThrow(await this.#listing.screenText('error', error)) };
    }
    if (error === undefined) {
      return {
        ...message,
        result: inRevisionOf(request.params, await request.guardResult(result)),
      };
    }
    const { message: said, code, data } = failure(id, error).error as Record<string, unknown>;
    return failure(
      id,
      await request.guardError(Object.assign(new Error(String(said)), { code, data })),
    );
  }
}

const withParams = (message: Message, params: unknown): Message =>
  params === message.params ? message : { ...message, params };
