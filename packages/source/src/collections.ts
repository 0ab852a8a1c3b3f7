/** Adds an own property, also one named `__proto__`, as `JSON.parse` does. */
export function setKey(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (target as Record<string, unknown>)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}

/** The same items without the room that `push` sets aside, which is two thirds of a short array's memory. */
export function trimmed<T>(items: T[]): T[] {
  return items.length > 0 && items.length < 16 ? items.slice() : items;
}
