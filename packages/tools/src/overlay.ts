/**
 * A view of `target` with some members replaced. Its other methods run on the view, so they use
 * the replacements too.
 */
export function overlay<T extends object>(target: T, members: object): T {
  return new Proxy(target, {
    get: (_, key) => Reflect.get(Object.hasOwn(members, key) ? members : target, key),
  });
}

/**
 * Like `overlay`, but other methods run on `target`, so nothing is guarded twice. A member that
 * `target` lacks stays absent.
 */
export function facade<T extends object>(target: T, members: object): T {
  return new Proxy(target, {
    get(_, key) {
      if (Object.hasOwn(members, key) && key in target) return Reflect.get(members, key);
      const member = Reflect.get(target, key);
      const isMethod =
        typeof member === 'function' && key !== 'constructor' && !Object.hasOwn(target, key);
      return isMethod ? member.bind(target) : member;
    },
    set: (_, key, value) => Reflect.set(target, key, value),
  });
}

/** A copy with the same class and hidden properties, and with `changes`. */
export function copyWith<T extends object>(source: T, changes: object): T {
  return Object.create(Object.getPrototypeOf(source), {
    ...Object.getOwnPropertyDescriptors(source),
    ...Object.getOwnPropertyDescriptors(changes),
  });
}
