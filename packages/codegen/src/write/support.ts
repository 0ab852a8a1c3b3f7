/** Small functions that an output declares if it needs them, each given the name that it is to have. */
export const SUPPORT = {
  exact: (
    name: string,
  ) => `/** Types optional keys without \`undefined\`, as \`exactOptionalPropertyTypes\` asks. It changes nothing at run time. */
function ${name}<S extends k.Schema>(schema: S) {
  type Exact<T> = { [K in keyof T]: Exclude<T[K], undefined> };
  return schema as unknown as k.Chain<Exact<k.Infer<S>>, Exact<k.InferInput<S>>> & Omit<S, keyof k.Chain>;
}`,
  objectCodec: (name: string) => `/** A codec between validated data and an object with other keys. */
function ${name}<S extends k.Schema, T>(
  data: S,
  { decode, encode }: { decode: (data: k.Infer<S>) => T; encode: (value: T) => object },
): k.Chain<T, k.InferInput<S>> {
  const object = k.custom<T>((value) => Object(value) === value, 'Expected object');
  return k.codec(data, object, { decode, encode: encode as never });
}`,
  classCodec: (
    name: string,
  ) => `/** A codec between validated data and an instance. A constructor that throws has refused the data. */
function ${name}<S extends k.Schema, T>(
  data: S,
  of: { name: string; type: () => Function; decode: (data: k.Infer<S>) => T; encode: (value: T) => object },
): k.Chain<T, k.InferInput<S>> {
  const object = k.custom<T>((value) => Object(value) === value, \`Expected \${of.name}\`);
  return k.codec(data, object, {
    decode(valid, ctx) {
      try {
        return of.decode(valid);
      } catch {
        return ctx.addIssue(\`Not a valid \${of.name}\`) as never;
      }
    },
    encode: (value, ctx) =>
      ((value as unknown) instanceof of.type() ? of.encode(value) : ctx.addIssue(\`Expected \${of.name}\`)) as never,
  });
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
