import { AsyncCheck, Check, Field, MapSchema, model, type Infer, type InferInput } from '@kit/class';
import type { AnySchema, Result } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

class User extends MapSchema {
  id = Field.integer();
  name = Field.string({ key: 'user_name' });
  role = Field.enum(['a', 'b'], { default: 'a' });
}

declare function inputOf<S extends AnySchema>(schema: S): InferInput<S>;

type Role = 'a' | 'b';
type Output = { id: number; name: string; role: Role };

test('a class is a schema', () => {
  expectTypeOf<Infer<typeof User>>().toEqualTypeOf<Output>();
  expectTypeOf<InferInput<typeof User>>().toEqualTypeOf<{ id: number; user_name: string; role?: Role | undefined }>();
  expectTypeOf(User.parse(0)).toEqualTypeOf<Output>();
  expectTypeOf(User.validate(0, { maxDepth: 1 })).toEqualTypeOf<Result<Output>>();
  expectTypeOf(User.parseAsync(0)).toEqualTypeOf<Promise<Output>>();
  expectTypeOf(User.validateAsync(0)).toEqualTypeOf<Promise<Result<Output>>>();
  expectTypeOf(User.is(0)).toEqualTypeOf<boolean>();
  expectTypeOf([0].map(User.parse)).toEqualTypeOf<unknown[]>();
  expectTypeOf(model(User, (user) => user.name).parse(0)).toEqualTypeOf<string>();
});

test('a class that declares its ~standard shows its types to any library', () => {
  class Shown extends User {
    declare static '~standard': Shown['~standard'];
  }
  expectTypeOf(k.object({ user: Shown }).parse(0)).toEqualTypeOf<{ user: Output }>();
});

test('in a generic function, Infer is that of the other flavours', () => {
  const there = <S extends AnySchema>(value: k.Infer<S>): Infer<S> => value;
  const back = <S extends AnySchema>(value: Infer<S>): k.Infer<S> => value;
  expectTypeOf(back<User>(there<User>(User.parse(0)))).toEqualTypeOf<Output>();
});

test('a class nests, in itself too', () => {
  class Tree extends MapSchema {
    owner = new Field(User);
    parent = new Field(Tree, { optional: true });
    children = Field.list(Tree, { default: [] });
    named = Field.record(Field.string(), Tree, { default: {} });
    next = Field.union([Field.literal(null), Tree]);
  }
  const tree = Tree.parse(0);
  expectTypeOf(tree.children[0]!.named.a!.next!.parent!.owner).toEqualTypeOf<Output>();
  // @ts-expect-error the default is no user
  new Field(User, { default: { id: 1 } });
  // @ts-expect-error nor is it here
  Field.list(User, { default: [{ id: 1 }] });
});

test('a class may have static methods and options of its own, without override', () => {
  class Own extends User {
    static options = ['a'];
    static validate = new User().validate;
    static parse(text: string, strict: boolean, depth: number, more: Date): Own {
      return Object.assign(new Own(), { text, strict, depth, more });
    }
    static is(value: string): boolean {
      return value === '';
    }
    static from(a: number, b: number): number {
      return a + b;
    }
    static pick<T>(items: T[]): T | undefined {
      return items[0];
    }
    static partial(): Own {
      return new Own();
    }
    static required(): string[] {
      return [];
    }
    pick = Field.string();
    options = Field.string();
  }
  expectTypeOf(new Own().parse(0)).toEqualTypeOf<{
    id: number;
    name: string;
    role: Role;
    pick: string;
    options: string;
  }>();
});

test('edits', () => {
  const Picked = User.pick(['name']);
  expectTypeOf(Picked.parse(0)).toEqualTypeOf<{ name: string }>();
  expectTypeOf<InferInput<typeof Picked>>().toEqualTypeOf<{ user_name: string }>();
  const Patch = User.omit(['id', 'role']).partial();
  expectTypeOf(new Patch().parse(0)).toEqualTypeOf<{ name?: string | undefined }>();
  expectTypeOf<InferInput<typeof Patch>>().toEqualTypeOf<{ user_name?: string | undefined }>();
  const Full = Patch.required(['name']);
  expectTypeOf(inputOf(Full)).toEqualTypeOf<{ user_name: string }>();
  class Outer extends MapSchema {
    inner = new Field(Picked);
  }
  expectTypeOf(Outer.deepPartial().parse(0)).toEqualTypeOf<{ inner?: { name?: string | undefined } | undefined }>();
  // @ts-expect-error an edit names properties
  User.pick(['user_name']);
  // @ts-expect-error that one is gone
  Picked.partial(['id']);
});

test('an edited or adopted class can be extended', () => {
  class Login extends User.pick(['id', 'name']) {
    name = Field.integer({ key: 'login' });
    password = Field.string({ key: 'pass', optional: true });
    long: Check<Login> = new Check(({ id, name }) => id > name, { on: ['id', 'name'] });
  }
  expectTypeOf<Infer<Login>>().toEqualTypeOf<{ id: number; name: number; password?: string | undefined }>();
  expectTypeOf<InferInput<typeof Login>>().toEqualTypeOf<{ id: number; login: number; pass?: string | undefined }>();
  const Short = Login.pick(['name']);
  expectTypeOf(inputOf(Short)).toEqualTypeOf<{ login: number }>();
  class Either extends MapSchema.from(k.union([k.object({ a: k.string() }), k.object({ b: k.string() })])) {
    id = Field.integer();
  }
  expectTypeOf(Either.parse(0)).toEqualTypeOf<{ a: string; id: number } | { b: string; id: number }>();
  expectTypeOf(MapSchema.from(Field.list(User)).parse(0)).toEqualTypeOf<Output[]>();
  const Adopted = MapSchema.from(new User()).pick(['name']);
  expectTypeOf(inputOf(Adopted)).toEqualTypeOf<{ user_name: string }>();
});

test('one annotation types a check', () => {
  class Checked extends User {
    fine: Check<Checked> = new Check(
      (user) => {
        expectTypeOf(user).toEqualTypeOf<Output>();
        return user.id > 0;
      },
      { on: ['id'], path: ['name', 0] },
    );
    later: AsyncCheck<Checked> = new AsyncCheck(({ name }) => Promise.resolve(name.length > 0));
    // @ts-expect-error on names properties
    on: Check<Checked> = new Check(() => true, { on: ['user_name'] });
    // @ts-expect-error so does path
    path: Check<Checked> = new Check(() => true, { path: ['nme'] });
  }
  expectTypeOf<Infer<Checked>>().toEqualTypeOf<Output>();
});
