import { Field, MapSchema } from '@kit/class';
import { coerce, type Infer } from '@kit/core';
import * as k from '@kit/fluent';
import { withJsonSchema, type JsonSchemaConverter } from '@kit/json-schema';
import '@kit/json-schema/register';
import * as r from '@kit/rules';
import { isString } from '@kit/sugar';
import { tagged } from '@kit/variant';
import { expectTypeOf, test } from 'vitest';

interface Described {
  readonly '~standard': { readonly jsonSchema: Record<'input' | 'output', JsonSchemaConverter> };
}

class User extends MapSchema {
  name = Field.string();
}

test('every schema is a Standard JSON Schema', () => {
  const all = [k.string(), isString(), r.string(), User, new User(), User.partial(), coerce(User)] as const;
  expectTypeOf(all).toExtend<readonly Described[]>();
  expectTypeOf(tagged('kind', { a: k.object({}) })).toExtend<Described>();
});

test('withJsonSchema keeps the methods and the types', () => {
  const Post = withJsonSchema(k.object({ title: k.string() }));
  expectTypeOf(Post.partial().parse({})).toEqualTypeOf<{ title?: string | undefined }>();
  expectTypeOf(Post.optional().parse({})).toEqualTypeOf<{ title: string } | undefined>();
  const Reply = withJsonSchema(Post, { target: 'structured-output' });
  expectTypeOf(Reply.pick(['title']).parse({})).toEqualTypeOf<{ title: string }>();
  const Described = withJsonSchema(User);
  expectTypeOf<Infer<typeof Described>>().toEqualTypeOf<{ name: string }>();
  expectTypeOf(Described.parse({})).toEqualTypeOf<{ name: string }>();
});
