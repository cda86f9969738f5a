import type { Refusal } from '@banister/core';
import { exchangeShape, nameOption, optionsObject } from '@banister/core/internal';
import type { GuardToolOptions } from '@banister/tools';
import { guardToolShape } from '@banister/tools/internal';

export interface GuardModelOptions extends GuardToolOptions {
  /** What the user is told in place of a blocked answer. */
  readonly refusal?: string | ((refusal: Refusal) => string);
  /** Whether a block is answered with the refusal, or throws `GuardrailBlockedError`. */
  readonly onBlock?: 'refuse' | 'throw';
  /** Overrides the pipeline's `maxReasks`, but not a guard's own. */
  readonly maxReasks?: number;
}

export const guardModelShape = {
  ...guardToolShape,
  refusal: exchangeShape.refusal.describe('What the user is told in place of a blocked answer'),
  onBlock: nameOption(['refuse', 'throw']).optional().describe('What follows a block'),
  maxReasks: exchangeShape.maxReasks,
};

export const guardModelOptions = optionsObject(guardModelShape);
