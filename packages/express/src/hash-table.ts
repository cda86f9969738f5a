/**
 * Express changes the prototype of each request and response. From then on, V8 builds a new hidden
 * class for every property that is added to one, and its caches miss on every property that is read.
 * Deleting a property turns the object into a hash table, which avoids both.
 */
export function turnIntoHashTable<T extends object>(object: T, ownKey: keyof T): void {
  if (!Object.hasOwn(object, ownKey)) return;
  const value = object[ownKey];
  if (Reflect.deleteProperty(object, ownKey)) object[ownKey] = value;
}
