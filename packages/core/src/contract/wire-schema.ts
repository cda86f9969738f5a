import * as z from 'zod';
import type { WireOutput } from './wire.js';

/** The JSON Schema of what `toWire` writes. The build ships it as `guard-output.schema.json`. */
export function wireJsonSchema(): z.core.JSONSchema.JSONSchema {
  const count = z.int().min(0);
  const category = z.object({
    name: z.string(),
    description: z.string().nullish(),
    triggered: z.boolean().nullish().describe('Whether the category was found'),
    score: z.number().nullish(),
    severity: z.int().nullish().describe("A level on the backend's own scale"),
  });
  const span = z.object({
    start: count.describe('The offset of the first character, in code points'),
    end: count.describe('The offset after the last character, in code points'),
    label: z.string().nullish(),
    score: z.number().nullish(),
    text: z.string().nullish().describe('The matched text, if the guard was told to include it'),
  });
  const usage = z.object({
    model_id: z.string().nullish(),
    latency_ms: z.number().min(0).nullish(),
    prompt_tokens: count.nullish(),
    completion_tokens: count.nullish(),
  });
  const output = z.object({
    valid: z.boolean().describe('True if nothing objectionable was found'),
    explanation: z.string().nullish().describe('What was found, for people to read'),
    score: z.number().min(0).max(1).nullish().describe('The risk'),
    categories: z.array(category).optional(),
    spans: z.array(span).nullish().describe('The matches in the text that the guard checked'),
    modified_text: z.string().nullish().describe('The repaired text, which may be empty'),
    action: z.string().nullish().describe("The backend's advice, which is not enforced"),
    extra: z.record(z.string(), z.unknown()).nullish().describe('Data specific to the guard'),
    raw: z.unknown().optional().describe("The backend's reply, which may quote the text"),
    usage: usage.nullish(),
  }) satisfies z.ZodType<WireOutput>;
  return { title: 'Banister guard output', ...z.toJSONSchema(output, { io: 'input' }) };
}
