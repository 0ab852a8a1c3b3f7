import { Field, MapSchema } from '@kit/class';
import { coerce, type AnySchema, type Infer, type InferInput } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import { expectTypeOf, test } from 'vitest';

/** The output and the input of each schema. */
type Sides<All extends Record<string, AnySchema>> = { [Name in keyof All]: [Infer<All[Name]>, InferInput<All[Name]>] };

type Same<A, B> = [A, B, keyof A, keyof B] extends [B, A, keyof B, keyof A] ? true : false;

/** The names of the schemas whose output or input is not the one expected. */
declare function misfits<Output, Input>(): <All extends Record<string, AnySchema>>(
  all: All,
) => {
  [Name in keyof All]: [Same<Sides<All>[Name][0], Output>, Same<Sides<All>[Name][1], Input>] extends [true, true]
    ? never
    : Name;
}[keyof All];

class Identified extends MapSchema {
  id = Field.integer();
}
class User extends Identified {
  role = Field.string({ default: 'guest' });
  home = new Field(k.object({ city: k.string() }));
}

const id = k.integer();
const rest = { role: k.string().default('guest'), home: k.object({ city: k.string() }) };
const fluent = k.object({ id, ...rest });
const sugar = s.shape({ id, ...rest });
const rules = r.object({ id, ...rest });
const user = new User();
const joined = s.shape({ id }).and(r.object(rest));

interface Home {
  city: string;
}
interface LooseHome {
  city?: string | undefined;
}
interface Tag {
  t: 'fluent' | 'sugar' | 'rules' | 'user' | 'joined';
}

test('pick gives the same types from each flavour, on each', () => {
  interface Output {
    id: number;
    role: string;
  }
  interface Input {
    id: number;
    role?: string | undefined;
  }
  const check = misfits<Output, Input>();
  expectTypeOf(
    check({
      fluent: k.from(fluent).pick(['id', 'role']),
      sugar: k.from(sugar).pick(['id', 'role']),
      rules: k.from(rules).pick(['id', 'role']),
      user: k.from(user).pick(['id', 'role']),
      joined: k.from(joined).pick(['id', 'role']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: s.pick(fluent, ['id', 'role']),
      sugar: s.pick(sugar, ['id', 'role']),
      rules: s.pick(rules, ['id', 'role']),
      user: s.pick(user, ['id', 'role']),
      joined: s.pick(joined, ['id', 'role']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: r.pick(fluent, ['id', 'role']),
      sugar: r.pick(sugar, ['id', 'role']),
      rules: r.pick(rules, ['id', 'role']),
      user: r.pick(user, ['id', 'role']),
      joined: r.pick(joined, ['id', 'role']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: new (MapSchema.from(fluent).pick(['id', 'role']))(),
      sugar: new (MapSchema.from(sugar).pick(['id', 'role']))(),
      rules: new (MapSchema.from(rules).pick(['id', 'role']))(),
      user: new (MapSchema.from(user).pick(['id', 'role']))(),
      joined: new (MapSchema.from(joined).pick(['id', 'role']))(),
    }),
  ).toBeNever();
  const variant = tagged('t', { fluent, sugar, rules, user, joined }).pick(['id', 'role']);
  expectTypeOf(misfits<Output & Tag, Input & Tag>()({ variant })).toBeNever();
});

test('omit gives the same types from each flavour, on each', () => {
  interface Output {
    role: string;
    home: Home;
  }
  interface Input {
    role?: string | undefined;
    home: Home;
  }
  const check = misfits<Output, Input>();
  expectTypeOf(
    check({
      fluent: k.from(fluent).omit(['id']),
      sugar: k.from(sugar).omit(['id']),
      rules: k.from(rules).omit(['id']),
      user: k.from(user).omit(['id']),
      joined: k.from(joined).omit(['id']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: s.omit(fluent, ['id']),
      sugar: s.omit(sugar, ['id']),
      rules: s.omit(rules, ['id']),
      user: s.omit(user, ['id']),
      joined: s.omit(joined, ['id']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: r.omit(fluent, ['id']),
      sugar: r.omit(sugar, ['id']),
      rules: r.omit(rules, ['id']),
      user: r.omit(user, ['id']),
      joined: r.omit(joined, ['id']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: new (MapSchema.from(fluent).omit(['id']))(),
      sugar: new (MapSchema.from(sugar).omit(['id']))(),
      rules: new (MapSchema.from(rules).omit(['id']))(),
      user: new (MapSchema.from(user).omit(['id']))(),
      joined: new (MapSchema.from(joined).omit(['id']))(),
    }),
  ).toBeNever();
  const variant = tagged('t', { fluent, sugar, rules, user, joined }).omit(['id']);
  expectTypeOf(misfits<Output & Tag, Input & Tag>()({ variant })).toBeNever();
});

test('partial gives the same types from each flavour, on each', () => {
  interface Output {
    id?: number | undefined;
    role?: string | undefined;
    home: Home;
  }
  const check = misfits<Output, Output>();
  expectTypeOf(
    check({
      fluent: k.from(fluent).partial(['id', 'role']),
      sugar: k.from(sugar).partial(['id', 'role']),
      rules: k.from(rules).partial(['id', 'role']),
      user: k.from(user).partial(['id', 'role']),
      joined: k.from(joined).partial(['id', 'role']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: s.partial(fluent, ['id', 'role']),
      sugar: s.partial(sugar, ['id', 'role']),
      rules: s.partial(rules, ['id', 'role']),
      user: s.partial(user, ['id', 'role']),
      joined: s.partial(joined, ['id', 'role']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: r.partial(fluent, ['id', 'role']),
      sugar: r.partial(sugar, ['id', 'role']),
      rules: r.partial(rules, ['id', 'role']),
      user: r.partial(user, ['id', 'role']),
      joined: r.partial(joined, ['id', 'role']),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: new (MapSchema.from(fluent).partial(['id', 'role']))(),
      sugar: new (MapSchema.from(sugar).partial(['id', 'role']))(),
      rules: new (MapSchema.from(rules).partial(['id', 'role']))(),
      user: new (MapSchema.from(user).partial(['id', 'role']))(),
      joined: new (MapSchema.from(joined).partial(['id', 'role']))(),
    }),
  ).toBeNever();
  const variant = tagged('t', { fluent, sugar, rules, user, joined }).partial(['id', 'role']);
  expectTypeOf(misfits<Output & Tag, Output & Tag>()({ variant })).toBeNever();
});

test('deepPartial gives the same types from each flavour, on each', () => {
  interface Output {
    id?: number | undefined;
    role?: string | undefined;
    home?: LooseHome | undefined;
  }
  const check = misfits<Output, Output>();
  expectTypeOf(
    check({
      fluent: k.from(fluent).deepPartial(),
      sugar: k.from(sugar).deepPartial(),
      rules: k.from(rules).deepPartial(),
      user: k.from(user).deepPartial(),
      joined: k.from(joined).deepPartial(),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: s.deepPartial(fluent),
      sugar: s.deepPartial(sugar),
      rules: s.deepPartial(rules),
      user: s.deepPartial(user),
      joined: s.deepPartial(joined),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: r.deepPartial(fluent),
      sugar: r.deepPartial(sugar),
      rules: r.deepPartial(rules),
      user: r.deepPartial(user),
      joined: r.deepPartial(joined),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: new (MapSchema.from(fluent).deepPartial())(),
      sugar: new (MapSchema.from(sugar).deepPartial())(),
      rules: new (MapSchema.from(rules).deepPartial())(),
      user: new (MapSchema.from(user).deepPartial())(),
      joined: new (MapSchema.from(joined).deepPartial())(),
    }),
  ).toBeNever();
  const variant = tagged('t', { fluent, sugar, rules, user, joined }).deepPartial();
  expectTypeOf(misfits<Output & Tag, Output & Tag>()({ variant })).toBeNever();
});

test('required gives the same types from each flavour, on each', () => {
  interface Output {
    id: number;
    role: string;
    home: Home;
  }
  const check = misfits<Output, Output>();
  expectTypeOf(
    check({
      fluent: k.from(fluent).required(),
      sugar: k.from(sugar).required(),
      rules: k.from(rules).required(),
      user: k.from(user).required(),
      joined: k.from(joined).required(),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: s.required(fluent),
      sugar: s.required(sugar),
      rules: s.required(rules),
      user: s.required(user),
      joined: s.required(joined),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: r.required(fluent),
      sugar: r.required(sugar),
      rules: r.required(rules),
      user: r.required(user),
      joined: r.required(joined),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: new (MapSchema.from(fluent).required())(),
      sugar: new (MapSchema.from(sugar).required())(),
      rules: new (MapSchema.from(rules).required())(),
      user: new (MapSchema.from(user).required())(),
      joined: new (MapSchema.from(joined).required())(),
    }),
  ).toBeNever();
  const variant = tagged('t', { fluent, sugar, rules, user, joined }).required();
  expectTypeOf(misfits<Output & Tag, Output & Tag>()({ variant })).toBeNever();
});

test('extend gives the same types from each flavour, on each', () => {
  interface Output {
    id: number;
    role: string;
    home: number;
  }
  interface Input {
    id: number;
    role?: string | undefined;
    home: number;
  }
  const check = misfits<Output, Input>();
  expectTypeOf(
    check({
      fluent: k.from(fluent).extend({ home: id }),
      sugar: k.from(sugar).extend({ home: id }),
      rules: k.from(rules).extend({ home: id }),
      user: k.from(user).extend({ home: id }),
      joined: k.from(joined).extend({ home: id }),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: s.extend(fluent, { home: id }),
      sugar: s.extend(sugar, { home: id }),
      rules: s.extend(rules, { home: id }),
      user: s.extend(user, { home: id }),
      joined: s.extend(joined, { home: id }),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: r.extend(fluent, { home: id }),
      sugar: r.extend(sugar, { home: id }),
      rules: r.extend(rules, { home: id }),
      user: r.extend(user, { home: id }),
      joined: r.extend(joined, { home: id }),
    }),
  ).toBeNever();
  expectTypeOf(
    check({
      fluent: new (class extends MapSchema.from(fluent).omit(['home']) {
        home = new Field(id);
      })(),
      sugar: new (class extends MapSchema.from(sugar).omit(['home']) {
        home = new Field(id);
      })(),
      rules: new (class extends MapSchema.from(rules).omit(['home']) {
        home = new Field(id);
      })(),
      user: new (class extends MapSchema.from(user).omit(['home']) {
        home = new Field(id);
      })(),
      joined: new (class extends MapSchema.from(joined).omit(['home']) {
        home = new Field(id);
      })(),
    }),
  ).toBeNever();
});

test('the check of this file names a schema with other types', () => {
  expectTypeOf(misfits<{ id: number }, { id: number }>()({ fluent, right: s.shape({ id }) })).toEqualTypeOf<'fluent'>();
});

class Row extends MapSchema {
  id = Field.integer({ key: 'row_id' });
  name = Field.string({ key: 'row_name' });
}
const row = new Row();

test('a renamed key has its name in the output, and its key in the input', () => {
  const picked = misfits<{ id: number }, { row_id: number }>()({
    fluent: k.from(row).pick(['id']),
    sugar: s.pick(row, ['id']),
    rules: r.omit(row, ['name']),
    class: new (Row.pick(['id']))(),
    inTurn: k.from(r.required(s.partial(row))).omit(['name']),
  });
  expectTypeOf(picked).toBeNever();
  const replaced = misfits<{ id: number; name: number }, { row_id: number; name: number }>()({
    fluent: k.from(row).extend({ name: id }),
    sugar: s.extend(row, { name: id }),
    rules: r.extend(row, { name: id }),
  });
  expectTypeOf(replaced).toBeNever();
});

test('so it has once the class is adopted', () => {
  const picked = misfits<{ id: number }, { row_id: number }>()({
    fluent: s.pick(k.from(row).describe('A row'), ['id']),
    sugar: r.pick(s.from(row), ['id']),
  });
  expectTypeOf(picked).toBeNever();
});

test('each object of a union is edited, and its other members stay', () => {
  const pets = r.union([s.shape({ lives: id, id }), k.object({ breed: k.string(), id }), k.null(), k.literal('none')]);
  type Pet = { lives: number } | { breed: string } | null | 'none';
  const omitted = misfits<Pet, Pet>()({
    fluent: k.from(pets).omit(['id']),
    sugar: s.omit(pets, ['id']),
    rules: r.pick(pets, ['lives', 'breed']),
  });
  expectTypeOf(omitted).toBeNever();
  const Id = k.string().brand('Id');
  const idOrUser = s.partial(r.union([Id, s.shape({ id })]));
  expectTypeOf(idOrUser.parse(0)).toEqualTypeOf<Infer<typeof Id> | { id?: number | undefined }>();
  // @ts-expect-error -- a text has no keys to pick
  s.pick(r.union([Id, user]), ['length']);
});

test('readonly, loose and coerce stay', () => {
  expectTypeOf(s.pick(fluent.readonly(), ['id']).parse(0)).toEqualTypeOf<{ readonly id: number }>();
  expectTypeOf(r.partial(k.object({ id }).readonly()).parse(0)).toEqualTypeOf<{ readonly id?: number | undefined }>();
  expectTypeOf(s.extend(k.object({ id }).readonly(), { n: id }).parse(0).n).toEqualTypeOf<number>();
  const loose = r.pick(fluent.loose(), ['id']).parse(0);
  expectTypeOf([loose.id, loose.other] as const).toEqualTypeOf<readonly [number, unknown]>();
  expectTypeOf(r.deepPartial(fluent.loose()).parse(0).id).toEqualTypeOf<number | undefined>();
  const coerced = s.pick(coerce(fluent), ['id']);
  expectTypeOf(coerced.parse(0)).toEqualTypeOf<{ id: number }>();
  expectTypeOf<InferInput<typeof coerced>>().toBeUnknown();
});

test('deepPartial goes through an interface and each container, but not into an instance', () => {
  interface Tree {
    id: number;
    kids: Tree[];
  }
  const Tree: k.Chain<Tree, Tree> = k.lazy(() => k.object({ id, kids: k.array(Tree) }));
  const loose = s.deepPartial(Tree);
  expectTypeOf(loose.parse(0).id).toEqualTypeOf<number | undefined>();
  expectTypeOf({ kids: [{}] }).toExtend<Infer<typeof loose>>();
  expectTypeOf({ kids: [{ id: 'x' }] }).not.toExtend<Infer<typeof loose>>();

  const { home } = rest;
  const all = s.shape({
    list: k.array(home).readonly(),
    set: k.set(home).readonly(),
    map: k.map(id, home).readonly(),
    record: k.record(k.string(), home),
    when: k.date(),
    url: k.instanceOf(URL),
  });
  const output = s.required(s.deepPartial(all)).parse(0);
  expectTypeOf(output.list).toEqualTypeOf<readonly LooseHome[]>();
  expectTypeOf(output.set).toEqualTypeOf<ReadonlySet<LooseHome>>();
  expectTypeOf(output.map).toEqualTypeOf<ReadonlyMap<number, LooseHome>>();
  expectTypeOf(output.record).toEqualTypeOf<Record<string, LooseHome>>();
  expectTypeOf(output.when).toEqualTypeOf<Date>();
  expectTypeOf(output.url).toEqualTypeOf<URL>();
});

test('a wrong key is a type error', () => {
  // @ts-expect-error -- no such key
  k.from(sugar).pick(['nope']);
  // @ts-expect-error -- no such key
  s.omit(rules, ['nope']);
  // @ts-expect-error -- the input's key, and not the name
  r.partial(row, ['row_id']);
  // @ts-expect-error -- no such key
  MapSchema.from(fluent).required(['nope']);
  // @ts-expect-error -- the tag stays
  tagged('t', { user }).omit(['t']);
});

class Renamed extends MapSchema {
  name = Field.string({ key: 'user_name' });
  age = Field.integer();
}

test('a renamed key is followed through unions, lists of schemas and lazy', () => {
  const renamed = new Renamed();
  const check = misfits<{ name: string }, { user_name: string }>();
  expectTypeOf(
    check({
      a: k.union([renamed]).pick(['name']),
      b: k.oneOf([Renamed]).omit(['age']),
      c: s.pick(s.any([renamed]), ['name']),
      d: s.pick(s.all([renamed, sugar]), ['name']),
      e: r.pick(r.withRules(renamed, []), ['name']),
      f: r.pick(r.union([renamed]), ['name']),
      g: k.from(k.lazy(() => renamed)).pick(['name']),
      h: r.pick(
        r.lazy(() => renamed),
        ['name'],
      ),
    }),
  ).toBeNever();
});

test('a fluent union has typed edits, and stays a chain', () => {
  const cat = k.object({ type: k.literal('cat'), id, lives: id });
  let pet = k.union([cat, s.shape({ type: s.isEq('dog' as const), id })]);
  const update = pet.describe('A pet').omit(['id']).partial(['lives']).extend({ by: id });
  expectTypeOf(update.parse({})).toEqualTypeOf<
    { type: 'cat'; lives?: number | undefined; by: number } | { type: 'dog'; by: number }
  >();
  // @ts-expect-error -- no branch has this key
  pet.pick(['name']);
  // @ts-expect-error -- it is no union
  k.string().pick([]);
  pet = cat;
  expectTypeOf(pet).toExtend<k.Chain>();
  pet = k.lazy(() => cat);
  expectTypeOf(pet).toExtend<k.Chain>();
  // Generated files rely on this, as does a test such as `'pick' in chain`.
  expectTypeOf<keyof k.Chain & 'pick'>().toBeNever();
});
