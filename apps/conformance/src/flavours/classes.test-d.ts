import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import { list } from '@kit/rules';
import { pick, shape } from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';

class User extends MapSchema {
  name = Field.string({ key: 'user_name' });
}

test('a class has its types in every flavour', () => {
  expectTypeOf(k.object({ user: User }).parse(0)).toEqualTypeOf<{ user: { name: string } }>();
  expectTypeOf(shape({ user: User }).parse(0)).toEqualTypeOf<{ user: { name: string } }>();
  expectTypeOf(list(User).parse(0)).toEqualTypeOf<{ name: string }[]>();
  const picked = pick(User, ['name']);
  expectTypeOf(picked.parse(0)).toEqualTypeOf<{ name: string }>();
  expectTypeOf<k.InferInput<typeof picked>>().toEqualTypeOf<{ user_name: string }>();
});
