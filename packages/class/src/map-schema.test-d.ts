import { Check, Field, instance, MapSchema, model, Validator, type Infer, type InferInput } from '@kit/class';
import * as k from '@kit/fluent';
import { isNotEmpty, isOneOf } from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';

class Settings extends MapSchema {
  theme = new Field(isOneOf(['light', 'dark']));
}

class User extends MapSchema {
  name = new Field([k.string(), isNotEmpty()], { key: 'user_name' });
  settings = new Field(new Settings(), { nullable: true });
  note = 'not a field';
}

class Admin extends User {
  level = new Field(k.integer(), { default: 1 });
}

test('a class gives and takes its fields', () => {
  type Theme = { theme: 'light' | 'dark' } | null;
  expectTypeOf<Infer<Admin>>().toEqualTypeOf<{ name: string; settings: Theme; level: number }>();
  expectTypeOf<InferInput<Admin>>().toEqualTypeOf<{ user_name: string; settings: Theme; level?: number | undefined }>();
  expectTypeOf(new Admin().parse(0)).toEqualTypeOf<Infer<Admin>>();
  expectTypeOf(k.array(new Settings()).parse(0)).toEqualTypeOf<{ theme: 'light' | 'dark' }[]>();
});

test('shorthands', () => {
  class All extends MapSchema {
    text = Field.string({ min: 1, optional: true });
    count = Field.integer({ default: 0, nullable: true });
    flag = Field.boolean();
    at = Field.date({ min: 'now' });
    role = Field.enum(['a', 'b'], { default: 'a' });
    tags = Field.list(Field.string(), { unique: true, default: [] });
    own = new Field(k.string().optional());
  }
  expectTypeOf<Infer<All>>().toEqualTypeOf<{
    text?: string | undefined;
    count: number | null;
    flag: boolean;
    at: Date;
    role: 'a' | 'b';
    tags: string[];
    own?: string | undefined;
  }>();
  // @ts-expect-error the default is no number
  new Field(k.integer(), { default: 'a' });
  // @ts-expect-error nor is it here
  Field.integer({ default: 'a' });
});

test('a class may refer to itself', () => {
  class Category extends MapSchema {
    name = Field.string();
    parent = new Field(() => new Category(), { optional: true });
    children = Field.list(() => new Category());
    related = new Field(() => k.array(new Category()));
  }
  const category = new Category().parse(0);
  expectTypeOf(category.parent?.children[0]!.related[0]!.name).toEqualTypeOf<string | undefined>();
});

test('a subclass may override a field', () => {
  class Base extends MapSchema {
    level = Field.integer({ min: 1 });
    kind = new Field(k.string());
  }
  class Strict extends Base {
    override level = Field.integer({ min: 5, optional: true });
    override kind = Field.enum(['strict']);
  }
  expectTypeOf<Infer<Strict>>().toEqualTypeOf<{ level?: number | undefined; kind: 'strict' }>();
});

test('a check is no field, and may name those that it reads', () => {
  class SignUp extends MapSchema {
    password = Field.string();
    again = Field.string();
    same = new Check(({ password, again }) => password === again, { on: ['password', 'again'] });
    long = new Check(({ password }: { password: string }) => password.length > 1);
    whole: Check = new Check((form: Infer<SignUp>) => form.again.length > 1);
  }
  expectTypeOf<Infer<SignUp>>().toEqualTypeOf<{ password: string; again: string }>();
});

test('validators, instances and models', () => {
  class Even extends Validator<number> {
    expected = 'an even number';
    check(value: unknown) {
      return typeof value === 'number' && value % 2 === 0;
    }
  }
  expectTypeOf(new Even().parse(0)).toEqualTypeOf<number>();
  const live = instance(URL)
    .ref('port', (url) => Number(url.port))
    .refine((url, { port }) => port > url.host.length);
  expectTypeOf(live.parse(0)).toEqualTypeOf<URL>();
  const built = model(new Settings(), ({ theme }) => new URL(theme), { verify: (url) => url.host !== '' });
  expectTypeOf(built).toEqualTypeOf<k.Schema<URL, { theme: 'light' | 'dark' }>>();
});
