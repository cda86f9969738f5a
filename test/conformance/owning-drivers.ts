import type { Driver } from './driver.js';
import { type Connect, httpDrivers } from './http-clients.js';

/**
 * Drivers for an adapter that owns the model call. It ends a refused response as `completed`, which
 * OpenAI Agents needs, so only the response's details say that it was refused.
 */
export const owningDrivers = (name: string, connect: Connect): Driver[] =>
  httpDrivers(name, connect).map((driver) => ({
    ...driver,
    async send(turn) {
      const outcome = await driver.send(turn);
      const isFiltered = /reason\W+content_filter/.test(JSON.stringify(outcome.everything));
      return { ...outcome, isRefused: outcome.isRefused || isFiltered };
    },
  }));
