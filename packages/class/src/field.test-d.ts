import { Field, MapSchema, model, type FieldOptions, type Infer, type InferInput, type ListOptions } from '@kit/class';
import type { AnySchema, Brand } from '@kit/core';
import { expectTypeOf, test } from 'vitest';

const text = Field.string();
const count = Field.integer();

class A extends MapSchema {
  a = Field.integer();
}

test('an enum gives its members', () => {
  enum Level {
    Low,
    High,
  }
  class Alarm extends MapSchema {
    level = Field.enum(Level, { default: Level.Low });
    side = Field.enum({ left: 'l', right: 'r' });
    stated = Field.enum<'a' | 'b'>(['a']);
  }
  expectTypeOf<Infer<Alarm>>().toExtend<{ level: Level; side: 'l' | 'r'; stated: 'a' | 'b' }>();
  expectTypeOf<{ level: Level; side: 'l' | 'r'; stated: 'a' | 'b' }>().toExtend<Infer<Alarm>>();
});

test('shorthands made of sources', () => {
  class All extends MapSchema {
    kind = Field.literal('a');
    big = Field.bigint({ min: 1n });
    width = Field.templateLiteral([count, 'px']);
    pair = Field.tuple([text, Field.integer({ optional: true })]);
    line = Field.tuple([A], { rest: count });
    byKey = Field.record(Field.enum(['x']), A);
    set = Field.set(count, { default: () => new Set<number>() });
    map = Field.map(text, A);
    either = Field.union([text, A], { default: '' });
    maybe = Field.oneOf([count, Field.string({ optional: true })]);
    id = Field.codec(text, count, { decode: (value) => value.length, encode: (value) => value.toFixed() });
    size = new Field(model(text, (value) => value.length));
    other = Field.unknown();
  }
  expectTypeOf<Infer<All>>().toEqualTypeOf<{
    kind: 'a';
    big: bigint;
    width: `${number}px`;
    pair: [string, (number | undefined)?];
    line: [{ a: number }, ...number[]];
    byKey: { x?: { a: number } };
    set: Set<number>;
    map: Map<string, { a: number }>;
    either: string | { a: number };
    maybe?: number | string | undefined;
    id: number;
    size: number;
    other?: unknown;
  }>();
  expectTypeOf(MapSchema.from(Field.iterable(count)).parse(0)).toEqualTypeOf<number[]>();
  expectTypeOf<InferInput<All>['id']>().toEqualTypeOf<string>();
  // @ts-expect-error the default is neither
  Field.union([text, count], { default: true });
});

test('options that change a type', () => {
  class All extends MapSchema {
    page = Field.integer({ coerce: true });
    id = Field.string({ brand: 'Id' });
    tags = Field.list(text, { readonly: true });
    retries = Field.integer({ fallback: 0 });
    inner = new Field(A, { prefault: { a: 1 } });
  }
  expectTypeOf<Infer<All>>().toEqualTypeOf<{
    page: number;
    id: string & Brand<'Id'>;
    tags: readonly string[];
    retries: number;
    inner: { a: number };
  }>();
  expectTypeOf<InferInput<All>>().toEqualTypeOf<{
    page: number | string;
    id: string;
    tags: readonly string[];
    retries?: unknown;
    inner?: { a: number } | undefined;
  }>();
  // @ts-expect-error the fallback is no number
  Field.integer({ fallback: 'a' });
  // @ts-expect-error there is no such check
  Field.string({ messages: { minLength: 'Short' } });
  // @ts-expect-error a number is not trimmed
  Field.integer({ min: 1, trim: true });
});

test('callbacks get the type of the field', () => {
  class All extends MapSchema {
    name = Field.string({ refine: (name) => name.length > 0, optional: true });
    one = new Field(A, { refine: ({ a }) => a > 0, nullable: true });
    many = Field.list(A, { unique: { by: ({ a }) => a.toFixed() }, refine: (all) => all.every(({ a }) => a > 0) });
  }
  expectTypeOf<Infer<All>>().toEqualTypeOf<{
    name?: string | undefined;
    one: { a: number } | null;
    many: { a: number }[];
  }>();
});

test('a function may hand options on', () => {
  const many = <S extends AnySchema>(item: S, options: ListOptions) => Field.list(item, options);
  const whole = (options: Omit<FieldOptions, 'default'>) => Field.integer({ ...options, default: 0 });
  class All extends MapSchema {
    list = many(new A(), {});
    count = whole({});
  }
  expectTypeOf<NonNullable<Infer<All>['list']>>().toEqualTypeOf<{ a: number }[]>();
  expectTypeOf<NonNullable<Infer<All>['count']>>().toEqualTypeOf<number>();
});
