// A loopback model for one test file, and an agent that talks to it.
import { Agent } from '@openai/agents';
import { afterAll, beforeEach } from 'vitest';
import { startModelServer } from '../support/model-server.js';
import { modelFor } from './host.js';

export const server = await startModelServer();
beforeEach(() => server.reset());
afterAll(() => server.close());

export const agentWith = (config = {}) =>
  new Agent({ name: 'Desk', model: modelFor('responses', server), ...config });

/** A reply with one tool call. */
export const calling = (name, input = {}) => ({ toolCalls: [{ name, input }] });
