import { Field, MapSchema } from '@kit/class';
import type { Infer, InferInput } from '@kit/core';
import * as k from '@kit/fluent';
import * as s from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';
import type * as z from 'zod';
import { toZod } from './index.js';

test('an object is a ZodObject with the same types', () => {
  const User = k.object({
    id: k.string().toInt(),
    age: k.number().default(1),
    note: k.string().optional(),
    exact: k.string().exactOptional(),
  });
  const twin = toZod(User);
  expectTypeOf<z.output<typeof twin>>().toEqualTypeOf<Infer<typeof User>>();
  expectTypeOf<z.input<typeof twin>>().toEqualTypeOf<InferInput<typeof User>>();
  expectTypeOf(twin).toExtend<z.ZodObject>();
  expectTypeOf(twin.pick({ id: true }).parse({})).toEqualTypeOf<{ id: number }>();
});

test('so is a class, unless it renames a key', () => {
  class User extends MapSchema {
    name = Field.string();
  }
  class Row extends MapSchema {
    name = Field.string({ key: 'user_name' });
  }
  expectTypeOf(toZod(User).shape.name.parse('')).toEqualTypeOf<string>();
  expectTypeOf(toZod(Row)).toEqualTypeOf<z.ZodType<Infer<typeof Row>, InferInput<typeof Row>>>();
});

test('recursive, open and other schemas keep their types', () => {
  const Tree = k.object({
    get children() {
      return k.array(Tree);
    },
  });
  const Open = k.object({ a: k.string() }).loose();
  expectTypeOf(toZod(Tree).parse({}).children).toEqualTypeOf<Infer<typeof Tree>[]>();
  expectTypeOf(toZod(Open).parse({})).toEqualTypeOf<Infer<typeof Open>>();
  expectTypeOf(toZod(s.isString().and(s.toInt()))).toEqualTypeOf<z.ZodType<number, string>>();
});
