import { listGuards } from '@banister/core';
import {
  guardPolicyShape,
  type JsonSchema,
  optionsJsonSchema,
  registrationOf,
  suggest,
} from '@banister/core/internal';
import { registerProviders } from '@banister/providers';
import type { CommonOptions } from '../options.js';
import { type Output, printJson, printLines, table } from '../terminal.js';

function typeOf(schema: JsonSchema): string {
  const choices = schema.enum ?? (schema.const === undefined ? undefined : [schema.const]);
  if (choices) return choices.length > 4 ? 'name' : choices.join('|');
  if (schema.anyOf) return [...new Set(schema.anyOf.map(typeOf))].join('|');
  return schema.type === 'array' ? 'list' : String(schema.type ?? 'any');
}

function optionRows({ properties = {}, required = [] }: JsonSchema, common: boolean): string[] {
  const rows = Object.entries(properties as Record<string, JsonSchema>)
    .filter(([name]) => Object.hasOwn(guardPolicyShape, name) === common)
    .map(([name, schema]) => {
      const choices = schema.enum ?? (schema.items as JsonSchema | undefined)?.enum;
      const notes = [
        schema.description,
        choices && choices.length > 4 && `One of ${choices.join(', ')}`,
        required.includes(name) && 'Required',
        schema.default !== undefined && `Default ${JSON.stringify(schema.default)}`,
      ];
      return [name, typeOf(schema), notes.filter(Boolean).join('. ')];
    });
  return table(rows);
}

export function list(only: string | undefined, { json }: CommonOptions, stdout: Output): void {
  registerProviders();
  if (only !== undefined && !registrationOf(only)) {
    throw new Error(`${JSON.stringify(only)} is not a known guard. ${suggest(only, listGuards())}`);
  }
  const guards = (only === undefined ? listGuards() : [only]).map((name) => ({
    name,
    description: registrationOf(name)?.description,
    options: optionsJsonSchema(name),
  }));
  if (json) {
    printJson(stdout, guards);
    return;
  }
  if (only === undefined) {
    const lines = table(guards.map(({ name, description = '' }) => [name, description]));
    printLines(stdout, ...lines.map((line) => line.trimStart()), '');
  }
  for (const { name, description, options } of guards) {
    printLines(stdout, `${name}: ${description}`, ...optionRows(options, false), '');
  }
  printLines(stdout, 'Every guard also takes:', ...optionRows(optionsJsonSchema(''), true));
}
