import { atLeastOneOf, exactlyOneOf, hash, iban, requires, sameAs } from '@kit/checks';
import { Field } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { expectTypeOf, test } from 'vitest';

const shape = { a: k.string(), b: k.string().optional() };

test('a check of text fits text alone', () => {
  const schemas = [k.string().check(iban()), s.isString().and(iban()), r.string([iban()])] as const;
  expectTypeOf(schemas.map((schema) => schema.parse(''))).toEqualTypeOf<string[]>();
  new Field([k.string(), iban()]);
  // @ts-expect-error: not text
  k.number().check(iban());
  // @ts-expect-error: no such algorithm
  hash('sha3');
});

test('keys are those of the object', () => {
  const schemas = [
    k.object(shape).check(atLeastOneOf(['a', 'b']), requires('a', ['b'])),
    s.shape(shape).and(sameAs('a', 'b')),
    r.object(shape, [exactlyOneOf(['a', 'b'])]),
  ] as const;
  for (const schema of schemas) expectTypeOf(schema.parse({}).b).toEqualTypeOf<string | undefined>();
  // @ts-expect-error: no such key
  k.object(shape).check(atLeastOneOf(['a', 'c']));
  // @ts-expect-error: no such key
  s.shape(shape).and(sameAs('a', 'c'));
  // @ts-expect-error: no such key
  r.object(shape, [requires('a', ['c'])]);
  // @ts-expect-error: not an object
  k.string().check(sameAs('a', 'b'));
});

test('a check that is made apart fits any object', () => {
  const check = atLeastOneOf(['a', 'b']);
  k.object(shape).check(check);
});
