import fc from 'fast-check';
/** A copy of a value from a schema, so that a test may change it. Instances of classes are shared. */
export function copyOf(value: unknown): unknown {
  if (value instanceof Date) return new Date(value);
  if (Array.isArray(value)) return value.map(copyOf);
  const plain = typeof value === 'object' && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return plain ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, copyOf(part)])) : value;
}

/** A copy of one of these values. */
export function listed(values: readonly unknown[]): fc.Arbitrary<unknown> {
  return fc.nat(values.length - 1).map((index) => copyOf(values[index]));
}
