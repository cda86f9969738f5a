import * as z from 'zod/mini';
import { withDefault } from '../../contract/schema.js';

function compiles(pattern: RegExp | string): boolean {
  try {
    new RegExp(pattern);
    return true;
  } catch {
    return false;
  }
}

export const stringOrRegExp = z.union([z.string().check(z.minLength(1)), z.instanceof(RegExp)], {
  error: 'expected a RegExp or a string that is not empty',
});

/** A user's own regular expressions by label. A policy file gives them as strings. */
export const patternsOption = withDefault(
  z.record(
    z.string().check(z.minLength(1)),
    stringOrRegExp.check(z.refine(compiles, 'not a valid regular expression')),
    {
      error: ({ code }) =>
        code === 'invalid_type'
          ? 'expected patterns by label, such as { TICKET: /T-\\d+/ }'
          : undefined,
    },
  ),
  {},
  'More regular expressions to find, by label',
);
