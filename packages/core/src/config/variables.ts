import { type AnySchema, safeParse } from '../contract/schema.js';
import { isRecord } from '../support/values.js';
import { ConfigError, type Place } from './error.js';

export type Environment = Readonly<Record<string, string | undefined>>;

const VARIABLE = /\$(\$?)\{([A-Za-z_]\w*)(?::-([^}]*))?\}/g;
export const ONE_VARIABLE = new RegExp(`^${VARIABLE.source}$`);

const MAX_DEPTH = 32;

/** Copies a policy's plain data with its strings edited. Schemas and patterns stay as they are. */
function mapStrings(
  value: unknown,
  place: Place,
  edit: (text: string, place: Place) => unknown,
): unknown {
  if (typeof value === 'string') return edit(value, place);
  if (place.length > MAX_DEPTH) throw new ConfigError(place.slice(0, 3), 'it is nested too deeply');
  if (Array.isArray(value)) {
    return value.map((item, index) => mapStrings(item, [...place, index], edit));
  }
  if (!isRecord(value) || Object.getPrototypeOf(value) !== Object.prototype) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [key, mapStrings(item, [...place, key], edit)]),
  );
}

function expand(text: string, place: Place, env: Environment): string {
  return text.replace(VARIABLE, (whole, escaped: string, name: string, fallback?: string) => {
    if (escaped) return whole.slice(1);
    // An empty key or address is as much a mistake as a missing one.
    const value = (Object.hasOwn(env, name) && env[name]) || fallback;
    if (value === undefined) {
      throw new ConfigError(place, `the environment variable ${name} is not set`);
    }
    return value;
  });
}

function asScalar(text: string): unknown {
  if (text === 'true' || text === 'false') return text === 'true';
  return /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
}

/**
 * Expands `${VAR}` and `${VAR:-default}`; `$${VAR}` stays literal. A variable that is a whole value
 * becomes a number or a boolean where `schema` refuses it as a string.
 */
export function withVariables(
  options: unknown,
  place: Place,
  env: Environment,
  schema?: AnySchema,
): unknown {
  const expanded = mapStrings(options, place, (text, at) => expand(text, at, env));
  const issues = schema && safeParse(schema, expanded).error?.issues;
  if (!issues) return expanded;
  const refused = new Set(issues.map(({ path }) => JSON.stringify([...place, ...path])));
  return mapStrings(options, place, (text, at) => {
    const value = expand(text, at, env);
    return ONE_VARIABLE.test(text) && refused.has(JSON.stringify(at)) ? asScalar(value) : value;
  });
}
