function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      current[column] = Math.min(
        (previous[column] as number) + 1,
        (current[column - 1] as number) + 1,
        (previous[column - 1] as number) + (a[row - 1] === b[column - 1] ? 0 : 1),
      );
    }
    previous = current;
  }
  return previous[b.length] as number;
}

const simplify = (name: string) => name.slice(0, 64).toLowerCase().replace(/[-_ ]/g, '');

/** A sentence that offers the valid name nearest to a mistyped one, or lists them all. */
export function suggest(mistyped: string, valid: readonly string[]): string {
  const wanted = simplify(mistyped);
  let best: string | undefined;
  let bestDistance = Math.max(2, wanted.length / 3) + 0.1;
  for (const name of valid) {
    const candidate = simplify(name);
    const shorter = Math.min(wanted.length, candidate.length);
    const contains = shorter > 2 && (candidate.includes(wanted) || wanted.includes(candidate));
    const distance = Math.min(editDistance(wanted, candidate), contains ? 2 : Infinity);
    if (distance < bestDistance) [best, bestDistance] = [name, distance];
  }
  return best === undefined ? `Expected one of: ${valid.join(', ')}.` : `Did you mean "${best}"?`;
}
