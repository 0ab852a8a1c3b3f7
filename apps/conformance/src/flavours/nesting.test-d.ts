import { Field, MapSchema } from '@kit/class';
import type { Infer, InferInput } from '@kit/core';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import * as v from 'valibot';
import { expectTypeOf, test } from 'vitest';
import * as z from 'zod';

class Count extends MapSchema {
  n = new Field(k.string().toInt());
}

const each = {
  fluent: k.string().toInt(),
  sugar: s.isString().and(s.toInt()),
  rules: r.string([r.toInt()]),
  class: new Count(),
  variant: tagged('t', { a: new Count() }),
  zod: z.string().transform(Number),
  valibot: v.pipe(v.string(), v.transform(Number)),
};

interface Each<T> {
  fluent: T;
  sugar: T;
  rules: T;
  class: { n: T };
  variant: { t: 'a'; n: T };
  zod: T;
  valibot: T;
}

class All extends MapSchema {
  fluent = new Field(each.fluent);
  sugar = new Field(each.sugar);
  rules = new Field(each.rules);
  class = new Field(each.class);
  variant = new Field(each.variant);
  zod = new Field(each.zod);
  valibot = new Field(each.valibot);
}

declare function sides<S extends k.Schema<unknown, unknown>>(schema: S): [Infer<S>, InferInput<S>];

test('both types flow from every flavour through every other', () => {
  type Expected = [Each<number>, Each<string>];
  expectTypeOf(sides(k.object(each))).toEqualTypeOf<Expected>();
  expectTypeOf(sides(s.shape(each))).toEqualTypeOf<Expected>();
  expectTypeOf(sides(r.object(each))).toEqualTypeOf<Expected>();
  expectTypeOf(sides(new All())).toEqualTypeOf<Expected>();
  expectTypeOf(sides(tagged('t', { all: k.object({ all: new All() }) }))).toEqualTypeOf<
    [{ t: 'all'; all: Each<number> }, { t: 'all'; all: Each<string> }]
  >();
});
