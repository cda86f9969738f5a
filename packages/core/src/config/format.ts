import * as z from 'zod/mini';
import { optionsObject, sharedPolicyShape } from '../contract/options.js';
import { optional } from '../contract/schema.js';
import { presetOption } from '../factories/default-pipeline.js';
import { limitsOption } from '../pipeline/engine.js';

const entry = z.looseObject(
  { guard: z.string('expected the name of a guard') },
  'expected { guard: <name>, ...options }',
);

// YAML reads a stage whose guards are all commented out as null.
const stage = (description: string) =>
  optional(z.nullable(z.array(entry, 'expected a list of guards')), description);

export const settingsSchema = z.object({
  preset: presetOption,
  ...sharedPolicyShape,
  limits: limitsOption,
});

/** Version 1 of the policy format. Every later release must read it. */
export const policySchema = optionsObject({
  $schema: optional(z.string()),
  version: optional(z.literal([1, '1'], 'this release reads version 1')),
  input: stage('Guards for what goes to the model'),
  output: stage('Guards for what the model writes'),
  tool: stage('Guards for tool calls'),
  toolResult: stage('Guards for what tools return'),
  ...settingsSchema.shape,
});
