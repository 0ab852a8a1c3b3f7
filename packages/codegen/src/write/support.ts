import type { Scope } from './scope.js';

/** A schema that takes any object, and calls it a `type`. */
export function objectTest(scope: Scope, type: string, message: string): string {
  const { flavour } = scope.surroundings;
  const test = '(value) => Object(value) === value';
  if (flavour !== 'class')
    return `${scope.use(flavour, flavour === 'sugar' ? 'validator' : 'custom')}<${type}>(${test}, ${flavour === 'rules' ? '[], ' : ''}${message})`;
  const field = `${scope.use(flavour, 'Field')}.unknown({ refine: ${test}, messages: { refine: ${message} } })`;
  return `(new (${scope.use(flavour, 'MapSchema')}.from(${field}))() as ${scope.schemaType([type])})`;
}

/** A codec from `data` to `object`. */
function codec(scope: Scope, functions: string): string {
  const { flavour } = scope.surroundings;
  if (flavour !== 'class') return `${scope.use(flavour, 'codec')}(data, object, ${functions})`;
  // The types of a field cannot be read while `S` and `T` are unknown, so it is given those of a plain codec.
  const plain = `(data: S, object: ${scope.schemaType(['T'])}, functions: ${scope.use('core', 'CodecFunctions', true)}<${inferred(scope).output}, T>) => never`;
  return `new (${scope.use(flavour, 'MapSchema')}.from((${scope.use(flavour, 'Field')}.codec as unknown as ${plain})(data, object, ${functions})))() as never`;
}

/** The types of a schema `S`. */
function inferred(scope: Scope): { bound: string; output: string; input: string } {
  return {
    bound: `S extends ${scope.kitType('Schema')}`,
    output: `${scope.kitType('Infer')}<S>`,
    input: `${scope.kitType('InferInput')}<S>`,
  };
}

/** Small functions that an output declares if it needs them, each given the name that it is to have. */
export const SUPPORT = {
  exact(name: string, scope: Scope): string {
    const { bound, output, input } = inferred(scope);
    const members = scope.surroundings.flavour === 'fluent' ? ` & Omit<S, keyof ${scope.use('fluent', 'Chain')}>` : '';
    return `/** Types optional keys without \`undefined\`, as \`exactOptionalPropertyTypes\` asks. It changes nothing at run time. */
function ${name}<${bound}>(schema: S) {
  type Exact<T> = { [K in keyof T]: Exclude<T[K], undefined> };
  return schema as unknown as ${scope.schemaType([`Exact<${output}>`, `Exact<${input}>`])}${members};
}`;
  },
  objectCodec(name: string, scope: Scope): string {
    const { bound, output, input } = inferred(scope);
    return `/** A codec between validated data and an object with other keys. */
function ${name}<${bound}, T>(
  data: S,
  { decode, encode }: { decode: (data: ${output}) => T; encode: (value: T) => object },
): ${scope.schemaType(['T', input])} {
  const object = ${objectTest(scope, 'T', "'Expected object'")};
  return ${codec(scope, '{ decode, encode: encode as never }')};
}`;
  },
  classCodec(name: string, scope: Scope): string {
    const { bound, output, input } = inferred(scope);
    const functions = `{
    decode(valid, ctx) {
      try {
        return of.decode(valid);
      } catch {
        return ctx.addIssue(\`Not a valid \${of.name}\`) as never;
      }
    },
    encode: (value, ctx) =>
      ((value as unknown) instanceof of.type() ? of.encode(value) : ctx.addIssue(\`Expected \${of.name}\`)) as never,
  }`;
    return `/** A codec between validated data and an instance. A constructor that throws has refused the data. */
function ${name}<${bound}, T>(
  data: S,
  of: { name: string; type: () => Function; decode: (data: ${output}) => T; encode: (value: T) => object },
): ${scope.schemaType(['T', input])} {
  const object = ${objectTest(scope, 'T', '`Expected ${of.name}`')};
  return ${codec(scope, functions)};
}`;
  },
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
