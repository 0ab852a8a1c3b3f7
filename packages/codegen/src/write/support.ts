/** Small functions that an output declares if it needs them, each given the name that it is to have. */
export const SUPPORT = {
  exact: (
    name: string,
  ) => `/** Types optional keys without \`undefined\`, as \`exactOptionalPropertyTypes\` asks. It changes nothing at run time. */
function ${name}<S extends k.Schema>(schema: S) {
  type Exact<T> = { [K in keyof T]: Exclude<T[K], undefined> };
  return schema as unknown as k.Chain<Exact<k.Infer<S>>, Exact<k.InferInput<S>>> & Omit<S, keyof k.Chain>;
}`,
  otherKeys: (name: string) => `function ${name}<T>(object: object, known: readonly string[]): { [key: string]: T } {
  return Object.fromEntries(Object.entries(object).filter(([key]) => !known.includes(key)));
}`,
  mapValues: (
    name: string,
  ) => `function ${name}<T, U>(record: { readonly [key: string]: T }, convert: (value: T) => U): { [key: string]: U } {
  return Object.fromEntries(Object.entries(record).map(([key, value]) => [key, convert(value)]));
}`,
  hasKey: (name: string) => `function ${name}(value: unknown, key: string, tags?: readonly unknown[]): boolean {
  if (typeof value !== 'object' || value === null || !(key in value)) return false;
  return !tags || tags.includes((value as { [key: string]: unknown })[key]);
}`,
  isInstance: (name: string) => `function ${name}(value: unknown, type: { readonly prototype: object }): boolean {
  return Object.prototype.isPrototypeOf.call(type.prototype, value as object);
}`,
  unknownSubclass: (name: string) => `function ${name}(base: string): never {
  throw new TypeError(\`This subclass of \${base} has no schema: mark it with @schema and generate again\`);
}`,
};
