import * as z from 'zod';
import type { Guard } from '../contract/guard.js';
import { guardOption, objectOption, parseOptions } from '../contract/options.js';
import { createPipeline } from './create-pipeline.js';

const argumentsSchema = z.object({
  schema: objectOption('superRefine', 'a zod string schema'),
  guards: z.array(guardOption, 'expected a list of guards'),
});

/**
 * A zod string field that runs guards, at the output stage, during `parseAsync`. A fix becomes the
 * field's value and a block becomes an issue. It still converts to JSON Schema as a string.
 *
 * @example
 * z.object({ id: z.string(), reply: guardedString(z.string(), [piiRedactor()]) });
 */
export function guardedString<Schema extends z.ZodType<string>>(
  schema: Schema,
  guards: readonly Guard[],
): Schema {
  parseOptions('guardedString', argumentsSchema, { schema, guards });
  const pipeline = createPipeline({ output: guards });
  return schema.check(async (payload) => {
    const verdict = await pipeline.validateOutput(payload.value as string);
    if (verdict.allowed) {
      payload.value = verdict.value as typeof payload.value;
      return;
    }
    const { reason, code, blockedBy } = verdict;
    // No `input`: with `reportInput` it would put the caught value into the error.
    payload.issues.push({
      code: 'custom',
      message: reason,
      params: { code, blockedBy },
      input: undefined,
    });
  });
}
