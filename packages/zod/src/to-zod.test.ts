import { Field, MapSchema } from '@kit/class';
import { coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import { describe, expect, it, vi } from 'vitest';
import * as z from 'zod';
import { toZod } from './index.js';

function documentOf(schema, io = 'input') {
  const { $schema, ...rest } = z.toJSONSchema(schema, { io });
  return rest;
}

describe('what zod’s tools read', () => {
  it.each([
    [k.string().min(1).max(3).regex(/^a/).describe('A'), z.string().min(1).max(3).regex(/^a/).describe('A')],
    [k.string().describe('A').trim().min(1).optional(), z.string().describe('A').trim().min(1).optional()],
    [k.string().max(9).trim().toLowerCase().min(2), z.string().max(9).trim().toLowerCase().min(2)],
    [k.string().toUpperCase().min(2).default('AB'), z.string().toUpperCase().min(2).default('AB')],
    [k.integer().gt(0).max(9).multipleOf(3).default(3), z.int().gt(0).max(9).multipleOf(3).default(3)],
    [
      k
        .array(k.enum(['a', 'b']))
        .min(1)
        .nullable(),
      z
        .array(z.enum(['a', 'b']))
        .min(1)
        .nullable(),
    ],
    [k.tuple([k.literal(1)]).rest(k.boolean()), z.tuple([z.literal(1)], z.boolean())],
    [k.record(k.string(), k.number()), z.record(z.string(), z.number())],
    [k.string().nullable().fallback('a'), z.string().nullable().catch('a')],
    [k.oneOf([k.string(), k.number()]), z.xor([z.string(), z.number()])],
    [k.object({ a: k.string().optional() }).strict(), z.strictObject({ a: z.string().optional() })],
    [k.object({ a: k.number().default(1) }).partial(), z.object({ a: z.number().optional() })],
    [k.object({ old: z.string().min(2) }), z.object({ old: z.string().min(2) })],
    [k.string().toInt().min(1), z.string().pipe(z.int().min(1))],
    [s.shape({ a: s.isString().optional() }), z.object({ a: z.string().optional() })],
    [r.object({ a: r.number([r.min(1), r.optional()]) }), z.object({ a: z.number().min(1).optional() })],
    [coerce(k.object({ a: k.number().default(1) })), z.object({ a: z.number().default(1) })],
    [
      tagged('t', { a: k.object({}), b: k.object({}) }),
      z.discriminatedUnion('t', [z.object({ t: z.literal('a') }), z.object({ t: z.literal('b') })]),
    ],
  ])('%s is as if written in zod', (schema, written) => {
    expect(toZod(schema).type).toBe(written.type);
    for (const io of ['input', 'output']) expect(documentOf(toZod(schema), io)).toEqual(documentOf(written, io));
  });

  it('has formats, and no pattern that would lose its flags', () => {
    expect(documentOf(toZod(k.string().email()))).toEqual({ type: 'string', format: 'email' });
    expect(documentOf(toZod(k.string().isoDateTime()))).toEqual({ type: 'string', format: 'date-time' });
    expect(documentOf(toZod(k.string().isoDateTime({ offset: 'optional' }))).format).toBeUndefined();
    expect(documentOf(toZod(k.string().regex(/a/i)))).toEqual({ type: 'string' });
  });

  it('names a schema once, however it is used', () => {
    const User = k.object({ name: k.string() }).meta({ id: 'User' });
    const uses = {
      a: User,
      b: User.optional(),
      c: User.describe('C'),
      d: User.refine(() => true),
      e: User.or(k.null()),
    };
    const { properties, $defs } = documentOf(z.object({ all: toZod(k.object(uses)), list: toZod(k.array(User)) }));
    const $ref = '#/$defs/User';
    expect(Object.keys($defs)).toEqual(['User']);
    expect(properties.all.properties).toMatchObject({ a: { $ref }, b: { $ref }, c: { $ref, description: 'C' } });
    expect(properties.list.items).toEqual({ $ref });
  });

  it('recurs, also without end', () => {
    const Tree = k.object({
      get next() {
        return Tree.optional();
      },
    });
    expect(documentOf(toZod(Tree)).properties.next).toEqual({ $ref: '#' });
    const endless = () => k.object({ l: k.lazy(endless).optional(), r: k.lazy(endless).optional() });
    expect(toZod(endless()).safeParse({ l: { r: { l: 1 } } }).error.issues[0].path).toEqual(['l', 'r', 'l']);
  });
});

describe('Kit decides', () => {
  const cases = [
    [k.string().email(), 'a=b@x.com'],
    [k.string().url(), 'javascript:alert(1)'],
    [k.integer(), 2 ** 60],
    [k.coerce.boolean(), 'false'],
    [k.record(k.enum(['a', 'b']), k.number()), { a: 1 }],
    [k.string().refine((text) => text === 'a'), 'b'],
    [k.array(k.number()).unique(), [1, 1]],
    [k.object({ a: k.number() }).refine(({ a }) => a > 1), { a: 1 }],
    [k.instanceOf(Map), 1],
  ];

  it.each(cases)('on %s, in copies and inside zod’s schemas too', (schema, input) => {
    const { ok, value } = schema.validate(input);
    const twin = toZod(schema);
    for (const each of [twin, twin.describe('A'), twin.refine(() => true).meta({}), twin.optional(), z.compile(twin)]) {
      const { success, data } = each.safeParse(input);
      expect([success, data]).toEqual([ok, value]);
    }
    const { success, data } = z.compile(z.object({ a: twin })).safeParse({ a: input });
    expect([success, data?.a]).toEqual([ok, value]);
  });

  it('reports its issues at their paths', () => {
    const list = z.array(toZod(k.object({ a: k.string().min(2, 'Short') })));
    expect(list.safeParse([{ a: '' }]).error.issues).toEqual([
      { code: 'custom', path: [0, 'a'], message: 'Short', params: { code: 'too_small', type: 'string', min: 2 } },
    ]);
  });

  it('runs a callback once, and waits for it', async () => {
    const isFree = vi.fn(async (name) => name !== 'ada');
    const User = toZod(k.object({ name: k.string().refine(isFree) }));
    expect(() => User.parse({ name: 'bob' })).toThrow(SchemaError);
    expect(await User.parseAsync({ name: 'bob' })).toEqual({ name: 'bob' });
    expect((await User['~standard'].validate({ name: 'ada' })).issues).toHaveLength(1);
    expect(isFree).toHaveBeenCalledTimes(2);
  });

  it('takes a class, and encodes', () => {
    class User extends MapSchema {
      name = Field.string({ key: 'user_name' });
    }
    expect(toZod(User).parse({ user_name: 'Ada' })).toEqual({ name: 'Ada' });
    expect(toZod(User).encode({ name: 'Ada' })).toEqual({ user_name: 'Ada' });
  });
});

describe('zod’s own methods', () => {
  const User = k.object({ name: k.string().trim(), age: k.number().default(1), note: k.string().nullish() });

  it('edit an object', () => {
    expect(toZod(User).extend({ id: z.int() }).parse({ name: ' a', id: 2 })).toEqual({ name: 'a', age: 1, id: 2 });
    expect(toZod(User).pick({ age: true }).parse({})).toEqual({ age: 1 });
    expect(toZod(User).strict().safeParse({ name: 'a', id: 2 }).success).toBe(false);
  });

  it('add checks, and unwrap', () => {
    expect(toZod(k.string().min(1)).max(2).safeParse('abc').success).toBe(false);
    for (const schema of [k.string().optional(), r.string([r.optional()])])
      expect([undefined, 'a'].map((each) => toZod(schema).unwrap().safeParse(each).success)).toEqual([false, true]);
  });

  it('never drop a check unseen', () => {
    const Adult = toZod(User.refine(({ age }) => age > 17));
    for (const edit of [
      Adult.strict(),
      Adult.safeExtend({ age: z.int() }),
      toZod(coerce(User)).extend({ id: z.int() }),
    ])
      expect(() => edit.parse({ name: 'a', id: 1 })).toThrow(/then call toZod/);
    expect(() => Adult.pick({ age: true })).toThrow(/refinements/);
  });

  it.each([User, User.strict(), User.loose()])('extend an object that has checks: %#', async (object) => {
    const Adult = toZod(object.refine(({ age }) => age > 17));
    const Member = Adult.extend({ id: z.int() })
      .safeExtend({ role: z.string().default('a') })
      .describe('A member');
    expect(Member.parse({ name: ' a', age: 18, id: 1 })).toEqual({ name: 'a', age: 18, id: 1, role: 'a' });
    expect(Member.safeParse({ name: 'a', id: 'x' }).error.issues.map(({ path }) => path)).toEqual([[], ['id']]);
    expect(Member.safeParse(null).error.issues).toHaveLength(1);
    const Late = Adult.extend({ id: z.int().refine(async (id) => id > 0) });
    expect((await Late.safeParseAsync({ name: 'a', age: 18, id: 0 })).error.issues).toMatchObject([{ path: ['id'] }]);
  });

  it('keep what a callback makes of an absent key', () => {
    const filled = k
      .string()
      .optional()
      .transform((text) => text ?? 'none');
    const prepared = k.preprocess((input) => input ?? 'none', k.string());
    for (const a of [filled, prepared, prepared.describe('A'), k.unknown().transform((input) => input ?? 'none')])
      expect(z.object({ a: toZod(a) }).parse({})).toEqual({ a: 'none' });
    expect(z.object({ a: toZod(k.preprocess((input) => input, k.string())) }).safeParse({}).success).toBe(false);
  });
});
