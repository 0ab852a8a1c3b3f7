/** An object read by key. */
export type Bag = Record<string | symbol, unknown>;

/** Any object but an array. */
export function isObject(value: unknown): value is Bag {
  return typeof value === 'object' && value !== null && !Array.isArray(value);
}

/** An object whose content is its keys: not a `Map`, a `Date` or the like. */
export function isDictionary(value: unknown): value is Bag {
  return (
    isObject(value) && (value.constructor === Object || Object.prototype.toString.call(value) === '[object Object]')
  );
}

/** An object from a literal, from `JSON.parse` or without a prototype, in any realm. */
export function isPlain(value: unknown): value is Bag {
  if (!isObject(value)) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** Whether every object inherits this name, so that it counts only as an own property. */
export function isInherited(key: string | symbol): boolean {
  return key in Object.prototype;
}

/** Whether the object has the key, by the rule for inherited names. */
export function hasProperty(object: object, key: string | symbol): boolean {
  return isInherited(key) ? Object.hasOwn(object, key) : key in object;
}

/** Reads a key, by the rule for inherited names. */
export function readProperty(object: Bag, key: string | symbol): unknown {
  return hasProperty(object, key) ? object[key] : undefined;
}

/** Writes an own property, even one named `__proto__`. */
export function writeProperty(object: Bag, key: string | symbol, value: unknown): void {
  if (isInherited(key))
    Object.defineProperty(object, key, { value, writable: true, enumerable: true, configurable: true });
  else object[key] = value;
}

/** A shallow copy to add keys to. Adding one to a bare spread takes ten times as long. */
export function openCopy(object: Bag): Bag {
  return { __proto__: Object.prototype, ...object };
}

/** An object's own enumerable keys, symbols included. */
export function ownKeys(object: object): (string | symbol)[] {
  const symbols = Object.getOwnPropertySymbols(object);
  const keys = Object.keys(object);
  return symbols.length
    ? [...keys, ...symbols.filter((key) => Object.prototype.propertyIsEnumerable.call(object, key))]
    : keys;
}
