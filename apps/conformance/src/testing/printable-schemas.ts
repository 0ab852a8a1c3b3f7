import * as checks from '@kit/checks';
import { Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import type { Random } from '@kit/testing';
import { tagged } from '@kit/variant';

// Random schemas that hold no callback. Their keys, descriptions and patterns would break source that took them as code.

const TEXTS = ['plain', "it's", 'a"b\\', '`${x}`', '*/ x /*', 'line\nbreak\u2028', '</script>'];
const KEYS = ['a', 'b', 'c-d', 'parse', 'constructor', 'default', ...TEXTS.slice(1, 4)];

const CHECKS = {
  string: [
    (t) => t.min(1),
    (t) => t.max(40),
    (t) => t.regex(/^[^/'`]*$/),
    (t) => t.regex(new RegExp('\\_?a|.', 'i')),
    (t, random) =>
      random.pick([
        t.email(),
        t.uuid({ version: 4 }),
        t.isoDateTime({ offset: 'none' }),
        t.url({ protocols: ['https'] }),
        t.lowercase(),
      ]),
    (t, random) => t[random.pick(['startsWith', 'endsWith', 'includes'])](random.pick(TEXTS)),
    (t) => t.notOneOf(['a', 'b']),
    (t, random) =>
      t.check(
        random.pick([
          checks.slug(),
          checks.hash('md5'),
          checks.byteLength({ max: 50 }),
          checks.characterClasses({ lower: 1 }),
        ]),
      ),
    (t, random) => t[random.pick(['trim', 'toLowerCase', 'encodeBase64'])](),
  ],
  number: [
    (n) => n.min(-5),
    (n) => n.max(99),
    (n) => n.gt(-9),
    (n) => n.lt(1e21),
    (n) => n.multipleOf(0.5),
    (n) => n.safe(),
  ],
  date: [
    (d) => d.min(new Date(0)),
    (d) => d.before('now'),
    (d) => d.max('now', { distance: 1, unit: 'year' }),
    (d) => d.within(90, 'year'),
  ],
  list: [(l) => l.min(1), (l) => l.max(3), (l) => l.unique(), (l) => l.excludes('x')],
};

const checked = (random: Random, schema, kind) =>
  random.list(0, 3, () => random.pick(CHECKS[kind])).reduce((each, add) => add(each, random), schema);

/** A schema, and a value that can be its default. */
function leaf(random: Random) {
  return random.pick([
    () => [checked(random, k.string(), 'string')],
    () => [k.string(), random.pick(TEXTS)],
    () => [checked(random, k[random.pick(['number', 'integer', 'anyNumber'])](), 'number'), 1],
    () => [checked(random, k.date(), 'date'), new Date(1e9)],
    () => [k.number().fractional(), 0.5],
    () => [k.bigint().min(0n), 1n],
    () => [k.boolean(), false],
    () => [k.enum(['x', random.pick(TEXTS), 1]), 'x'],
    () => [k.literal(random.pick([true, -1, 'x', 2n]))],
    () => [random.pick([k.null(), k.undefined(), k.unknown(), k.json(), k.never()])],
    () => [k.file().max(9).mime('image/*')],
    () => [k.templateLiteral([k.integer(), random.pick(TEXTS)])],
    () => [k.instanceOf(URL)],
    () => [checked(random, k.string().trim().toInt(), 'number')],
    () => [k.string().isoDate().toDate()],
    () => [k.coerce.integer().min(1), 1],
    () => [
      k.from(
        random.pick([
          s.isGte(1),
          s.isEmail(),
          s.isSymbol(),
          s.toInt().and(s.isGt(0)),
          s.isIntString(),
          s.isDeepEq([1]),
          s.isList(),
        ]),
      ),
    ],
    () => [
      k.from(
        random.pick([
          r.string([r.optional(), r.minLength(2)]),
          r.integer([r.min(0), r.withDefault(0)]),
          r.string([r.not(k.literal('x'))]),
        ]),
      ),
    ],
  ])();
}

export function printableSchema(random: Random, depth: number, made: unknown[] = []) {
  if (made.length && random.oneIn(10)) return random.pick(made);
  const part = () => printableSchema(random, depth - 1, made);
  const shape = () =>
    Object.fromEntries(random.list(0, 3, () => [random.pick(KEYS), random.oneIn(8) ? part().exactOptional() : part()]));
  const [schema, value] =
    depth === 0 || random.oneIn(5)
      ? leaf(random)
      : random.pick([
          () => [k.object(shape())],
          () => [k.object(shape())[random.pick(['strict', 'loose'])]()],
          () => [k.object(shape()).loose(part()).minKeys(1)],
          () => [k.object({ a: part(), x: part() }).check(checks.atLeastOneOf(['a', 'x']))],
          () => [k.object({ x: part() }).and(k.object({ y: part() }))],
          () => [checked(random, k.array(part()), 'list')],
          () => [k.array(part()), []],
          () => [k.set(part()).max(2), new Set()],
          () => [k.map(k.string(), part())],
          () => [k.iterable(part())],
          () => [k.record(random.pick([k.string(), k.enum(['a', 'b']), k.integer()]), part()).maxKeys(5), {}],
          () => [k.tuple([part(), part()])],
          () => [k.tuple([part()]).rest(part())],
          () => [k[random.pick(['union', 'anyOf', 'oneOf'])]([...new Set(random.list(2, 3, part))])],
          () => [k.from(tagged('t', { x: k.object(shape()), y: k.object(shape()) }))],
          () => [
            k
              .string()
              .fromJson()
              .pipe(k.object({ x: part() })),
          ],
          () => [k.string().and(k.not(k.string().min(3)))],
          () => [k.from(coerce(k.object({ x: k.integer(), y: k.array(k.boolean()) })))],
          () => [k.object({ x: k.boolean(), y: s.when(k.object({ x: k.literal(true) }), { then: part() }) })],
          (inner = part()) => [
            k.from(
              new (class extends MapSchema {
                inner = new Field(inner, { key: 'in_ner' });
              })(),
            ),
          ],
          (inner = part()) => {
            const tree = k.object({
              inner,
              next: k.lazy(() => tree).optional(),
              more: k.array(k.lazy(() => tree)).optional(),
            });
            return [tree];
          },
        ])();
  const modifiers = [
    (each) => each.optional(),
    (each) => each.nullable(),
    (each) => each.nullish(),
    (each) => each.readonly(),
    (each) => each.describe(random.pick(TEXTS)),
    (each) => each.meta({ title: random.pick(TEXTS), examples: [{ [random.pick(KEYS)]: 1 }] }),
    ...(value === undefined
      ? []
      : [
          (each) => each.default(value),
          (each) => each.default(value, { onNull: true }),
          (each) => each.prefault(value),
          (each) => each.fallback(value),
        ]),
  ];
  const result = random.list(0, 2, () => random.pick(modifiers)).reduce((each, add) => add(each), schema);
  made.push(result);
  return result;
}
