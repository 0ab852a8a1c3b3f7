import { slug } from '@kit/checks';
import {
  attempt,
  Field,
  fromJson,
  keyOf,
  MapSchema,
  model,
  type InferInput,
  type ListOptions,
  type StringOptions,
} from '@kit/class';
import { defineCheck } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';

test("a validator in sugar's all gets the output so far", () => {
  const schema = s.all([
    s.isString(),
    s.validator((text) => text.length > 0),
    s.toInt(),
    s.validator((n) => n > 0),
    s.validatorAsync(async (n) => n.toFixed() !== ''),
  ]);
  expectTypeOf(schema.parse(0)).toEqualTypeOf<number>();
  expectTypeOf<s.InferInput<typeof schema>>().toEqualTypeOf<string>();
  s.hasLength(5, 'A message');
});

test('a rule works only in a list of rules', () => {
  const own = defineCheck<string>({ code: 'own', message: '', test: () => true })();
  k.string().check(own);
  s.all([s.isString().and(own), own]);
  // @ts-expect-error a rule is no check here
  k.string().check(r.minLength(1));
  // @ts-expect-error a rule is no check here
  s.isString().and(r.trim());
  // @ts-expect-error a rule is no check here
  s.all([s.isString(), r.minLength(1)]);
  // @ts-expect-error a rule is no check here
  new Field([k.string(), r.minLength(1)]);
});

test('a limit in bytes fits only a file', () => {
  r.withRules(k.file(), [r.minBytes(1), r.maxBytes(2)]);
  // @ts-expect-error text is no file
  r.string([r.maxBytes(2)]);
});

test("a field's options are checked", () => {
  // @ts-expect-error a misspelt option
  Field.string({ min: 1, maxLength: 2 });
  // @ts-expect-error a misspelt option
  new Field(k.string(), { key: 'a', optinal: true });
  // @ts-expect-error not strings
  Field.list(k.string(), { default: [1] });
  // @ts-expect-error not strings
  Field.list(Field.string(), { default: () => [1] });
  Field.list(Field.string({ nullable: true }), { default: ['a', null] });
  const text = <O extends StringOptions>(options: O) => Field.string(options);
  const list = <O extends ListOptions>(options: O) => Field.list(text({ min: 1 }), options);
  list({ max: 1 });
});

test('exactOptional and readonly in each flavour', () => {
  class Fields extends MapSchema {
    a = Field.string({ exactOptional: true });
    b = new Field(k.array(k.number()).readonly().exactOptional());
  }
  interface Expected {
    a?: string;
    b?: readonly number[];
  }
  expectTypeOf(new Fields().parse(0)).toEqualTypeOf<Expected>();
  expectTypeOf(
    s
      .shape({ a: s.exactOptional(s.isString()).describe('A'), b: s.each(s.isInt()).readonly().exactOptional() })
      .parse(0),
  ).toEqualTypeOf<Expected>();
  expectTypeOf(
    r
      .object({
        a: r.string([r.exactOptional(), r.inline(() => null)]),
        b: r.list(r.number(), [r.readonly(), r.exactOptional()]),
      })
      .parse(0),
  ).toEqualTypeOf<Expected>();
});

test('other spellings', () => {
  const Tree = s.shape({
    n: s.isInt(),
    get kids() {
      return s.each(Tree).optional();
    },
  });
  expectTypeOf(Tree.parse(0).kids![0]!.kids![0]!.n).toEqualTypeOf<number>();
  const one = r.coerce.number([r.oneOf([1])]);
  expectTypeOf(one).toEqualTypeOf<r.Schema<1, string | number>>();
  expectTypeOf(model(k.string(), async (text) => new URL(text)).parse(0)).toEqualTypeOf<URL>();
  expectTypeOf(r.string([r.transform(async (text) => text.length), r.min(1)]).parse(0)).toEqualTypeOf<number>();
  expectTypeOf(
    s
      .isString()
      .and(s.transform(async (text) => text.length))
      .parse(0),
  ).toEqualTypeOf<number>();
});

test('the rarer spellings of class are typed', () => {
  class Rare extends MapSchema {
    a = Field.string({ default: 'a', onNull: true, nullable: true, checks: [slug()] });
    b = new Field([fromJson(), Field.list(Field.integer(), { contains: 1 })]);
    c = new Field(attempt(Field.string(), (text) => new URL(text)));
    d = new Field(keyOf(k.object({ x: k.null() })));
  }
  expectTypeOf(Rare.parse({})).toEqualTypeOf<{ a: string; b: number[]; c: URL; d: 'x' }>();
  expectTypeOf<InferInput<typeof Rare>>().toEqualTypeOf<{
    a?: string | null | undefined;
    b: string;
    c: string;
    d: 'x';
  }>();
  // @ts-expect-error -- a number is no text
  Field.number({ checks: [slug()] });
  // @ts-expect-error -- the items are numbers
  Field.list(Field.integer(), { contains: '1' });
});
