import type { Refusal } from '../contract/errors.js';
import type { Stage } from '../contract/guard.js';
import { createVault } from '../contract/vault.js';
import type { CheckRequest } from './check.js';
import { checkContextOf, type Engine, engineOf } from './engine.js';
import { toResult } from './report.js';
import { checkOne } from './stage.js';
import type { GuardEvent, GuardResult, Pipeline } from './types.js';

export interface Inspection {
  /** The guarded text, unless it was refused. */
  readonly text: string | undefined;
  readonly refusal: Refusal | undefined;
  readonly results: GuardResult[];
  /** The results that were not a pass, without any of the text. */
  readonly findings: GuardEvent[];
}

/** Checks one text as a conversation of its own, for tools. No policy makes it throw. */
export async function inspect(
  pipeline: Pipeline,
  stage: Stage,
  request: CheckRequest & { value: string },
): Promise<Inspection> {
  const engine = engineOf(pipeline) as Engine;
  const findings: GuardEvent[] = [];
  const vault = engine.usesVault ? createVault() : undefined;
  const check = await checkOne(engine, stage, request, {
    ...checkContextOf({ vault, scope: { toolsRead: new Set() } }),
    findings,
  });
  const { refusal, log } = check;
  const text = refusal ? undefined : (check.value as string);
  return { text, refusal, results: Array.from(log, toResult), findings };
}

export const guardsAt = (pipeline: Pipeline, stage: Stage): string[] =>
  (engineOf(pipeline) as Engine).stages[stage].map(({ name }) => name);
