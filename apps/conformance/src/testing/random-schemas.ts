import { instance } from '@kit/class';
import { cached, coerce, defineCheck, type AnySchema, type Context } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged, union, variant } from '@kit/variant';
import { anyValue, PRIMITIVES, Random, snapshot, TEXTS } from '@kit/testing';

/** A schema, and a way to make values that mostly match it. */
export interface Sample<S = k.Chain> {
  schema: S;
  value: (random: Random) => unknown;
}

const PATTERNS: [RegExp, ...string[]][] = [
  [/^[a-z]+$/, 'abc', 'a'],
  [/^\d{3}-\d{2,4}$/, '123-45', '123-4567'],
  [/^[A-Z]{2}\d?(?:-x)?$/i, 'ab', 'AB1-x'],
  [/^a*a$/, 'a', 'aaa'],
  [/^(?:a|b){2}$/, 'ab'],
  [/^a|b$/, 'ax', 'xb'],
  [/^\w+$/m, 'a\nb'],
  [/b/g, 'abc', 'b'],
  [/a/y, 'ab'],
  [/^.$/su, '😀', '\n'],
  [/^[^"\\]{1,3}$/, 'é', '`$'],
  [/^(["`])\$\{\1\/$/, '"${"/', '`${`/'],
  [/^\p{L}{2}$/u, 'éa'],
  [/(?<!a)b{2}(?=c)/, 'bbc'],
];

const FORMATS = Object.entries({
  email: 'ada@example.com',
  url: 'https://example.com/a',
  uuid: '123e4567-e89b-42d3-a456-426614174000',
  ipv4: '10.0.0.1',
  hexColor: '#fa0',
  base64: 'YWI=',
  e164: '+14155550100',
  isoDate: '2024-02-29',
  isoDateTime: '2024-02-29T10:00:00Z',
  digits: '12',
  lowercase: 'é',
}) as ['digits', string][];

const FILES = [new Blob(['a'], { type: 'text/plain' }), new Blob(['ab']), new File([], 'a', { type: 'text/csv' })];

const sample = <S>(schema: S, ...values: unknown[]): Sample<S> => ({ schema, value: (random) => random.pick(values) });

/**
 * Makes random schemas of every kind. The same seed gives the same schema; with `waits`, its transforms and foreign
 * schemas answer with promises.
 */
export class SchemaMaker {
  /** Each call of a callback, with its arguments. */
  readonly calls: string[] = [];
  private readonly random: Random;
  private callbacks = 0;
  private waits: boolean;

  constructor(seed: number, waits: boolean) {
    this.random = new Random(seed);
    this.waits = waits;
  }

  any(depth: number): Sample {
    const made = depth <= 0 || this.random.oneIn(5) ? this.leaf() : this.composite(depth - 1);
    return this.random.oneIn(3) ? this.modified(made) : made;
  }

  private message() {
    const text = this.random.pick(TEXTS);
    return this.random.pick([undefined, undefined, text, { message: `{name} ${text}`, code: text }]);
  }

  private logged<T>(answer: (value: unknown, ctx: Context) => T) {
    const id = this.callbacks++;
    return (value: unknown, ctx: Context): T => {
      this.calls.push(`${id}(${snapshot(value)}) in ${snapshot(ctx.parent)}`);
      return answer(value, ctx);
    };
  }

  /** A test that a quarter of all values fail. */
  private judge() {
    const salt = this.random.below(4);
    return (value: unknown) => (snapshot(value).length + salt) % 4 !== 0;
  }

  private foreign(): Sample {
    const passes = this.judge();
    const delay = this.random.below(3);
    const answer = (value: unknown) => (passes(value) ? { value } : { issues: [{ message: 'no', path: ['x'] }] });
    const later = async (value: unknown) => {
      for (let turn = 0; turn < delay * 4; turn++) await undefined;
      return answer(value);
    };
    const schema: AnySchema = { '~standard': { version: 1, vendor: 'other', validate: this.waits ? later : answer } };
    return { schema: k.unknown().pipe(schema), value: anyValue };
  }

  private leaf(): Sample {
    const { random } = this;
    const message = this.message();
    const [pattern, ...matches] = random.pick(PATTERNS);
    const [format, formatted] = random.pick(FORMATS);
    const choices = random.list(1, 12, () => random.pick(PRIMITIVES));
    const text = random.pick(TEXTS);
    return random.pick<() => Sample>([
      () => sample(k.string(message), ...TEXTS),
      () => sample(k.string().min(2, message).max(3), 'ab', '😀😀', 'abc', '😀'),
      () => sample(k.string().regex(pattern, message), ...matches),
      () => sample(k.string()[format](message).max(40), formatted),
      () => sample(k.string().startsWith(text, message).notOneOf(['a']), text),
      () => sample(k.string().oneOf([text, 'b'], message), text, 'b'),
      () => sample(k.string().trim().toUpperCase().nonEmpty(message), ' a ', 'B'),
      () => sample(k.string().toInt(message).positive(), '1', '20'),
      () => sample(k.string().fromJson(message), '{"a":1}', 'null'),
      () => sample(k.number(message), 0, -0, 1.5),
      () => sample(k.number().gt(-1, message).max(2).multipleOf(0.5), 0, 1.5, 2),
      () => sample(k.integer().min(-0).lt(Infinity), 0, 7),
      () => sample(k.anyNumber(), NaN, -Infinity, 1),
      () => sample(k.bigint().min(1n, message), 1n, 5n),
      () => sample(k.boolean(message), true, false),
      () => sample(k.boolean().isTrue(message), true),
      () => sample(k.date().min(new Date(0), message), new Date(0), new Date(5)),
      () => sample(k.instanceOf(Map, message), new Map()),
      () => sample(k.null(message), null),
      () => sample(k.undefined(message), undefined),
      () => sample(k.never(message), 1),
      () => sample(k.void(message), undefined),
      () => sample(k.json(message), { a: [1, null] }, 'a', [[]]),
      () => sample(k.file(message).max(1).mime('text/*', message), ...FILES),
      () =>
        sample(
          k.templateLiteral([k.integer(), text, k.enum(['a', '.']).optional()], message),
          `1${text}`,
          `-20${text}.`,
        ),
      () => sample(k.templateLiteral([k.string().min(2), '-', k.integer().max(5)]), 'a-b-1', 'a-1', 'ab-7'),
      () => sample(k.coerce.string(message).max(3), 'a', 12, true),
      () => sample(k.coerce[random.pick(['number', 'integer', 'bigint'] as const)](message), '1', 2, ' '),
      () => sample(k.coerce.boolean(message).optional(), 'no', true, ''),
      () => sample(k.coerce.date(message).nullable(), '2024-02-29', 5, ''),
      () => sample(k.literal(text, message), text),
      () => sample(k.literal(choices[0]), choices[0]),
      () => sample(k.enum(choices, message), ...choices),
      () => ({ schema: k.unknown(), value: anyValue }),
      () => ({ schema: k.custom(this.logged(this.judge()), message), value: anyValue }),
      () => this.foreign(),
      () => this.foreign(),
      () => this.foreign(),
    ])();
  }

  private modified({ schema, value }: Sample): Sample {
    const { random } = this;
    const or = (other: unknown) => (values: Random) => (values.oneIn(3) ? other : value(values));
    const stand = anyValue(random) as object;
    const message = this.message();
    const transform = this.waits ? schema.transformAsync.bind(schema) : schema.transform.bind(schema);
    const passes = this.judge();
    const report = (given: unknown, ctx: Context) => {
      for (const key of passes(given) ? [] : ['a', 0]) ctx.addIssue({ message: '`${', path: [key] });
      return given;
    };
    const risky = (given: unknown) => JSON.parse(passes(given) ? '[]' : '');
    const check = defineCheck<unknown>({ code: 'own', message: '{name}"', test: passes });
    return random.pick<() => Sample>([
      () => ({ schema: schema.optional(), value: or(undefined) }),
      () => ({ schema: schema.optional(), value: or(undefined) }),
      () => ({ schema: schema.nullable(), value: or(null) }),
      () => ({ schema: schema.nullish(), value: or(null) }),
      () => ({ schema: schema.default(stand), value: or(undefined) }),
      () => ({ schema: schema.default(() => [this.calls.push('default') > 0], { onNull: true }), value: or(null) }),
      () => ({ schema: schema.exactOptional(), value: or(undefined) }),
      () => ({ schema: schema.prefault(value(random)), value: or(undefined) }),
      () => ({ schema: schema.readonly(), value }),
      () => ({ schema: schema.refine(this.logged(passes), { abort: true }).check(check()), value }),
      () => ({
        schema: k.codec(schema, k.array(k.unknown()), {
          decode: this.logged((given) => [given]),
          encode: ([given]) => given,
        }),
        value,
      }),
      () => ({ schema: schema.fallback(stand), value }),
      () => ({ schema: schema.message(message ?? 'no').describe('"'), value }),
      () => ({ schema: schema.refine(this.logged(passes), message).check(check()), value }),
      () => ({ schema: transform(this.logged((given) => [given])), value }),
      () => ({ schema: transform(this.logged(() => undefined)), value }),
      () => ({ schema: transform(this.logged(report)), value }),
      () => ({ schema: schema.attempt(this.logged(risky), message), value }),
      () => ({
        schema: k.preprocess(
          this.logged((given) => given ?? stand),
          schema,
        ),
        value,
      }),
      () => ({ schema: k.lazy(() => schema), value }),
      () => ({ schema: k.lazy(() => coerce(schema)), value }),
    ])();
  }

  private object(depth: number, tags: [string, Sample][] = []): Sample {
    const { random } = this;
    const own = random.oneIn(25)
      ? random.list(30, 120, (index): [string, Sample] => [`key${index}`, this.plain()])
      : random.list(0, 4, (): [string, Sample] => [random.pick(TEXTS), this.any(depth)]);
    const fields = [...new Map([...own, ...tags])];
    const shape = Object.fromEntries(fields.map(([key, { schema }]) => [key, schema]));
    for (const [key, { schema }] of fields)
      if (random.oneIn(12)) Object.defineProperty(shape, key, { get: () => schema });
    const base = k.object(shape, this.message());
    const rest = this.any(0);
    const policy = random.below(6);
    let schema = [base.strict(this.message()), base.loose(), base.loose(rest.schema)][policy] ?? base;
    if (random.oneIn(12) && !tags.length) schema = schema.partial() as never;
    if (random.oneIn(8)) schema = schema.minKeys(1).maxKeys(3);
    if (random.oneIn(6) && fields.length) {
      const [key] = random.pick(fields);
      const test = this.logged(this.judge());
      const read = (given: object) => Object.getOwnPropertyDescriptor(given, key)?.value;
      schema = schema.refine((given, ctx) => test(read(given), ctx), { on: [key], path: [key] });
    }
    const value = (values: Random) => {
      const extra: [string, Sample][] = policy > 0 && values.oneIn(3) ? [[values.pick(TEXTS), rest]] : [];
      const entries = [...extra, ...fields].map(([key, field]) => [key, field.value(values)]);
      return Object.fromEntries(entries.filter(([, part]) => part !== undefined || values.oneIn(2)));
    };
    return { schema, value };
  }

  /** A field that always matches, so that a wide object can be valid. */
  private plain(): Sample {
    return this.random.pick<Sample>([
      sample(k.string().min(1), 'a'),
      sample(k.integer().optional(), 1, undefined),
      sample(k.array(k.boolean()).default([]), [true], undefined),
    ]);
  }

  private union(branches: Sample[]): Sample {
    const join = this.random.pick([k.oneOf, k.anyOf, k.union, k.union]);
    const schemas = branches.map(({ schema }) => schema);
    return { schema: join(schemas, this.message()), value: (values) => values.pick(branches).value(values) };
  }

  private tagged(depth: number): Sample {
    const { random } = this;
    const key = random.pick(TEXTS);
    const wide = random.oneIn(6);
    const branch = (index: number) => {
      const tag = wide ? (TEXTS[index] ?? index) : random.pick(PRIMITIVES);
      const field = random.oneIn(6) ? sample(k.literal(tag).optional(), tag, undefined) : sample(k.literal(tag), tag);
      const second = random.oneIn(2);
      const nested: [string, Sample][] = random.oneIn(2) ? [['sub', sample(k.literal(second), second)]] : [];
      return this.object(wide ? 0 : depth, [[key, field], ...nested]);
    };
    return this.union(wide ? random.list(30, 45, branch) : random.list(2, 5, branch));
  }

  private recursive(depth: number): Sample {
    const leaf = this.any(depth - 1);
    const key = this.random.pick(TEXTS);
    const self: k.Chain = k.lazy(() => schema);
    const node = k.object({ [key]: k.array(self) });
    const wider = this.random.oneIn(2) ? [node.extend({ extra: k.string() })] : [];
    const schema = k.union([...wider, node, leaf.schema]);
    const grow = (values: Random, levels: number): unknown =>
      levels ? { [key]: values.list(0, 2, () => grow(values, levels - 1)) } : leaf.value(values);
    return { schema, value: (values) => grow(values, values.below(4)) };
  }

  private and(left: Sample, right: Sample): Sample {
    const value = (values: Random) => {
      const [a, b] = [left.value(values), right.value(values)];
      return [a, b].every((side) => snapshot(side).startsWith('{')) ? { ...(a as object), ...(b as object) } : a;
    };
    return { schema: left.schema.and(right.schema), value };
  }

  private around(depth: number): Sample {
    const { waits } = this;
    this.waits = false;
    const { schema, value } = this.any(depth);
    this.waits = waits;
    return { schema: schema.around((input, next) => ({ inner: next(input) })), value };
  }

  private collection(item: Sample): Sample {
    const { random } = this;
    const items = (values: Random) => values.list(0, 3, () => item.value(values));
    const key = random.pick([k.string(), k.string().min(1), k.string().trim(), k.enum(TEXTS.slice(0, 30))]);
    const entries = (values: Random) => items(values).map((part) => [values.pick(TEXTS), part] as const);
    return random.pick<() => Sample>([
      () => ({ schema: k.array(item.schema), value: items }),
      () => ({ schema: k.array(item.schema, this.message()).min(1).max(2), value: items }),
      () => ({ schema: k.array(item.schema).unique().excludes('a'), value: items }),
      () => ({ schema: k.set(item.schema, this.message()).max(2), value: (values) => new Set(items(values)) }),
      () => ({ schema: k.map(key, item.schema).min(1), value: (values) => new Map(entries(values)) }),
      () => ({ schema: k.record(key, item.schema), value: (values) => Object.fromEntries(entries(values)) }),
      () => ({
        schema: k.record(random.pick([k.integer().max(1), k.enum([0, 'a', 2])]), item.schema, this.message()),
        value: (values) => Object.fromEntries(items(values).entries()),
      }),
      () => ({ schema: k.record(key, item.schema).maxKeys(2), value: (values) => Object.fromEntries(entries(values)) }),
    ])();
  }

  private tuple(depth: number): Sample {
    const items = this.random.list(0, 3, () => this.any(depth));
    const rest = this.random.oneIn(3) ? [this.any(depth)] : [];
    const schema = k.tuple(
      items.map((item) => item.schema),
      this.message(),
    );
    return {
      schema: rest[0] ? schema.rest(rest[0].schema) : schema,
      value: (values) => [...items, ...rest, ...rest].map((item) => item.value(values)),
    };
  }

  /** The kinds that only the other flavours spell. */
  private spelled(depth: number): Sample {
    const [a, b] = [this.any(depth), this.any(depth)];
    const either = (values: Random) => values.pick([a, b]).value(values);
    const holding = (values: Random) => ({ t: values.pick(['a', 'b']), x: either(values) });
    const passes = this.logged(this.judge());
    const stage = new (class extends r.Rule<unknown> {
      apply(ctx: r.RuleContext<unknown>) {
        if (passes(ctx.value, ctx)) ctx.setValue([ctx.value]);
        else ctx.stop();
      }
    })();
    const { schema, value } = this.random.pick<() => Sample<AnySchema>>([
      () => sample(s.isString().and(s.hasLength(1, 3)).and(s.contains('a')).message('"'), 'a', 'ba'),
      () => sample(s.isNotEmpty().and(s.length(s.isLt(3))), 'a', [1], { a: 1 }, new Set([1])),
      () => sample(s.defaultTo('1').and(s.toInt()).and(s.isGte(1)), undefined, '2', 3),
      () =>
        sample(r.object({ a: r.any() }, [r.hasKeys(['a', 'b']), r.having(s.hasKey('a'), [r.minLength(1)])]), {
          a: 1,
          b: 1,
        }),
      () => ({ schema: r.withRules(a.schema, [stage, r.minLength(1), r.nullable()]), value: a.value }),
      () => ({
        schema: s.shape({ x: s.when(s.shape({ t: s.isEq('a') }), { then: a.schema, otherwise: b.schema }) }),
        value: holding,
      }),
      () => ({ schema: r.object({ x: r.any() }, [r.conditionalField('x', () => a.schema)]), value: holding }),
      () => ({
        schema: tagged('t', {
          a: k.object({ x: a.schema }),
          b: k
            .unknown()
            .pipe(k.object({ x: b.schema }))
            .transform((x) => x),
        }),
        value: holding,
      }),
      () => ({ schema: union([variant({ name: '`', guard: passes, schema: a.schema }), b.schema]), value: either }),
      () => ({
        schema: instance(Object).field('"', (holder) => (holder as { x: unknown }).x, a.schema),
        value: holding,
      }),
    ])();
    return { schema: k.union([schema]), value };
  }

  private composite(depth: number): Sample {
    const objects = () => (this.random.oneIn(3) ? this.tagged(depth - 1) : this.object(depth));
    return this.random.pick<() => Sample>([
      () => this.object(depth),
      () => this.object(depth),
      () => this.object(depth),
      () => this.collection(this.any(depth)),
      () => this.collection(this.any(depth)),
      () => this.collection(this.any(depth)),
      () => this.tuple(depth),
      () => this.spelled(depth),
      () => this.spelled(depth),
      () => this.union(this.random.list(1, 4, () => this.any(depth))),
      () => this.union(this.random.list(2, 3, () => this.object(depth))),
      () => this.tagged(depth - 1),
      () => this.recursive(depth),
      () => this.and(objects(), objects()),
      () => this.and(this.any(depth), this.any(0)),
      () => this.around(depth),
      () => ({ schema: k.not(this.any(depth).schema, this.message()), value: anyValue }),
      () => sample(k.unknown().pipe(cached(k.string().min(2).trim(), { max: 2 })), ...TEXTS),
    ])();
  }
}
