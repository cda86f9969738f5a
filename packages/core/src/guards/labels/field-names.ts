/** The words of a name such as `smtpHost`, `DB_PASSWORD` or `x-api-key`, joined by underscores. */
export function snakeCase(name: string): string {
  return name
    .replace(/[ ._-]+|(?<=[a-z\d])(?=[A-Z])|(?<=[A-Z])(?=[A-Z][a-z]{2})/g, '_')
    .toLowerCase();
}
