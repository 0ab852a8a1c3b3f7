import { cached, coerce, defineCheck, encoder, inspect, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { describe, expect, it } from 'vitest';

const bare = { optional: false, nullable: false, checks: [], meta: {} };
const names = (description) => description.checks.map(({ name }) => name);

describe('inspect', () => {
  it('names each kind as users do', () => {
    const kinds = ['string', 'number', 'anyNumber', 'integer', 'bigint', 'boolean', 'date', 'null', 'undefined'];
    for (const kind of [...kinds, 'unknown', 'never']) expect(inspect(k[kind]()).kind).toBe(kind);
    expect(inspect(k.literal('a'))).toEqual({ ...bare, kind: 'literal', values: ['a'] });
    expect(inspect(k.enum(['a', 1, null]))).toEqual({ ...bare, kind: 'enum', values: ['a', 1], nullable: true });
    expect(inspect(k.instanceOf(URL))).toEqual({ ...bare, kind: 'instance', class: URL });
    expect(inspect(k.instanceOf(class date {})).kind).toBe('instance');
  });

  it('describes files, JSON, templates and codecs', () => {
    expect([k.any(), k.void(), k.json()].map((schema) => inspect(schema).kind)).toEqual([
      'unknown',
      'undefined',
      'json',
    ]);
    const Photo = inspect(k.file().max(9).mime(['image/*']));
    expect([Photo.kind, ...Photo.checks.map(({ params }) => params.max ?? params.types)]).toEqual([
      'file',
      9,
      ['image/*'],
    ]);
    expect(inspect(k.templateLiteral([k.number().min(0), 'px']))).toEqual({
      ...bare,
      kind: 'templateLiteral',
      parts: [inspect(k.number().min(0)), inspect(k.literal('px'))],
    });
    expect(inspect(k.codec(k.string(), k.bigint().min(1n), { decode: BigInt, encode: String }))).toMatchObject({
      kind: 'conversion',
      name: 'codec',
      from: { kind: 'string' },
      to: { kind: 'bigint', checks: [{ name: 'min' }] },
    });
    expect(inspect(k.record(k.integer(), k.string())).key.kind).toBe('integer');
  });

  it('gives each part within coerce a schema that reads text', () => {
    const Filter = k.object({
      ids: k.array(k.integer()),
      either: k.union([k.boolean(), k.date()]),
      get not() {
        return Filter.optional();
      },
    });
    const [ids, either, not] = inspect(coerce(Filter, { separator: ',' })).fields.map(({ value }) => value);
    expect([ids.coerced, ids.schema.parse('1,2'), ids.item.schema.parse('3')]).toEqual([true, [1, 2], 3]);
    expect(either.branches.map(({ schema }) => schema.is('true'))).toEqual([true, false]);
    expect(not.fields[2].value).toBe(not);
    expect(inspect(Filter).fields[0].value.schema.is(['1'])).toBe(false);
  });

  it('marks what is readonly, exactly optional, coerced or filled before it is validated', () => {
    const Form = k.object({
      a: k.array(k.string(), 'A list').readonly(),
      b: k.string().exactOptional(),
      c: k.object({}).prefault({}),
      d: k.coerce.integer().min(1),
      get e() {
        return k.array(Form);
      },
    });
    const [a, b, c, d, e] = inspect(Form).fields.map(({ value }) => value);
    expect(a).toMatchObject({ kind: 'array', readonly: true });
    expect(b).toMatchObject({ kind: 'string', optional: true, exactOptional: true });
    expect(c).toMatchObject({ kind: 'object', optional: true, default: {}, defaultIsInput: true });
    expect(d).toEqual(inspect(coerce(k.integer().min(1))));
    expect(e.item).toBe(inspect(Form));
    expect(inspect(k.string().pipe(k.coerce.date()))).toMatchObject({ name: 'pipe', to: { kind: 'date' } });
  });

  it('describes containers', () => {
    const [text, count] = [inspect(k.string()), inspect(k.integer())];
    expect(inspect(k.array(k.string()))).toEqual({ ...bare, kind: 'array', item: text });
    expect(inspect(k.set(k.string()))).toEqual({ ...bare, kind: 'set', item: text });
    expect(inspect(k.map(k.string(), k.integer()))).toEqual({ ...bare, kind: 'map', key: text, value: count });
    expect(inspect(k.record(k.string(), k.integer()))).toEqual({ ...bare, kind: 'record', key: text, value: count });
    expect(inspect(k.tuple([k.string()]).rest(k.integer()))).toMatchObject({ items: [text], rest: count });
    expect(inspect(k.object({ a: k.string() }).loose(k.integer()))).toEqual({
      ...bare,
      kind: 'object',
      fields: [{ key: 'a', name: 'a', value: text }],
      unknownKeys: 'loose',
      rest: count,
    });
    expect([k.object({}), k.object({}).strict()].map((each) => inspect(each).unknownKeys)).toEqual(['strip', 'strict']);
  });

  it('folds wrappers in, in any order', () => {
    const Name = k.string().min(1).meta({ title: 'Name' }).nullable().message('no').default('a').describe('Yours');
    expect(inspect(cached(k.lazy(() => Name)))).toEqual({
      kind: 'string',
      optional: true,
      nullable: true,
      default: 'a',
      checks: [{ name: 'min', code: 'too_small', params: { type: 'string', min: 1 } }],
      meta: { title: 'Name', description: 'Yours' },
    });
    expect(inspect(k.string().fallback('x'))).toMatchObject({ kind: 'string', optional: true, fallback: 'x' });
    expect(inspect(k.string().default('a').optional())).not.toHaveProperty('default');
    expect(inspect(coerce(k.integer().min(1)))).toMatchObject({ kind: 'integer', coerced: true });
    expect(inspect(k.object({ a: k.unknown() }).required()).fields[0].value.optional).toBe(false);
  });

  it('gives one description to spellings of one schema', () => {
    expect(inspect(k.number().int().min(1))).toEqual(inspect(k.integer().min(1)));
    expect(inspect(k.string().or(k.null()))).toEqual(inspect(k.string().nullable()));
    expect(inspect(k.string().oneOf(['a', 'b']))).toEqual(inspect(k.literal('a').or(k.literal('b'))));
    expect(inspect(k.boolean().isTrue())).toEqual(inspect(k.literal(true)));
    expect(inspect(k.string().min(1).and(k.string().max(2)))).toEqual(inspect(k.string().min(1).max(2)));
  });

  it('lists checks with the code and params of their issues', () => {
    const Code = k.string().min(2).email().regex(/^a/).startsWith('b');
    expect(inspect(Code).checks.map(({ code, params }) => ({ code, params }))).toEqual(
      Code.validate('x').issues.map(({ code, params }) => ({ code, params })),
    );
    expect(inspect(Code).checks[2].pattern).toEqual(/^a/);
    expect(names(inspect(k.array(k.string()).unique().contains('a').excludes('b')))).toEqual([
      'unique',
      'contains',
      'excludes',
    ]);
    const divisible = defineCheck({ code: 'divisible', message: 'no', test: () => true });
    expect(inspect(k.number().check(divisible({ by: 3 }))).checks).toEqual([
      { name: 'refine', code: 'divisible', params: { by: 3 } },
    ]);
    expect(inspect(k.string().and(k.not(k.literal('a')))).checks[0].subject.values).toEqual(['a']);
  });

  it('does not call a value optional that only a callback could tell', () => {
    const yes = () => true;
    const schemas = [k.custom(yes), k.custom(yes).optional().refine(yes), k.string().optional().refine(yes)];
    expect(schemas.map((schema) => inspect(schema).optional)).toEqual([false, true, true]);
  });

  it('puts each check on its side of a conversion', () => {
    const Count = inspect(k.string().describe('Count').max(9).trim().digits().toInt().positive().optional());
    expect(Count).toMatchObject({ kind: 'conversion', name: 'trim', optional: true, meta: { description: 'Count' } });
    expect([Count.from, Count.to.from, Count.to.to].map((side) => [side.kind, ...names(side)])).toEqual([
      ['string', 'max'],
      ['string', 'format'],
      ['integer', 'min'],
    ]);
    expect([Count.from.schema.is('x'), Count.to.to.schema.is(0), Count.to.to.schema.is(1)]).toEqual([
      true,
      false,
      true,
    ]);
    expect(inspect(k.object({}).transform(String))).toMatchObject({
      name: 'transform',
      from: { kind: 'object' },
      to: { kind: 'unknown' },
    });
    expect(inspect(k.string().toInt().or(k.null()).or(k.number()).pipe(k.number()))).toMatchObject({
      name: 'pipe',
      from: { kind: 'union' },
      to: { kind: 'number' },
    });
    expect(inspect(k.string().default('1').transform(Number))).toMatchObject({
      default: '1',
      defaultIsInput: true,
    });
  });

  it('describes an encoder', () => {
    const [page] = inspect(encoder(k.object({ page: k.string().toInt().min(1).default(1) }))).fields;
    expect(page.value).toMatchObject({ from: { kind: 'integer', checks: [{ name: 'min' }] }, to: { kind: 'string' } });
  });

  it('finds the tag of a union', () => {
    const branch = (type) => k.object({ version: k.literal(1), type: k.literal(type) });
    expect(inspect(k.union([branch('a'), branch('b').transform(String), k.null()]))).toMatchObject({
      tag: 'type',
      nullable: true,
      exclusive: false,
      branches: { length: 2 },
    });
    expect(inspect(k.oneOf([branch('a'), branch('a')]))).not.toHaveProperty('tag');
  });

  it('merges the sides of and, also into each branch of a union', () => {
    const keys = ({ fields }) => fields.map(({ key }) => key);
    const Base = k.object({ id: k.string() }).refine(() => true);
    const both = inspect(Base.and(k.object({ id: k.string().min(2), b: k.number() })));
    expect([keys(both), names(both), names(both.fields[0].value)]).toEqual([['id', 'b'], ['refine'], ['min']]);
    const either = inspect(Base.and(k.object({ t: k.literal(1) }).or(k.object({ t: k.literal(2) }))));
    expect([either.tag, ...either.branches.map(keys)]).toEqual(['t', ['id', 't'], ['id', 't']]);
    expect(either.branches[1].schema.parse({ id: 'a', t: 2, x: 1 })).toEqual({ id: 'a', t: 2 });
  });

  it('comes back to the same description where a schema recurs', () => {
    const Tree = k.object({ children: k.array(k.lazy(() => Tree)) });
    const tree = inspect(Tree);
    expect(tree.fields[0].value.item).toBe(tree);
    const endless = () => k.object({ next: k.lazy(endless) });
    expect(inspect(endless()).fields[0].value.fields[0].value.kind).toBe('object');
    const Self = k.lazy(() => k.union([k.string(), Self]));
    expect(inspect(Self).kind).toBe('union');
  });

  it('cannot change the schema, and calls a factory only when its default is read', () => {
    let calls = 0;
    const Tags = k
      .array(k.string())
      .default(['a'])
      .meta({ examples: [['b']] });
    const made = inspect(k.integer().default(() => ++calls));
    expect([calls, made.defaultIsFactory, made.default]).toEqual([0, true, 1]);
    inspect(Tags).default.push('x');
    expect(Tags.parse(undefined)).toEqual(['a']);
    expect([inspect(Tags), inspect(Tags).checks, inspect(Tags).meta].every(Object.isFrozen)).toBe(true);
  });

  it('names the library of a foreign schema, and refuses what is no schema', () => {
    const other = { '~standard': { version: 1, vendor: 'other', validate: (value) => ({ value }) } };
    expect(inspect(other)).toMatchObject({ kind: 'foreign', vendor: 'other', source: other });
    expect(() => inspect({})).toThrow(SchemaError);
  });
});
