// What a host implements to join the conformance suite. See README.md in this folder.
import type { Pipeline } from 'banister';
import type { ModelServer } from '../support/model-server.js';

/** What the suite needs of a loopback model. */
export type LoopbackModel = Omit<ModelServer, 'requests'> & { requests: { raw: string }[] };

/** A message of the conversation that the app sends, in no host's format. */
export type Message =
  | { role: 'system' | 'user'; text: string }
  | { role: 'assistant'; text?: string; calls?: { id: string; name: string; input: object }[] }
  | { role: 'tool'; id: string; name: string; result: string };

/** One turn of the app. */
export interface Turn {
  /** The loopback model. `url` ends in `/v1`, and `origin` does not. */
  server: { url: string; origin: string; apiKey: string };
  /** The adapter's options. `maxDenials` is given only to a host that has `asksAgain`. */
  options: { pipeline: Pipeline; maxDenials?: number };
  messages: Message[];
  /** The names of the app's tools. Each takes any object. */
  tools: string[];
  isStreamed: boolean;
  /** Offer the provider's own web search. Set only for a host that has `providerTools`. */
  hasWebSearch?: boolean;
  /** Continue a conversation that the provider holds. Set only for a host with `hiddenHistory`. */
  previousResponseId?: string;
}

/** What the app got. */
export interface Outcome {
  /** The answer, with a stream's chunks joined. It is not compared if the turn was refused. */
  text: string;
  /** The model's reasoning, joined. */
  reasoning?: string;
  /** The calls of the app's tools that ran or would run, in order, with decoded arguments. */
  calls: { name: string; input: unknown }[];
  /** The turn was refused, in whichever way the host does that: a reply, a status or an error. */
  isRefused: boolean;
  /** Every result, event and raw copy that the host gave the app. It is searched as JSON. */
  everything: unknown;
  /** Sends this turn's messages, the reply as the host keeps it, and a new user message. */
  followUp?(text: string): Promise<unknown>;
}

/**
 * - `asksAgain`: the adapter can call the model again, to reask or to go on after a denied call.
 * - `reasoning` and `citations`: the host shows these to the app on this API.
 * - `followUp`: outcomes have `followUp`.
 * - `providerTools`: the host offers the provider's web search. Chat completions never have it.
 * - `hiddenHistory`: the host can send `previous_response_id`, or Gemini's `cachedContent`.
 */
export type Capability =
  'asksAgain' | 'reasoning' | 'citations' | 'followUp' | 'providerTools' | 'hiddenHistory';

export interface Driver {
  name: string;
  /** The API in which the host talks to the loopback model. */
  api: 'chat' | 'responses' | 'messages' | 'gemini';
  /** Starts the loopback model, for an API that `startModelServer` does not speak. */
  startServer?(): Promise<LoopbackModel>;
  /** What the host cannot do, each with the reason. Everything else is expected of it. */
  lacks?: Partial<Record<Capability, string>>;
  /** Why the host cannot run here, as on a Node that is too old. Its cases are shown as skipped. */
  skip?: string | false;
  /** Runs one turn through the real host, and stops once a reply's calls have reached the app. */
  send(turn: Turn): Promise<Outcome>;
}
