import { Check, Field, MapSchema } from '@kit/class';
import { coerce, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { toJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { issuesOf, Random } from '@kit/testing';
import { tagged, union, variant } from '@kit/variant';
import * as v from 'valibot';
import { describe, expect, test } from 'vitest';
import * as z from 'zod';

const EDITS = ['pick', 'omit', 'partial', 'deepPartial', 'required', 'extend'];

/** The edits as functions, from a flavour that has them as methods. */
const methodsOf = (adopt) =>
  Object.fromEntries(EDITS.map((edit) => [edit, (schema, argument) => adopt(schema)[edit](argument)]));

const subclass = (schema, fields) =>
  class extends MapSchema.from(schema) {
    constructor() {
      super();
      for (const [name, field] of Object.entries(fields)) this[name] = new Field(field);
    }
  };

const EDITORS = {
  fluent: methodsOf(k.from),
  sugar: s,
  rules: r,
  class: { ...methodsOf((schema) => MapSchema.from(schema)), extend: subclass },
};

/** The paths of the issues, as text. */
const faults = (schema, input) => (schema.validate(input).issues ?? []).map(({ path }) => path.join('.'));

/** The message of the `SchemaError` that an edit throws, by its first use at the latest. */
function refusal(edit) {
  try {
    edit().validate({});
  } catch (error) {
    if (error instanceof SchemaError) return error.message;
    throw error;
  }
  return 'no error';
}

const [text, int] = [k.string(), k.integer()];

class Home extends MapSchema {
  city = Field.string();
}
class Identified extends MapSchema {
  id = Field.integer();
  name = Field.string({ trim: true });
}
class User extends Identified {
  role = Field.string({ default: 'guest' });
  note = Field.string({ optional: true });
  home = new Field(Home);
}

const head = { id: int, name: text.trim() };
const tail = { role: text.default('guest'), note: text.optional(), home: k.object({ city: text }) };
const plain = k.object({ ...head, ...tail });

/** One schema, written in each flavour and wrapped in each way that an edit sees through. */
const USERS = {
  fluent: plain,
  sugar: s.shape({
    id: s.isInt(),
    name: s.trim(),
    role: s.defaultTo('guest').and(s.isString()),
    note: s.isString().optional(),
    home: s.shape({ city: s.isString() }),
  }),
  rules: r.object({
    id: r.integer(),
    name: r.string([r.trim()]),
    role: r.string([r.withDefault('guest')]),
    note: r.string([r.optional()]),
    home: r.object({ city: r.string() }),
  }),
  'a subclass': User,
  'an instance': new User(),
  and: k.object(head).and(k.object(tail)),
  'and across flavours': s.all([Identified, r.object(tail)]),
  'a type and a shape': s.isObject().and(plain),
  'a default and a shape': s.defaultTo({}).and(plain),
  prefault: plain.prefault({}),
  metadata: plain.meta({ id: 'User', title: 'A user' }),
  message: plain.message('Wrong'),
  readonly: plain.readonly(),
  brand: plain.brand('User'),
  lazy: r.lazy(() => plain),
  coerce: coerce(plain),
  nullable: plain.nullable(),
  'a union with null': k.union([k.null(), plain]),
  'a union with a text': k.union([k.literal('nobody'), plain]),
  'rules around a class': r.withRules(User, [r.describe('A user'), r.readonly()]),
  'an edit': s.omit(r.extend(User, { extra: int }), ['extra']),
};

const home = { city: 'Oslo' };
const ada = { id: 1, name: 'Ada', role: 'admin', note: 'Hi', home };

/** What each edit must do. `tag` holds the keys that the editor adds. */
const PROMISES = {
  pick(edit, tag) {
    const picked = edit(['name', 'role']);
    expect(picked.parse({ ...tag, id: 'x', name: ' Ada ' })).toEqual({ ...tag, name: 'Ada', role: 'guest' });
    expect(faults(picked, { ...tag })).toEqual(['name']);
  },
  omit(edit, tag) {
    const rest = edit(['id', 'home']);
    expect(rest.parse({ ...tag, ...ada })).toEqual({ ...tag, name: 'Ada', role: 'admin', note: 'Hi' });
    expect(faults(rest, { ...tag })).toEqual(['name']);
  },
  partial(edit, tag) {
    expect(edit().parse({ ...tag })).toStrictEqual({ ...tag });
    expect(edit().parse({ ...tag, ...ada, name: ' Ada ' })).toEqual({ ...tag, ...ada });
    expect(faults(edit(), { ...tag, id: 'x', home: {} })).toEqual(['id', 'home.city']);
    expect(faults(edit(['id', 'home']), { ...tag })).toEqual(['name']);
    expect(edit(['id', 'home']).parse({ ...tag, name: 'Ada' })).toEqual({ ...tag, name: 'Ada', role: 'guest' });
  },
  deepPartial(edit, tag) {
    expect(edit().parse({ ...tag, home: {} })).toStrictEqual({ ...tag, home: {} });
    expect(edit().parse({ ...tag, ...ada })).toEqual({ ...tag, ...ada });
    expect(faults(edit(), { ...tag, home: { city: {} } })).toEqual(['home.city']);
  },
  required(edit, tag) {
    const least = { ...tag, id: 1, name: 'Ada', home };
    expect(faults(edit(), least)).toEqual(['role', 'note']);
    expect(faults(edit(['note']), least)).toEqual(['note']);
    expect(edit().parse({ ...tag, ...ada })).toEqual({ ...tag, ...ada });
  },
  extend(edit) {
    const more = edit({ age: int, note: k.boolean() });
    expect(more.parse({ ...ada, age: 36, note: true })).toEqual({ ...ada, age: 36, note: true });
    expect(faults(more, ada).sort()).toEqual(['age', 'note']);
  },
};

describe.each(Object.entries(USERS))('on %s', (name, source) => {
  const pairs = Object.keys(EDITORS).flatMap((flavour) => EDITS.map((edit) => [flavour, edit]));

  test.each(pairs)('%s: %s', (flavour, edit) => {
    PROMISES[edit]((argument) => EDITORS[flavour][edit](source, argument));
    expect(source.parse({ id: 1, name: 'Ada', home })).toEqual({ id: 1, name: 'Ada', role: 'guest', home });
  });

  // A branch must be an object, and variant's `extend` adds branches.
  if (name.startsWith('a union with')) return;
  test.each(EDITS.filter((edit) => edit !== 'extend'))('variant: %s', (edit) => {
    PROMISES[edit]((argument) => tagged('t', { user: source })[edit](argument), { t: 'user' });
  });
});

describe.each(Object.entries(EDITORS))('%s', (flavour, { pick, omit, partial, deepPartial, required, extend }) => {
  describe('renamed keys', () => {
    class Row extends MapSchema {
      id = Field.integer({ key: 'row_id' });
      name = Field.string({ key: 'row_name', optional: true });
    }
    const row = { row_id: 1, row_name: 'a' };

    test('are named as in the output, and read as in the input', () => {
      expect(pick(Row, ['id']).parse(row)).toEqual({ id: 1 });
      expect(omit(Row, ['id']).parse(row)).toEqual({ name: 'a' });
      expect(partial(Row, ['id']).parse({ row_name: 'a' })).toEqual({ name: 'a' });
      expect(deepPartial(k.object({ row: Row })).parse({ row: { row_name: 'a' } })).toEqual({ row: { name: 'a' } });
      expect(faults(required(Row, ['name']), { row_id: 1 })).toEqual(['row_name']);
      expect(extend(Row, { id: text }).parse({ ...row, id: 'x' })).toEqual({ id: 'x', name: 'a' });
    });

    test("the input's key is a mistake that gives the name", () => {
      expect(refusal(() => pick(Row, ['row_id']))).toMatch(/no key "row_id".*"id"/);
    });

    test('a check goes with its field', () => {
      class Checked extends Row {
        positive = new Check(({ id }) => id > 0, { on: ['id'] });
      }
      expect(pick(Checked, ['id']).is({ row_id: 0 })).toBe(false);
      expect(omit(Checked, ['id']).parse({})).toEqual({});
    });

    test('a field that a check reads may be replaced, but keeps its key', () => {
      class Checked extends Row {
        lower = new Check(({ name }) => name.toLowerCase() === name, { on: ['name'] });
      }
      expect(refusal(() => extend(Checked, { name: text }))).toMatch(/keep the key, or edit first/);
      expect(faults(extend(Checked, { id: text }), { id: 'x', row_name: 'A' })).toEqual(['']);
    });
  });

  describe('recursion', () => {
    const Getter = k.object({
      id: int,
      get kids() {
        return k.array(Getter);
      },
    });
    const Lazy = r.lazy(() => r.object({ id: int, kids: r.list(Lazy) }));
    class Tree extends MapSchema {
      id = Field.integer();
      kids = Field.list(Tree);
    }

    test.each(Object.entries({ Getter, Lazy, Tree }))('only deepPartial goes below the top of %s', (_, tree) => {
      const input = { kids: [{ kids: [{ kids: [] }] }] };
      for (const edited of [partial(tree), omit(tree, ['id']), pick(tree, ['kids'])])
        expect(faults(edited, input)).toEqual(['kids.0.id', 'kids.0.kids.0.id']);
      expect(faults(extend(tree, { top: int }), { id: 1, kids: [{ id: 2, kids: [] }] })).toEqual(['top']);
      expect(deepPartial(tree).parse(input)).toEqual(input);
    });

    test('a schema may hold an edit of itself', () => {
      const Post = s.lazy(() => s.shape({ id: int, title: text, draft: s.optional(partial(Post)) }));
      const post = { id: 1, title: 'a', draft: { draft: { id: 2 } } };
      expect(Post.parse(post)).toEqual(post);
      expect(faults(Post, { ...post, draft: { draft: { id: 'x' } } })).toEqual(['draft.draft.id']);
    });

    test('so may a class', () => {
      class Post extends MapSchema {
        id = Field.integer();
        draft = new Field(partial(Post), { optional: true });
      }
      expect(Post.parse({ id: 1, draft: { draft: {} } })).toEqual({ id: 1, draft: { draft: {} } });
      expect(faults(Post, { draft: { draft: { id: 'x' } } })).toEqual(['id', 'draft.draft.id']);
    });

    test('an edit of a schema that is declared later still limits depth', () => {
      const Team = k.object({
        lead: omit(
          k.lazy(() => Member),
          ['id'],
        ),
      });
      const Member = k.object({ id: int, team: Team.optional() });
      expect(Team.parse({ lead: { id: 1, team: { lead: {} } } })).toEqual({ lead: { team: { lead: {} } } });
      const loop = { lead: {} };
      loop.lead.team = loop;
      expect(issuesOf(Team, loop)).toMatchObject([{ code: 'too_deep' }]);
    });

    test('a later schema may be undefined until then, as it is in a bundle', () => {
      const later = {};
      const patch = partial(k.lazy(() => later.schema));
      later.schema = plain;
      expect(patch.parse({ id: 1 })).toEqual({ id: 1 });
    });
  });

  describe('and', () => {
    test('a key of both sides is edited in both', () => {
      const both = k.object({ n: int.min(1), a: text }).and(k.object({ n: int.max(3) }));
      expect([0, 2, 4].map((n) => pick(both, ['n']).is({ n }))).toEqual([false, true, false]);
      expect(omit(both, ['n']).parse({ a: 'a', n: 9 })).toEqual({ a: 'a' });
      expect(partial(both).parse({})).toEqual({});
      expect(extend(both, { n: text }).parse({ a: 'a', n: 'x' })).toEqual({ a: 'a', n: 'x' });
    });

    test('strict sides know the added keys', () => {
      const more = extend(
        k
          .object({ a: int })
          .strict()
          .and(k.object({ b: int }).strict()),
        { c: int },
      );
      expect(more.parse({ a: 1, b: 2, c: 3 })).toEqual({ a: 1, b: 2, c: 3 });
      expect(more.is({ a: 1, b: 2, c: 3, d: 4 })).toBe(false);
    });
  });

  describe('unions', () => {
    const cat = k.object({ kind: k.literal('cat'), id: int, lives: int });
    const dog = k.object({ kind: k.literal('dog'), id: int, breed: text });
    const UNIONS = {
      union: k.union([cat, dog]),
      or: s.from(cat).or(dog),
      anyOf: r.anyOf([cat, dog]),
      oneOf: k.oneOf([cat, dog]),
      nested: k.union([k.union([cat, k.null()]), k.lazy(() => dog)]),
      class: MapSchema.from(Field.union([cat, dog])),
      and: k.object({ id: int }).and(k.union([cat.omit(['id']), dog.omit(['id'])])),
      // `k.from` and `s.from` give the edits of any union, in which the tag is a key like another.
      'listed tags': s.from(tagged('kind', [cat, dog])),
      'named tags': s.from(tagged('kind', { cat: cat.omit(['kind']), dog: dog.omit(['kind']) })),
      'tagged classes': s.from(
        tagged('kind', { cat: MapSchema.from(cat).omit(['kind']), dog: MapSchema.from(dog).omit(['kind']) }),
      ),
      'tagged wrappers': s.from(
        tagged('kind', {
          cat: cat.omit(['kind']).readonly(),
          dog: k.object({ id: int }).and(k.object({ breed: text })),
        }),
      ),
    };
    const rex = { kind: 'dog', id: 1, breed: 'pug' };

    describe.each(Object.entries(UNIONS))('%s', (name, pets) => {
      test('pick and omit lose no key of a later branch', () => {
        expect(pick(pets, ['kind', 'breed']).parse(rex)).toEqual({ kind: 'dog', breed: 'pug' });
        expect(pick(pets, ['id', 'breed']).parse(rex)).toEqual({ id: 1, breed: 'pug' });
        expect(pick(pets, ['id']).parse(rex)).toEqual({ id: 1 });
        expect(omit(pets, ['kind', 'lives']).parse(rex)).toEqual({ id: 1, breed: 'pug' });
      });

      test('nor do partial and deepPartial', () => {
        for (const loose of [partial(pets), deepPartial(pets), partial(pets, ['kind', 'id', 'lives'])]) {
          expect(loose.parse(rex)).toEqual(rex);
          expect(loose.parse({ breed: 'pug' })).toEqual({ breed: 'pug' });
        }
        expect(partial(pets).is({ breed: 5 })).toBe(false);
        expect(partial(pets, ['id']).is({ kind: 'cat', breed: 'pug' })).toBe(false);
      });

      test('nor do edits in a row', () => {
        expect(partial(partial(pets)).is({ breed: 5 })).toBe(false);
        const again = required(partial(pets), ['id']);
        expect(again.parse({ id: 1, breed: 'pug' })).toEqual({ id: 1, breed: 'pug' });
        expect(again.is({ breed: 'pug' })).toBe(false);
        expect(omit(partial(pets), ['kind']).parse(rex)).toEqual({ id: 1, breed: 'pug' });
        expect(partial(omit(pets, ['kind'])).parse({ breed: 'pug' })).toEqual({ breed: 'pug' });
      });

      test('extend adds to each branch', () => {
        expect(extend(pets, { age: int }).parse({ ...rex, age: 2 })).toEqual({ ...rex, age: 2 });
        expect(extend(pets, { age: int }).is(rex)).toBe(false);
      });

      test('extend may replace the keys that told the branches apart', () => {
        const pet = { ...rex, kind: 'pet' };
        expect(extend(pets, { kind: text, lives: int.optional() }).parse(pet)).toEqual(pet);
      });

      test('deepPartial reaches a union below the top', () => {
        const pet = { kind: 'dog', breed: 'pug' };
        expect(deepPartial(k.object({ pet: pets })).parse({ pet })).toEqual({ pet });
      });
    });

    test('required applies to each branch', () => {
      const either = k.union([k.object({ a: int.optional(), x: int }), k.object({ b: int.optional() })]);
      expect(required(either).parse({ b: 1 })).toEqual({ b: 1 });
      expect(required(either).is({})).toBe(false);
    });

    test('guarded variants take more keys, but lose none', () => {
      const guarded = union([variant({ guard: (input) => 'lives' in input, schema: cat }), dog]);
      expect(extend(guarded, { age: int }).parse({ ...rex, age: 2 })).toEqual({ ...rex, age: 2 });
      expect(refusal(() => omit(guarded, ['lives']))).toMatch(/edit the schema of each variant/);
    });
  });

  test.each(Object.entries(USERS))('deepPartial reaches %s below the top', (_, user) => {
    const loose = deepPartial(s.shape({ user, list: s.each(user).and(s.hasLength(1)) }));
    const input = { user: { home: {} }, list: [{ id: 1 }] };
    expect(loose.parse(input)).toEqual(input);
    expect(faults(loose, { user: { id: 'x' }, list: [] })).toEqual(['user.id', 'list']);
  });

  test('a branch that is no plain object keeps its tag, unless that is dropped or replaced', () => {
    const one = s.from(tagged('t', { a: coerce(k.object({ n: int })) }));
    expect(deepPartial(s.shape({ one })).parse({ one: { t: 'a' } })).toEqual({ one: { t: 'a' } });
    expect(omit(one, ['t']).parse({ n: '1' })).toEqual({ n: 1 });
    expect(extend(one, { t: text }).parse({ t: 'b', n: '1' })).toEqual({ t: 'b', n: 1 });
  });

  describe('what is around the object stays', () => {
    const pair = k.object({ a: int, b: int });
    const edits = (schema) => [
      pick(schema, ['a']),
      omit(schema, ['b']),
      partial(schema),
      deepPartial(schema),
      required(schema),
      extend(schema, { c: int.optional() }),
    ];

    test('metadata, without the id', () => {
      for (const edited of edits(pair.meta({ id: 'Pair', title: 'A pair' }))) {
        const document = JSON.stringify(toJsonSchema(edited));
        expect(document).toContain('"title":"A pair"');
        expect(document).not.toContain('Pair');
      }
    });

    test('messages', () => {
      for (const edited of edits(pair.message('Wrong')))
        expect(issuesOf(edited, { a: 'x', b: 1 })).toMatchObject([{ message: 'Wrong' }]);
      for (const own of [k.object(pair.shape, 'No pair'), s.shape(pair.shape, 'No pair')])
        for (const edited of edits(own)) expect(issuesOf(edited, 5)).toMatchObject([{ message: 'No pair' }]);
    });

    test('readonly', () => {
      for (const edited of edits(pair.readonly())) expect(Object.isFrozen(edited.parse({ a: 1, b: 2 }))).toBe(true);
    });

    test('coerce', () => {
      for (const edited of edits(coerce(pair))) expect(edited.parse({ a: '1', b: '2' }).a).toBe(1);
      for (const edited of edits(coerce(pair, { from: 'form' })))
        expect(edited.parse(new URLSearchParams('a=1&b=2')).a).toBe(1);
      expect(partial(coerce(pair)).parse({ a: '', b: '2' })).toEqual({ b: 2 });
    });

    test('the way with unknown keys', () => {
      for (const edited of edits(pair.strict())) expect(edited.is({ a: 1, b: 2, x: 3 })).toBe(false);
      for (const edited of edits(pair.loose())) expect(edited.parse({ a: 1, b: 2, x: 3 }).x).toBe(3);
    });

    test('null, and a default that is validated', () => {
      for (const edited of edits(pair.nullable())) expect(edited.parse(null)).toBe(null);
      for (const edited of edits(pair.prefault({ a: 1, b: 2 }))) expect(edited.parse(undefined).a).toBe(1);
    });
  });

  describe('refinements', () => {
    const fields = { from: int, to: int, note: text.optional() };
    const ordered = ({ from, to }) => from <= to;
    const refined = (options) => ({
      fluent: k.object(fields).refine(ordered, options),
      sugar: s.shape(fields).and(s.validator(ordered, options)),
      rules: r.object(fields, [r.inline((range) => (ordered(range) ? undefined : 'Out of order'), options)]),
      class: class extends MapSchema.from(k.object(fields)) {
        ordered = new Check(ordered, options);
      },
    });
    const backwards = { from: 2, to: 1, note: 'a' };

    test.each(Object.entries(refined({ on: ['from', 'to'] })))('with on, from %s, go with their keys', (_, range) => {
      for (const edited of [omit(range, ['note']), partial(range, ['note']), required(range), extend(range, {})])
        expect(faults(edited, backwards)).toEqual(['']);
      expect(pick(range, ['from']).parse(backwards)).toEqual({ from: 2 });
      expect(refusal(() => partial(range))).toMatch(/first/);
    });

    test.each(Object.entries(refined({})))('without on, from %s, let no key go', (_, range) => {
      for (const edited of [required(range), extend(range, { more: int.optional() })])
        expect(faults(edited, backwards)).toEqual(['']);
      for (const edit of [pick, omit, partial]) expect(refusal(() => edit(range, ['note']))).toMatch(/first/);
      expect(refusal(() => deepPartial(range))).toMatch(/first/);
    });

    test.each(Object.entries(refined({})))('from %s stop deepPartial below the top too', (_, range) => {
      expect(refusal(() => deepPartial(s.shape({ range })))).toMatch(/first/);
    });
  });

  describe('misuses', () => {
    const calls = (schema) => [
      () => pick(schema, ['a']),
      () => omit(schema, ['a']),
      () => partial(schema),
      () => deepPartial(schema),
      () => required(schema),
      () => extend(schema, { b: int }),
    ];
    const one = k.object({ a: int });

    test.each([
      ['zod', z.object({ a: z.number() }), /another library.*its own methods/],
      ['valibot', v.object({ a: v.number() }), /another library.*its own methods/],
      ['zod in a union', k.union([one, z.object({ a: z.number() })]), /another library/],
      ['zod in an and', one.and(z.object({ a: z.number() })), /another library/],
      ['a transform', one.transform((value) => value), /edit the object first/],
      ["sugar's transform", s.from(one).and(s.transform((value) => value)), /edit the object first/],
      ["rules' transform", r.object({ a: int }, [r.transform((value) => value)]), /edit the object first/],
      ['a default', one.default({ a: 1 }), /edit the object first/],
      ['a fallback', one.fallback({ a: 1 }), /edit the object first/],
      ['a record', k.record(text, int), /Expected an object schema/],
    ])('%s', (_, schema, advice) => {
      for (const call of calls(schema)) expect(refusal(call)).toMatch(advice);
    });

    // A chain of a string or of a list has no such methods.
    test.skipIf(flavour === 'fluent').each([text, k.array(one)])('%s', (schema) => {
      for (const call of calls(schema)) expect(refusal(call)).toMatch(/Expected an object schema/);
    });

    test('a wrong key', () => {
      for (const edit of [pick, omit, partial, required]) {
        expect(refusal(() => edit(User, ['nmae']))).toMatch(/no key "nmae".*"name"/);
        for (const keys of ['name', { name: true }]) expect(refusal(() => edit(User, keys))).toMatch(/a list of keys/);
      }
    });
  });
});

describe.each(['fluent', 'sugar', 'rules'])('%s extends with a schema', (flavour) => {
  const { extend } = EDITORS[flavour];
  const bases = [k.object({ age: int }), s.shape({ age: int })];

  test.each(['fluent', 'sugar', 'rules', 'a subclass', 'and', 'metadata', 'readonly', 'lazy'])('%s', (name) => {
    for (const base of bases) expect(extend(base, USERS[name]).parse({ ...ada, age: 36 })).toEqual({ ...ada, age: 36 });
  });

  test('and keeps its checks', () => {
    const even = s.shape({ n: int }).and(s.validator(({ n }) => n % 2 === 0));
    for (const base of bases) expect([1, 2].map((n) => extend(base, even).is({ age: 1, n }))).toEqual([false, true]);
  });

  test('but not with a union, or with a schema of another library', () => {
    for (const base of bases)
      for (const more of [k.union([plain, k.object({})]), z.object({ a: z.number() })])
        expect(refusal(() => extend(base, more))).toMatch(/join .* with and/);
  });
});

test('no edit of a random union loses a key that the union kept and the edit did not name', () => {
  const KEYS = ['a', 'b', 'c', 'd'];
  const LEAVES = [
    [text, 'x'],
    [int, 1],
    [k.literal('x'), 'x'],
  ];
  for (let seed = 1; seed <= Number(process.env.KIT_RUNS ?? 300); seed++) {
    const random = new Random(seed);
    const branches = random.list(2, 3, () =>
      [...new Set(random.list(1, 3, () => random.pick(KEYS)))].map((key) => {
        const [schema, value] = random.pick(LEAVES);
        return { key, schema: random.oneIn(3) ? schema.optional() : schema, value };
      }),
    );
    const objectOf = (fields, part) => Object.fromEntries(fields.map((field) => [field.key, field[part]]));
    const source = random.pick([k.union, k.anyOf])(branches.map((fields) => k.object(objectOf(fields, 'schema'))));
    const { key } = random.pick(branches.flat());
    const others = [...new Set(branches.flat().map((field) => field.key))].filter((other) => other !== key);
    const input = objectOf(random.pick(branches), 'value');
    const output = source.parse(input);
    const { [key]: _, ...rest } = output;
    const cases = {
      pick: [s.pick(source, others), rest],
      omit: [s.omit(source, [key]), rest],
      partial: [s.partial(source), output],
      'partial of a key': [s.partial(source, [key]), output],
      'partial twice': [s.partial(s.partial(source, [key])), output],
      'omit after partial': [s.omit(s.partial(source), [key]), rest],
      deepPartial: [s.deepPartial(source), output],
      extend: [s.extend(source, { [key]: k.unknown() }), output],
    };
    for (const [edit, [edited, value]] of Object.entries(cases))
      expect(
        edited.validate(input),
        `seed ${seed}: ${edit}, ${key}, ${source}, ${JSON.stringify(input)}`,
      ).toMatchObject({ value });
  }
});

describe('a union of which exactly one branch must match', () => {
  const branches = [k.object({ id: k.integer(), card: k.string() }), k.object({ id: k.integer(), iban: k.string() })];
  const both = { id: 1, card: 'c', iban: 'i' };

  test.each([k.oneOf(branches), s.one(branches), r.exactlyOne([...branches, k.null()])])(
    'stays so while each branch needs a key of its own: %s',
    (Pay) => {
      for (const Edited of [
        s.omit(Pay, ['id']),
        r.pick(Pay, ['card', 'iban']),
        k.from(Pay).partial(['id']),
        s.extend(Pay, { id: k.number() }),
      ]) {
        expect(Edited.is(both)).toBe(false);
        expect(Edited.parse({ id: 1, iban: 'i' })).toMatchObject({ iban: 'i' });
      }
    },
  );

  test('takes the fittest branch once several must match', () => {
    expect(k.oneOf(branches).partial().parse({ iban: 'i' })).toEqual({ iban: 'i' });
    expect(k.oneOf(branches).omit(['card']).parse({ id: 1, iban: 'i' })).toEqual({ id: 1, iban: 'i' });
  });
});

test('a check that names its keys is not told to name them', () => {
  const Range = k.object({ a: k.integer(), b: k.integer() }).refine(({ a, b }) => a < b, { on: ['a', 'b'] });
  expect(() => s.partial(Range)).toThrow('a check of "a", which would be optional: leave that key as it is, or edit');
});

describe('`on` names a renamed field as its type does', () => {
  class User extends MapSchema {
    name = Field.string({ key: 'user_name' });
    age = Field.integer();
  }
  const named = ({ name }) => name.length > 0;

  test.each([
    k.from(User).refine(named, { on: ['name'] }),
    k.from(User).refine(named, { on: ['user_name'] }),
    s.from(User).and(s.validator(named, { on: ['name'] })),
    s
      .shape({})
      .and(User)
      .and(s.validator(named, { on: ['name'] })),
    r.withRules(User, [r.inline((user) => (named(user) ? undefined : 'No name'), { on: ['name'] })]),
  ])('%#', (Named) => {
    const paths = (input) => issuesOf(Named, input).map(({ path }) => path);
    expect(paths({ age: 1 })).toEqual([['user_name']]);
    expect(paths({ user_name: '' })).toEqual([['age'], []]);
    expect(s.omit(Named, ['name']).parse({ age: 1 })).toEqual({ age: 1 });
    expect(k.from(Named).omit(['name']).parse({ age: 1 })).toEqual({ age: 1 });
    expect(s.omit(Named, ['age']).is({ user_name: '' })).toBe(false);
    expect(() => s.partial(Named)).toThrow(SchemaError);
    expect(() => k.from(Named).partial()).toThrow(SchemaError);
    expect(() => s.deepPartial(s.shape({ user: Named }))).toThrow(SchemaError);
  });
});

test.each([k.anyOf, k.oneOf])('a partial %o keeps the keys of every branch, and reports a bad one', (union) => {
  const Pay = union([k.object({ card: k.string() }), k.object({ iban: k.string(), bic: k.string() })]);
  for (const Patch of [Pay.partial(), Pay.deepPartial(), Pay.partial().partial()]) {
    expect(Patch.parse({ card: 'a', iban: 'b', other: 1 })).toEqual({ card: 'a', iban: 'b' });
    expect([{}, { card: 1 }, { bic: 1 }].map(Patch.is)).toEqual([true, false, false]);
  }
});
