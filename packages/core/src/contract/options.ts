import * as z from 'zod/mini';
import { toDotPath } from 'zod/v4/core';
import { suggest } from '../support/nearest.js';
import { type Guard, type GuardOptions, ON_FAIL_NAMES, type OnFail } from './guard.js';
import { type AnySchema, optional, safeParse } from './schema.js';

/**
 * The schema of an option that is a function.
 *
 * @example
 * optionsObject({ onSkip: z.optional(functionOption<(reason: string) => void>()) });
 */
export function functionOption<F>(): z.ZodMiniType<F, F> {
  return z.custom<F>((value) => typeof value === 'function', 'expected a function');
}

/** An option that is an object with the given method, such as a pipeline or a tracer. */
export function objectOption<T>(method: string, description: string): z.ZodMiniType<T, T> {
  return z.custom<T>(
    (value) => typeof (value as Record<string, unknown> | null)?.[method] === 'function',
    `expected ${description}`,
  );
}

/**
 * The schema of an option that is one of a few names. The error for a mistake suggests the nearest
 * one.
 *
 * @example
 * optionsObject({ onBlock: z.optional(nameOption(['refuse', 'throw'])) });
 */
export function nameOption<const Names extends readonly [string, ...string[]]>(names: Names) {
  return z.enum(names, { error: ({ input }) => `unknown value. ${suggest(String(input), names)}` });
}

/**
 * The schema of an options object. It refuses an unknown key and suggests the nearest known one.
 *
 * @example
 * const schema = optionsObject({ pipeline: exchangeShape.pipeline, label: z.string() });
 */
export function optionsObject<Shape extends z.core.$ZodShape>(shape: Shape) {
  return z.strictObject(shape, {
    error: (issue) => {
      if (issue.code !== 'unrecognized_keys') return undefined;
      const [key = ''] = issue.keys;
      return `unknown option ${JSON.stringify(key)}. ${suggest(key, Object.keys(shape))}`;
    },
  });
}

const MODES = ['enforce', 'observe'] as const;
const MODE_HELP = 'With observe, it only reports';

export const sharedPolicyShape = {
  onError: optional(nameOption(['block', 'allow']), 'What follows when a guard breaks'),
  mode: optional(nameOption(MODES), MODE_HELP),
  timeoutMs: optional(
    z.union([z.number().check(z.positive()), z.custom<number>((value) => value === Infinity)], {
      error: 'expected a positive number of milliseconds',
    }),
    'How long one check may take',
  ),
  maxReasks: optional(z.int().check(z.minimum(0)), 'How often the model may be asked again'),
  includeMatchedText: optional(z.boolean(), 'Fill spans[].text in results'),
};

/** The common `mode` option, for a guard whose users may expect it to choose something else. */
export const modeWithHint = (hint: string) =>
  optional(z.enum(MODES, `expected enforce or observe. ${hint}`), MODE_HELP);

export const globsOption = (description: string) =>
  optional(z.array(z.string().check(z.minLength(1))), description);

export const guardPolicyShape = {
  name: optional(z.string().check(z.minLength(1)), 'The name shown in results and events'),
  onFail: optional(
    z.union([z.enum(ON_FAIL_NAMES), functionOption<Exclude<OnFail, string>>()], {
      error: ({ input }) => `unknown policy. ${suggest(String(input), ON_FAIL_NAMES)}`,
    }),
    'What follows a finding',
  ),
  stream: optional(nameOption(['buffer', 'sentence']), 'How a reply is held back'),
  onlyTools: globsOption('Check only these tools'),
  exceptTools: globsOption('Leave these tools alone'),
  exceptFiles: globsOption('Leave calls that name only these files alone, and their results'),
  rememberHistory: optional(z.boolean(), 'With false, no message is kept for this guard'),
  ...sharedPolicyShape,
};

/** The schema of a guard's options: its own, and those that every guard takes. */
export function guardOptions<Shape extends z.core.$ZodShape>(shape: Shape) {
  type Merged = Omit<typeof guardPolicyShape, keyof Shape> & Shape;
  return optionsObject({ ...guardPolicyShape, ...shape } as Merged);
}

/** Wrong options. `path` leads to the option, so that a policy file can name the place. */
export class OptionsError extends TypeError {
  readonly path: readonly PropertyKey[];
  readonly problem: string;
  /** The key under `path` that is not an option. */
  readonly unknownKey: string | undefined;

  constructor(owner: string, path: readonly PropertyKey[], problem: string, unknownKey?: string) {
    const place = path.length > 0 ? `option "${toDotPath(path)}": ` : '';
    super(`${owner}: ${place}${problem}`);
    this.path = path;
    this.problem = problem;
    this.unknownKey = unknownKey;
  }

  static from(owner: string, issues: readonly z.core.$ZodIssue[]): OptionsError {
    // A misspelt key also leaves a required one missing; the spelling is the useful message.
    const misspelt = issues.find((issue) => issue.code === 'unrecognized_keys');
    const { path = [], message = 'invalid options' } = misspelt ?? issues[0] ?? {};
    return new OptionsError(owner, path, message, misspelt?.keys[0]);
  }
}

/**
 * Parses a factory's options. The error names the option and never repeats its value.
 *
 * @example
 * const settings = parseOptions('myAdapter', optionsObject(exchangeShape), options);
 */
export function parseOptions<Schema extends AnySchema>(
  owner: string,
  schema: Schema,
  options: unknown,
): z.output<Schema> {
  const parsed = safeParse(schema, options === undefined ? {} : options);
  if (parsed.success) return parsed.data;
  throw OptionsError.from(owner, parsed.error.issues);
}

/** The name and policy fields of a guard: the user's options over the guard's defaults. */
export function policyOf(
  options: GuardOptions,
  defaults: GuardOptions & { name: string },
): Omit<Guard, 'validate'> {
  const keys = Object.keys(guardPolicyShape) as (keyof GuardOptions)[];
  const given = keys.filter((key) => options[key] !== undefined).map((key) => [key, options[key]]);
  return { ...defaults, ...Object.fromEntries(given) };
}

const guardSchema = z.object(
  {
    ...guardPolicyShape,
    name: z.string({ error: 'a guard needs a name' }).check(z.minLength(1)),
    validate: functionOption(),
    validateBatch: optional(functionOption()),
    validateCall: optional(functionOption()),
  },
  {
    error: ({ input }) =>
      typeof input === 'function'
        ? 'expected a guard but got a function. Call the factory, as in piiRedactor()'
        : 'expected a guard: { name, validate }',
  },
);

/** An option that is a guard. The guard itself is kept, so that its methods keep their `this`. */
export const guardOption: z.ZodMiniType<Guard, Guard> = z.custom<Guard>().check(
  z.superRefine((guard, context) => {
    for (const { path, message } of safeParse(guardSchema, guard).error?.issues ?? []) {
      context.addIssue({ code: 'custom', path, message });
    }
  }),
);
