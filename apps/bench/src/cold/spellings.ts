/** How a library's users write each part of a schema, as source text. The library is imported as `s`. */
export interface Spelling {
  readonly module: string;
  readonly integer: string;
  enum(values: string): string;
  optional(schema: string): string;
  nullable(schema: string): string;
  and(left: string, right: string): string;
  tagged(key: string, branches: string): string;
  /** What is done to a whole schema before its first use. */
  prepare?(schema: string): string;
  /** Whether `value` passes, by the call that gives an output or issues. */
  passes(schema: string): string;
}

const chained = {
  enum: (values) => `s.enum(${values})`,
  optional: (schema) => `${schema}.optional()`,
  nullable: (schema) => `${schema}.nullable()`,
  and: (left, right) => `${left}.and(${right})`,
} satisfies Partial<Spelling>;

const zod = {
  ...chained,
  module: 'zod',
  integer: 's.int()',
  tagged: (key, branches) => `s.discriminatedUnion('${key}', ${branches})`,
  passes: (schema) => `${schema}.safeParse(value).success`,
} satisfies Spelling;

export const SPELLINGS = {
  kit: {
    ...chained,
    module: '@kit/fluent',
    integer: 's.integer()',
    tagged: (_, branches) => `s.union(${branches})`,
    passes: (schema) => `${schema}.validate(value).ok`,
  },
  valibot: {
    module: 'valibot',
    integer: 's.pipe(s.number(), s.integer())',
    enum: (values) => `s.picklist(${values})`,
    optional: (schema) => `s.optional(${schema})`,
    nullable: (schema) => `s.nullable(${schema})`,
    and: (left, right) => `s.intersect([${left}, ${right}])`,
    tagged: (key, branches) => `s.variant('${key}', ${branches})`,
    passes: (schema) => `s.safeParse(${schema}, value).success`,
  },
  zod,
  'z.compile': { ...zod, prepare: (schema) => `s.compile(${schema})` },
} satisfies Record<string, Spelling>;
