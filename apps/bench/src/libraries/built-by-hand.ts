import type { Library } from './library.js';

type Bag = Record<string | symbol, unknown>;

/** It gives the output, or throws. */
interface Schema {
  readonly parse: (input: unknown) => unknown;
}

function refuse(): never {
  throw new Error('Invalid');
}

const parseNumber = (input: unknown): unknown => (Number.isFinite(input) ? input : refuse());
const parseString = (input: unknown): unknown => (typeof input === 'string' ? input : refuse());
const parseBoolean = (input: unknown): unknown => (typeof input === 'boolean' ? input : refuse());
const number = (): Schema => ({ parse: parseNumber });
const string = (): Schema => ({ parse: parseString });
const boolean = (): Schema => ({ parse: parseBoolean });

function object(shape: Record<string, Schema>): Schema {
  const fields = [...Object.keys(shape), ...Object.getOwnPropertySymbols(shape)].map((key) => {
    const property = Object.getOwnPropertyDescriptor(shape, key)!;
    const later: Schema | undefined = property.get && { parse: (input) => shape[key as string]!.parse(input) };
    return { key, schema: later ?? (property.value as Schema), inherited: key in Object.prototype };
  });
  return {
    parse(input) {
      if (typeof input !== 'object' || input === null || Array.isArray(input)) refuse();
      const output: Bag = {};
      for (const { key, schema, inherited } of fields)
        output[key] = schema.parse(inherited && !Object.hasOwn(input, key) ? undefined : (input as Bag)[key]);
      return output;
    },
  };
}

function unwritten(): never {
  throw new Error('not written');
}

/** The least builder that, like Kit, takes getters and symbols in a shape and minds inherited names: a yardstick. */
export const builtByHand: Library<Schema> = {
  schemas: {
    flat: () =>
      object({ id: number(), name: string(), role: string(), score: number(), active: boolean(), admin: boolean() }),
    nested: () =>
      object({
        width: number(),
        offset: number(),
        title: string(),
        visible: boolean(),
        owner: object({ name: string(), level: number(), online: boolean() }),
      }),
    order: unwritten,
    formats: unwritten,
    events: unwritten,
    tree: unwritten,
  },
  is: unwritten,
  parse: ({ parse }) => parse,
};
