/** Adds an own property, also one named `__proto__`, as `JSON.parse` does. */
export function setKey(target: object, key: string | number, value: unknown): void {
  if (key !== '__proto__') (target as Record<string, unknown>)[key] = value;
  else Object.defineProperty(target, key, { value, enumerable: true, writable: true, configurable: true });
}
