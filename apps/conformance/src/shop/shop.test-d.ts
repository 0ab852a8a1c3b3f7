import type { Infer as InferClass, InferInput as InferClassInput } from '@kit/class';
import type { AnySchema, Brand, Infer, InferInput } from '@kit/core';
import { expectTypeOf, test } from 'vitest';
import type * as classes from './class.js';
import type * as fluent from './fluent.js';
import type * as rules from './rules.js';
import type * as sugar from './sugar.js';

type Name = keyof typeof fluent;
type Types<Api extends Record<Name, AnySchema>> = { [N in Name]: { output: Infer<Api[N]>; input: InferInput<Api[N]> } };
type Fluent = Types<typeof fluent>;
type Classes = {
  [N in Name]: { output: InferClass<(typeof classes)[N]>; input: InferClassInput<(typeof classes)[N]> };
};

type Identical<A, B> = (<T>() => T extends A ? 1 : 2) extends <T>() => T extends B ? 1 : 2 ? true : false;

/** The names of the schemas whose type is not identical to fluent's. */
type Differing<Api extends Record<Name, Record<Side, unknown>>, Side extends 'input' | 'output'> = {
  [N in Name]: Identical<Api[N][Side], Fluent[N][Side]> extends true ? never : N;
}[Name];

test('all four export the same names', () => {
  expectTypeOf<keyof typeof sugar>().toEqualTypeOf<Name>();
  expectTypeOf<keyof typeof rules>().toEqualTypeOf<Name>();
  expectTypeOf<keyof typeof classes>().toEqualTypeOf<Name>();
});

test('sugar has the types of fluent', () => {
  expectTypeOf<Differing<Types<typeof sugar>, 'output'>>().toBeNever();
  expectTypeOf<Differing<Types<typeof sugar>, 'input'>>().toBeNever();
});

test('rules has the types of fluent', () => {
  expectTypeOf<Differing<Types<typeof rules>, 'output'>>().toBeNever();
  expectTypeOf<Differing<Types<typeof rules>, 'input'>>().toBeNever();
});

// Exception: a class's type comes from its fields alone, so `unknownKeys: 'loose'` adds no index signature.
test('class has the types of fluent, except for the unknown keys of a loose class', () => {
  expectTypeOf<Differing<Classes, 'output'>>().toEqualTypeOf<'ErrorResponse'>();
  expectTypeOf<Differing<Classes, 'input'>>().toEqualTypeOf<'ErrorResponse'>();
  expectTypeOf<Classes['ErrorResponse']['output']>().toEqualTypeOf<{ status: number; title: string }>();
  expectTypeOf<Classes['ErrorResponse']['input']>().toEqualTypeOf<{ status: number; title: string }>();
  expectTypeOf<Fluent['ErrorResponse']['output']['trace']>().toBeUnknown();
});

test('the types that they agree on are the intended ones', () => {
  expectTypeOf<Fluent['CartItem']['output']>().toEqualTypeOf<{ sku: string & Brand<'Sku'>; quantity: number }>();
  expectTypeOf<Fluent['CartItem']['input']>().toEqualTypeOf<{ sku: string; quantity: number }>();
  expectTypeOf<Fluent['PublishProduct']['input']>().toEqualTypeOf<{ id: string; image: string; stock: number }>();
  expectTypeOf<Fluent['UpdateCustomer']['output']>().toEqualTypeOf<{
    email?: string | undefined;
    name?: string | undefined;
    phone?: string | null | undefined;
  }>();
  expectTypeOf<Fluent['Category']['output']['children'][number]['name']>().toBeString();
  expectTypeOf<Fluent['Webhook']['output']['type']>().toEqualTypeOf<
    'customer.created' | 'order.paid' | 'product.changed'
  >();
  expectTypeOf<Fluent['SignUp']['output']['terms']>().toEqualTypeOf<true>();
  expectTypeOf<Fluent['Env']['output']['PORT']>().toBeNumber();
  expectTypeOf<{ [N in Name]: unknown extends Fluent[N]['output'] ? N : never }[Name]>().toBeNever();
});
