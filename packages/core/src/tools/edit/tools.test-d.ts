import { Field, MapSchema } from '@kit/class';
import { defaultsOf, fieldOf, withUnknownKeys, type InferInput } from '@kit/core';
import * as k from '@kit/fluent';
import { expectTypeOf, test } from 'vitest';

const Form = k.object({ page: k.string().toInt(), at: k.object({ zip: k.string().default('') }) });

test('a field has its own types', () => {
  const page = fieldOf(Form, 'page');
  expectTypeOf(page.parse('1')).toEqualTypeOf<number>();
  expectTypeOf<InferInput<typeof page>>().toEqualTypeOf<string>();
  // @ts-expect-error -- there is no such key
  fieldOf(Form, 'pages');
});

test('defaults are deeply partial', () => {
  expectTypeOf(defaultsOf(Form).at?.zip).toEqualTypeOf<string | undefined>();
});

test('withUnknownKeys keeps renamed keys', () => {
  class User extends MapSchema {
    name = Field.string({ key: 'user_name' });
  }
  const name = fieldOf(withUnknownKeys(User, 'strict'), 'name');
  expectTypeOf(name.parse('a')).toEqualTypeOf<string>();
  expectTypeOf<InferInput<typeof name>>().toEqualTypeOf<string>();
});
