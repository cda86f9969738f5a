import type { GuardInput } from '../../contract/guard.js';

/** What a sibling field or a column header calls a JSON value. */
export const siblingLabelOf = (input: GuardInput): string | undefined =>
  (input as { label?: string }).label;

/** The words of a name such as `smtpHost`, `DB_PASSWORD` or `x-api-key`, joined by underscores. */
export function snakeCase(name: string): string {
  return name
    .replace(/[ ._-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, '_')
    .toLowerCase();
}
