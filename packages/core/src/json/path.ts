export const ROOT_PATH = '$';

/** Stands in a path for a key that is, or might be, a caught value. */
export const HIDDEN_STEP = '[*]';

const IDENTIFIER = /^[A-Za-z_$][\w$]*$/;
const PLAIN_NAME = /^[\p{L}\p{M}\d_$ -]{1,32}$/u;

/** One step of a path. Paths reach events and logs, so only keys that read as names are shown. */
export function pathStep(key: string): string {
  if (!PLAIN_NAME.test(key) || /(?:\d\D*){4}/.test(key)) return HIDDEN_STEP;
  return IDENTIFIER.test(key) ? `.${key}` : `["${key}"]`;
}

/** Two keys may be redacted to the same text; the later one gets a number, so nothing is lost. */
export function keyNamer(taken: Iterable<string> = []): (wanted: string) => string {
  const copies = new Map(Array.from(taken, (key) => [key, 1]));
  return (wanted) => {
    let name = wanted;
    while (copies.has(name)) {
      const copy = (copies.get(wanted) as number) + 1;
      copies.set(wanted, copy);
      name = `${wanted} (${copy})`;
    }
    copies.set(name, 1);
    return name;
  };
}
