import { Field, instance, MapSchema, model } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { union as guarded, variant } from '@kit/variant';
import * as v from 'valibot';
import * as z from 'zod';
import type { Features } from './feature.js';

class Point {
  constructor(readonly x: number) {}
}

class Renamed extends MapSchema {
  userName = Field.string({ key: 'user_name' });
}

const isText = (value: unknown): boolean => typeof value === 'string';
const isEven = (value: number): boolean => value % 2 === 0;
const double = (value: number): number => 2 * value;
const readJson = (text: string): unknown => JSON.parse(text);
const lower = (value: unknown): unknown => (typeof value === 'string' ? value.toLowerCase() : value);

const kName = k.string();
const zName = z.compile(z.string());
const kUser = k.object({ id: k.number(), name: k.string() });
const zUser = z.object({ id: z.number(), name: z.string() });
/** What zod must do with another library's schema, which it cannot compile either. */
function askUser(value: unknown, context: z.core.ParsePayload): unknown {
  const result = zUser['~standard'].validate(value) as { value?: unknown; issues?: unknown };
  if (result.issues) context.issues.push({ code: 'custom', input: value });
  return result.value;
}

const users = [
  { id: 1, name: 'Ada' },
  { id: 2, name: 'Alan' },
];
const kChain: k.Schema = k.object({ next: k.lazy(() => kChain).nullable() });
const zChain: z.ZodType = z.object({ next: z.lazy(() => zChain).nullable() });
const KEYS = ['email', 'phone', 'url', 'post'];
const TAGS = ['a', 'b', 'c', 'd'];

const kLinked = k.object({
  get next() {
    return kLinked.optional();
  },
});
const zLinked = z.object({
  get next() {
    return zLinked.optional();
  },
});

export const KINDS: Features = {
  string: [k.string(), z.string(), ['a', 'text'], [1]],
  number: [k.number(), z.number(), [1, 2.5], ['1', NaN]],
  anyNumber: [k.anyNumber(), v.number(), [1, Infinity], ['1']],
  integer: [k.integer(), z.int(), [1, 200], [1.5]],
  bigint: [k.bigint(), z.bigint(), [1n, 200n], [1]],
  boolean: [k.boolean(), z.boolean(), [true, false], [0]],
  date: [k.date(), z.date(), [new Date(0), new Date(1e12)], [new Date(NaN)]],
  null: [k.null(), z.null(), [null], [0]],
  undefined: [k.undefined(), z.undefined(), [undefined], [null]],
  unknown: [k.unknown(), z.unknown(), [1, 'a'], []],
  never: [k.never().optional(), z.never().optional(), [undefined], [1]],
  symbol: [s.isSymbol(), z.symbol(), [Symbol.iterator], ['a']],
  function: [s.isFunction(), v.function(), [isText], ['a']],
  literal: [k.literal('a'), z.literal('a'), ['a'], ['b']],
  enum: [k.enum(KEYS), z.enum(KEYS), KEYS, ['fax']],
  instanceOf: [k.instanceOf(Point), z.instanceof(Point), [new Point(1)], [{ x: 1 }]],
  custom: [k.custom(isText), z.custom(isText), ['a', 'b'], [1]],

  object: [kUser, zUser, users, [{ id: 1 }]],
  'strict object': [kUser.strict(), zUser.strict(), users, [{ id: 1, name: '', more: 1 }]],
  'loose object': [kUser.loose(), zUser.loose(), [{ id: 1, name: 'Ada', more: 1 }], [{ id: 1 }]],
  'object with a rest': [
    kUser.loose(k.number()),
    zUser.catchall(z.number()),
    [{ id: 1, name: 'Ada', more: 1 }],
    [{ id: 1, name: '', more: '' }],
  ],
  'partial object': [kUser.partial(), zUser.partial(), [{ id: 1 }, { name: 'Ada' }], [{ id: '' }]],
  'renamed key': [
    new Renamed(),
    z.object({ user_name: z.string() }).transform((user) => ({ userName: user.user_name })),
    [{ user_name: 'Ada' }],
    [{}],
  ],
  array: [k.array(k.number()), z.array(z.number()), [[1, 2, 3], [4]], [['1']]],
  tuple: [k.tuple([k.string(), k.number()]), z.tuple([z.string(), z.number()]), [['a', 1]], [['a']]],
  'tuple with a rest': [
    k.tuple([k.string()]).rest(k.number()),
    z.tuple([z.string()], z.number()),
    [['a', 1, 2]],
    [['a', 'b']],
  ],
  record: [k.record(k.string(), k.number()), z.record(z.string(), z.number()), [{ a: 1, b: 2 }, { c: 3 }], [{ a: '' }]],
  map: [k.map(k.string(), k.number()), z.map(z.string(), z.number()), [new Map([['a', 1]])], [new Map([[1, 1]])]],
  set: [k.set(k.number()), z.set(z.number()), [new Set([1, 2, 3])], [new Set(['1'])]],
  iterable: [
    k.iterable(k.number()),
    z.preprocess((value) => (value instanceof Set ? [...(value as Set<unknown>)] : value), z.array(z.number())),
    [new Set([1, 2, 3]), [4, 5]],
    [new Set(['1']), '12'],
  ],

  'union of primitives': [k.string().or(k.number()), z.string().or(z.number()), ['a', 1], [null]],
  'tagged union': [
    k.union(TAGS.map((tag) => k.object({ tag: k.literal(tag), id: k.number() }))),
    z.discriminatedUnion('tag', TAGS.map((tag) => z.object({ tag: z.literal(tag), id: z.number() })) as never),
    TAGS.map((tag) => ({ tag, id: 1 })),
    [{ tag: 'e', id: 1 }],
  ],
  'union with no tag': [
    k.union(KEYS.map((key) => k.object({ [key]: k.string() }))),
    z.union(KEYS.map((key) => z.object({ [key]: z.string() }))),
    KEYS.map((key) => ({ [key]: 'text' })),
    [{ fax: '' }],
  ],
  'union with callbacks': [
    k.union(KEYS.map((key) => k.object({ [key]: k.string() }).transform(() => key))),
    z.union(KEYS.map((key) => z.object({ [key]: z.string() }).transform(() => key))),
    KEYS.map((key) => ({ [key]: 'text' })),
    [{ fax: '' }],
  ],
  'guarded union': [
    guarded([variant({ name: 'text', guard: isText, schema: k.string().min(1) }), k.number()]),
    z.string().min(1).or(z.number()),
    ['a', 1],
    [''],
  ],
  anyOf: [
    k.anyOf([k.object({ id: k.number() }), k.object({ name: k.string() })]),
    z.union([
      z.object({ id: z.number(), name: z.string() }),
      z.object({ id: z.number() }),
      z.object({ name: z.string() }),
    ]),
    [{ id: 1 }, { name: 'Ada' }, { id: 1, name: 'Ada' }],
    [{ id: '1' }],
  ],
  oneOf: [k.oneOf([k.number().min(5), k.number().max(7)]), z.xor([z.number().min(5), z.number().max(7)]), [1, 9], [6]],
  and: [
    kUser.and(k.object({ age: k.number() })),
    zUser.and(z.object({ age: z.number() })),
    [{ id: 1, name: 'Ada', age: 36 }],
    users,
  ],
  'and with a refinement': [
    kUser.refine(({ id }) => id > 0).and(k.object({ age: k.number() })),
    zUser.refine(({ id }) => id > 0).and(z.object({ age: z.number() })),
    [{ id: 1, name: 'Ada', age: 36 }],
    users,
  ],
  not: [k.not(k.string()), z.custom((value) => !isText(value)), [1, null], ['a']],
  when: [
    s.shape({ firm: s.isBool(), vat: s.when(s.shape({ firm: s.isEq(true) }), { then: s.isString() }) }),
    z.object({ firm: z.boolean(), vat: z.unknown() }).refine(({ firm, vat }) => !firm || isText(vat)),
    [
      { firm: true, vat: 'a' },
      { firm: false, vat: 0 },
    ],
    [{ firm: true, vat: 0 }],
  ],

  optional: [k.string().optional(), z.string().optional(), ['a', undefined], [null]],
  nullable: [k.string().nullable(), z.string().nullable(), ['a', null], [undefined]],
  default: [k.string().default('a'), z.string().default('a'), ['b', undefined], [null]],
  fallback: [k.number().fallback(0), z.number().catch(0), [1, 2, 3, 'a'], []],
  'default object': [kUser.default(users[0]!), zUser.default(users[0]!), [users[1], undefined], [null]],
  'default from a function': [k.number().default(() => 1), z.number().default(() => 1), [2, undefined], [null]],
  'fallback with a callback': [
    k.number().transform(double).fallback(0),
    z.number().transform(double).catch(0),
    [1, 2, 3, 'a'],
    [],
  ],
  lazy: [kChain, zChain, [{ next: { next: { next: null } } }], [{ next: 1 }]],
  pipe: [k.string().pipe(k.string().min(1)), z.string().pipe(z.string().min(1)), ['a', 'text'], ['']],
  message: [k.string().message('Text'), z.string('Text'), ['a', 'text'], [1]],
  'foreign schema': [
    k.object({ user: zUser }),
    z.object({ user: z.transform(askUser) }),
    [{ user: users[0] }],
    [{ user: 1 }],
  ],

  refine: [k.number().refine(isEven), z.number().refine(isEven), [2, 4], [1]],
  refineAsync: [
    k.number().refineAsync((n) => Promise.resolve(isEven(n))),
    z.number().refine((n) => Promise.resolve(isEven(n))),
    [2, 4],
    [1],
    'async',
  ],
  transform: [k.number().transform(double), z.number().transform(double), [1, 2], ['1']],
  transformAsync: [
    k.number().transformAsync((n) => Promise.resolve(2 * n)),
    z.number().transform((n) => Promise.resolve(2 * n)),
    [1, 2],
    ['1'],
    'async',
  ],
  attempt: [k.string().attempt(readJson), v.pipe(v.string(), v.parseJson()), ['[1]', '2'], ['{']],
  preprocess: [k.preprocess(lower, k.string()), z.preprocess(lower, z.string()), ['A', 'b'], [1]],
  around: [k.string().around((input, next) => next(lower(input))), z.preprocess(lower, z.string()), ['A', 'b'], [1]],
  having: [r.number([r.having(isEven, [r.min(10)])]), z.number().refine((n) => !isEven(n) || n >= 10), [1, 12], [2]],
  conditionalField: [
    r.object({ id: r.number(), name: r.string() }, [
      r.conditionalField('name', ({ id }) => (id === 1 ? kName : 'Taken')),
    ]),
    zUser.refine(({ id, name }) => id === 1 && zName.safeParse(name).success),
    [users[0]],
    [users[1]],
  ],
  instance: [
    instance(Point).field('x', ({ x }) => x, k.number().min(0)),
    z.instanceof(Point).refine(({ x }) => x >= 0),
    [new Point(1)],
    [new Point(-1)],
  ],
  model: [model(k.number(), (x) => new Point(x)), z.number().transform((x) => new Point(x)), [1, 2], ['1']],
  json: [k.json(), z.json(), [{ a: [1, 'b', null], c: { d: true } }, 'text'], [{ a: undefined }]],
  file: [
    k.file().max(9).mime(['image/png']),
    z.file().max(9).mime(['image/png']),
    [new File(['a'], 'a', { type: 'image/png' })],
    [new File(['a'], 'a')],
  ],
  templateLiteral: [
    k.templateLiteral([k.number(), k.enum(['px', 'em'])]),
    z.templateLiteral([z.number(), z.enum(['px', 'em'])]),
    ['12px', '1.5em'],
    ['px'],
  ],
  readonly: [kUser.readonly(), zUser.readonly(), [{ id: 1, name: 'Ada' }], [{ id: 1 }]],
  exactOptional: [
    k.object({ a: k.string().exactOptional() }),
    z.object({ a: z.string().exactOptional() }),
    [{}, { a: 'a' }],
    [{ a: undefined }],
  ],
  prefault: [
    k.object({ port: k.number().default(80) }).prefault({}),
    z.object({ port: z.number().default(80) }).prefault({}),
    [undefined, { port: 1 }],
    [1],
  ],
  'object with a message': [
    k.object(kUser.shape, 'No user'),
    z.object(zUser.shape, 'No user'),
    [{ id: 1, name: 'Ada' }],
    [1],
  ],
  'record with number keys': [
    k.record(k.integer(), k.string()),
    z.record(z.int(), z.string()),
    [{ 1: 'a', 20: 'b' }],
    [{ a: 'a' }],
  ],
  'recursion by getter': [kLinked, zLinked, [{ next: { next: { next: {} } } }], [{ next: 1 }]],
};
