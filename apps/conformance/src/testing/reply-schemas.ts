import * as k from '@kit/fluent';
import type { Random } from '@kit/testing';

/** A valid input, and the same as a model must write it: with `null` for each absent key. */
export type Pair = readonly [input: unknown, reply: unknown];

/** A schema of the kind that people ask a model for, and a way to make its values. */
export interface Ask {
  readonly schema: k.Chain;
  readonly pair: (random: Random) => Pair;
}

/** What a schema may hold. Without `optional`, an input and its reply are the same. */
export interface Parts {
  readonly optional: boolean;
}

function leaf(schema: k.Chain, ...values: unknown[]): Ask {
  return { schema, pair: (random) => random.pick(values.map((value): Pair => [value, value])) };
}

const LEAVES = [
  leaf(k.string().describe('Some text'), '', 'a'),
  leaf(k.string().trim().min(1).max(100), 'a', 'a b'),
  leaf(k.string().trim().toLowerCase().email().max(254), 'ada@example.com'),
  leaf(k.string().trim().email(), 'ada@example.com'),
  leaf(k.string().ip(), '10.0.0.1', '::1'),
  leaf(k.string().url(), 'https://example.com/a', 'dat://a'),
  leaf(k.string().uuid({ version: 4 }), '123e4567-e89b-42d3-a456-426614174000'),
  leaf(k.string().isoDateTime(), '2024-02-29T10:00:00Z'),
  leaf(k.string().isoDuration(), 'P1DT12H', 'PT0.5S'),
  leaf(k.string().startsWith('a').includes('b').endsWith('c'), 'abc'),
  leaf(k.string().lowercase(), 'é'),
  leaf(k.string().regex(/^a+$/i), 'aA'),
  leaf(k.string().creditCard(), '4242424242424242'),
  leaf(k.string().toInt().min(1), '1', '20'),
  leaf(
    k.string().refine((text) => text !== 'no', 'Not no'),
    'yes',
  ),
  leaf(
    k.string().transform((text) => text.length),
    'abc',
  ),
  leaf(
    k.preprocess((value) => value, k.integer()),
    1,
  ),
  leaf(k.templateLiteral([k.integer(), 'px']), '12px'),
  leaf(k.coerce.number().min(1), 1.5),
  leaf(k.number().gt(0).max(5).multipleOf(0.5), 0.5, 5),
  leaf(k.integer().min(0), 0, 7),
  leaf(k.boolean(), true, false),
  leaf(k.literal(true), true),
  leaf(k.enum(['a', 'b']), 'a', 'b'),
  leaf(k.enum([1, 2]), 1, 2),
  leaf(k.union([k.string().min(1), k.number()]), 'a', 1),
];

function withKey({ schema, pair }: Ask, { optional }: Parts, random: Random): Ask {
  const or = (other: Pair) => (values: Random) => (values.oneIn(2) ? other : pair(values));
  const absent = or([undefined, null]);
  return random.pick<Ask>([
    { schema, pair },
    { schema: schema.nullable(), pair: or([null, null]) },
    { schema: schema.describe('A key'), pair },
    ...(optional
      ? [
          { schema: schema.optional(), pair: absent },
          { schema: schema.default('usual'), pair: absent },
          { schema: schema.nullish(), pair: or([null, null]) },
        ]
      : []),
  ]);
}

function joined(asks: readonly Ask[], random: Random): Pair {
  const pairs = asks.map(({ pair }) => pair(random));
  return [0, 1].map((side) => Object.assign({}, ...pairs.map((each) => each[side])) as unknown) as never;
}

/** Makes random schemas that structured output can hold. The same seed gives the same schema. */
export class AskMaker {
  private readonly made: Ask[] = [];
  private serial = 0;

  constructor(
    private readonly random: Random,
    private readonly parts: Parts,
  ) {}

  /** An object whose keys start with the prefix. The branches of a union share theirs, with other schemas. */
  object(depth: number, prefix = 'k', tag?: [string, unknown]): Ask {
    const { random } = this;
    const fields = random.list(1, 3, (at): [string, Ask] => [
      prefix + at,
      withKey(this.any(depth), this.parts, random),
    ]);
    if (tag) fields.push([tag[0], leaf(k.literal(tag[1] as string), tag[1])]);
    const base = k.object(Object.fromEntries(fields.map(([key, { schema }]) => [key, schema])));
    const schema = random.pick<k.Chain>([
      base,
      base,
      base.strict(),
      base.refine(() => true),
      base.meta({ id: `Named${this.serial++}` }),
    ]);
    const pair = (values: Random): Pair => {
      const entries = fields.map(([key, field]) => [key, field.pair(values)] as const);
      const side = (at: number): unknown =>
        Object.fromEntries(entries.flatMap(([key, each]) => (each[at] === undefined ? [] : [[key, each[at]]])));
      return [side(0), side(1)];
    };
    return { schema, pair };
  }

  private tagged(depth: number): Ask {
    const tags = this.random.pick<unknown[]>([
      ['a', 'b', 'c'],
      [true, false],
      [1, 2],
    ]);
    const branches = tags.map((tag) => this.object(depth, 'k', ['tag', tag]));
    return {
      schema: k.union(branches.map(({ schema }) => schema)),
      pair: (values) => values.pick(branches).pair(values),
    };
  }

  private and(depth: number): Ask {
    const sides = [this.object(depth, 'own'), this.random.oneIn(2) ? this.tagged(depth) : this.object(depth)] as const;
    return { schema: sides[0].schema.and(sides[1].schema), pair: (values) => joined(sides, values) };
  }

  private array(depth: number): Ask {
    const { schema, pair } = this.any(depth);
    const least = this.random.below(3);
    return {
      schema: k.array(schema).min(least).max(5),
      pair: (values) => {
        const items = values.list(least, 3, () => pair(values));
        return [items.map(([input]) => input), items.map(([, reply]) => reply)];
      },
    };
  }

  private any(depth: number): Ask {
    const { random, made } = this;
    if (made.length && random.oneIn(8)) return random.pick(made);
    if (depth <= 0 || random.oneIn(3)) return random.pick(LEAVES);
    const ask = this[random.pick(['object', 'tagged', 'and', 'array'] as const)](depth - 1);
    made.push(ask);
    return ask;
  }
}
