import * as z from 'zod/mini';
import { STAGES } from '../contract/guard.js';
import { guardPolicyShape } from '../contract/options.js';
import { policySchema } from './format.js';
import { listGuards, registrationOf } from './registry.js';
import { ONE_VARIABLE } from './variables.js';

export type JsonSchema = z.core.JSONSchema.JSONSchema;

const isSchema = (schema: unknown): schema is JsonSchema =>
  typeof schema === 'object' && schema !== null;

/** Functions and other things that only code can supply convert to a schema that says nothing. */
const isWritable = (schema: unknown) =>
  !isSchema(schema) ||
  Object.keys(schema).some((key) => key !== 'description' && key !== 'default');

/** The JSON Schema of what a file can say of `schema`. */
function writablePart(schema: z.core.$ZodType): JsonSchema {
  const { $schema: _, ...converted } = z.toJSONSchema(schema, {
    target: 'draft-7',
    io: 'input',
    unrepresentable: 'any',
  });
  return JSON.parse(JSON.stringify(converted), (key, value) => {
    if (key === 'properties' && isSchema(value)) {
      return Object.fromEntries(Object.entries(value).filter(([, one]) => isWritable(one)));
    }
    if (!isSchema(value) || !Array.isArray(value.anyOf)) return value;
    const { anyOf, ...rest } = value;
    const kept = anyOf.filter(isWritable);
    return kept.length > 1 ? { ...rest, anyOf: kept } : { ...kept[0], ...rest };
  });
}

/** The JSON Schema of a registered guard's options, the common ones included. */
export function optionsJsonSchema(name: string): JsonSchema {
  const options = registrationOf(name)?.options;
  const own = options ? writablePart(options) : {};
  const common = writablePart(z.object(guardPolicyShape));
  return { ...own, type: 'object', properties: { ...common.properties, ...own.properties } };
}

/** Lets `${VAR}` stand for a number, a boolean or one of a few names. */
function orVariables(properties: JsonSchema['properties'] = {}): JsonSchema['properties'] {
  const variable = { type: 'string', pattern: ONE_VARIABLE.source };
  return Object.fromEntries(
    Object.entries(properties).map(([key, schema]) => {
      if (!isSchema(schema) || schema.type === 'array' || schema.type === 'object')
        return [key, schema];
      const { description, ...rest } = schema;
      return [key, { description, anyOf: [rest, variable] }];
    }),
  );
}

/** The JSON Schema of a policy file, for editors, with every guard registered so far. */
export function policyJsonSchema(): JsonSchema {
  const names = listGuards();
  const guard = {
    type: 'object',
    required: ['guard'],
    properties: { guard: { enum: names } },
    allOf: names.map((name) => {
      const options = optionsJsonSchema(name);
      const named = { guard: { const: name, description: registrationOf(name)?.description } };
      return {
        if: { properties: named },
        // biome-ignore lint/suspicious/noThenProperty: the JSON Schema keyword
        then: { ...options, properties: { ...named, ...orVariables(options.properties) } },
      };
    }),
  };
  const stages = STAGES.map((stage) => [
    stage,
    {
      description: z.globalRegistry.get(policySchema.shape[stage])?.description,
      type: ['array', 'null'],
      items: { $ref: '#/definitions/guard' },
    },
  ]);
  const policy = writablePart(policySchema);
  return {
    $schema: 'http://json-schema.org/draft-07/schema#',
    title: 'Banister policy',
    ...policy,
    properties: { ...orVariables(policy.properties), ...Object.fromEntries(stages) },
    definitions: { guard },
  } as JsonSchema;
}
