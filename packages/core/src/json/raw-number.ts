/** A JSON number that a JavaScript number would not write back the same, such as a 64-bit id. */
export class RawNumber {
  readonly source: string;

  constructor(source: string) {
    this.source = source;
  }
}

/** A JSON number as a JavaScript number, if that writes back the same. */
export function numberFrom(source: string): number | RawNumber {
  const number = Number(source);
  return String(number) === source ? number : new RawNumber(source);
}
