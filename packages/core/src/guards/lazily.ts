/** Puts off building something until it is first needed, so that importing costs nothing. */
export function lazily<Value>(build: () => Value): () => Value {
  let value: Value | undefined;
  return () => {
    value ??= build();
    return value;
  };
}
