import { toDotPath } from 'zod/v4/core';

export type Place = readonly PropertyKey[];

/** A mistake in a policy. It never repeats a value, which may have come from the environment. */
export class ConfigError extends Error {
  override readonly name = 'ConfigError';
  /** The keys and indexes that lead to the mistake. */
  readonly path: Place;
  readonly problem: string;

  constructor(path: Place, problem: string, source = 'policy') {
    super([source, toDotPath(path), problem].filter(Boolean).join(': '));
    this.path = path;
    this.problem = problem;
  }
}
