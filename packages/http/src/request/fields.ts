import { isObject } from '../body/json.js';
import type { BodyParts } from '../protocols/shared/body-parts.js';

/** The names in `a.b`, `a[0].b` or a form's `a[b]`. Lists are stepped through, so indices drop out. */
export const stepsOf = (path: string): string[] =>
  path.split(/[.[\]]/).filter((step) => !/^\d*$/.test(step));

type Path = readonly string[];

/** What is left of each path after `key`. An empty path means that the key is named. */
function follow(paths: readonly Path[], key: string): Path[] {
  const steps = stepsOf(key);
  const agrees = (step: string, at: number) =>
    at >= steps.length || step === '*' || step === steps[at];
  return paths.filter((path) => path.every(agrees)).map((path) => path.slice(steps.length));
}

/** Adds the parts of a body that `fields` names. */
export function addNamedFields(json: unknown, fields: readonly string[], body: BodyParts): void {
  // A list of work rather than recursion, since the client chooses the depth.
  const work = [{ value: json, paths: fields.map(stepsOf) as Path[] }];
  for (const { value, paths } of work) {
    if (Array.isArray(value)) {
      // In a list, `items.*.note` and `items.note` say the same.
      const within = paths.map((path) =>
        path[0] === '*' && path.length > 1 ? path.slice(1) : path,
      );
      for (const item of value) work.push({ value: item, paths: within });
    } else if (isObject(value)) {
      for (const key of Object.keys(value)) {
        const rest = follow(paths, key);
        const isNamed = rest.some((path) => path.every((step) => step === '*'));
        // Text where an object was expected is not a way round the path.
        const endsEarly =
          rest.length > 0 && typeof value[key] === 'string' && stepsOf(key).length > 0;
        if (isNamed || endsEarly) body.addFields(value, [key]);
        else if (rest.length > 0) work.push({ value: value[key], paths: rest });
      }
    }
  }
}
