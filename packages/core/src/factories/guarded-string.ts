import * as z from 'zod/mini';
import type { Guard, Metadata } from '../contract/guard.js';
import { guardOption, objectOption, optionsObject, parseOptions } from '../contract/options.js';
import { optional } from '../contract/schema.js';
import { isRecord } from '../support/values.js';
import { createPipeline } from './create-pipeline.js';

export interface GuardedStringOptions {
  /** Handed to every guard. */
  readonly metadata?: Metadata;
}

/** A string schema of zod 4 or zod 3. */
interface StringSchema {
  readonly _output: string;
}

interface Issue {
  code: 'custom';
  message: string;
  params: { code: string; blockedBy: string };
}

interface Zod3Schema {
  transform(
    work: (value: string, context: { addIssue(issue: Issue): void }) => Promise<string>,
  ): unknown;
}

const argumentsSchema = z.object({
  schema: objectOption('superRefine', 'a zod string schema'),
  guards: z.array(guardOption, 'expected a list of guards'),
  options: optional(
    optionsObject({
      metadata: optional(z.custom<Metadata>(isRecord, 'expected an object')),
    }),
  ),
});

/**
 * A zod string field that runs guards, at the output stage, during `parseAsync`. A fix becomes the
 * field's value and a block becomes an issue. It still converts to JSON Schema as a string. With
 * zod 3 the result is a transform, so put string checks such as `max` on the schema that you pass.
 *
 * @example
 * z.object({ id: z.string(), reply: guardedString(z.string(), [piiRedactor()]) });
 */
export function guardedString<Schema extends StringSchema>(
  schema: Schema,
  guards: readonly Guard[],
  options?: GuardedStringOptions,
): Schema {
  parseOptions('guardedString', argumentsSchema, { schema, guards, options });
  const pipeline = createPipeline({ output: guards });

  async function guard(value: string, addIssue: (issue: Issue) => void): Promise<string> {
    const verdict = await pipeline.validateOutput(value, options);
    if (verdict.allowed) return verdict.value;
    const { reason, code, blockedBy } = verdict;
    addIssue({ code: 'custom', message: reason, params: { code, blockedBy } });
    return value;
  }

  if (!('_zod' in schema)) {
    const legacy = schema as Schema & Zod3Schema;
    return legacy.transform((value, { addIssue }) => guard(value, addIssue)) as Schema;
  }
  const guarded = (schema as unknown as z.ZodMiniType<string>).check(async (payload) => {
    // The issue has no `input`: with `reportInput` that would put the caught value into the error.
    payload.value = await guard(payload.value, (issue) =>
      payload.issues.push({ ...issue, input: undefined }),
    );
  });
  return guarded as unknown as Schema;
}
