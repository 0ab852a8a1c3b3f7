import { Field, MapSchema } from '@kit/class';
import { inspect } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test } from 'vitest';
import { typesOf } from './types.js';

const flat = (schema) => typesOf(inspect(schema)).text.replace(/\s+/g, ' ');

class User extends MapSchema {
  name = Field.string({ key: 'user-name', trim: true });
}

const Tree = k.object({ kids: k.array(k.lazy(() => Tree)) });

test.each([
  [k.string().toDate(), 'string', 'Date'],
  [k.coerce.integer(), 'unknown', 'number'],
  [k.array(k.enum(['a', 1]).nullable()), "('a' | 1 | null)[]", "('a' | 1 | null)[]"],
  [
    k.object({ a: k.boolean().default(true), b: k.date().optional() }),
    '{ a?: boolean; b?: Date; }',
    '{ a: boolean; b?: Date; }',
  ],
  [k.tuple([k.string(), k.bigint().optional()]).readonly(), '[string, bigint?]', 'readonly [string, bigint?]'],
  [User, "{ 'user-name': string; }", '{ name: string; }'],
  [Tree, '{ kids: Input[]; }', '{ kids: Output[]; }'],
])('%s', (schema, input, output) => {
  expect(flat(schema)).toBe(`type Input = ${input}; type Output = ${output};`);
});

test('a part that recurs below the root gets a name', () => {
  expect(flat(k.array(Tree))).toContain('type Input2 = { kids: Input2[]; };');
});

test('what a callback gives is said to be unknown', () => {
  expect(typesOf(inspect(k.string().transform(Number)))).toEqual({
    text: expect.stringContaining('Output = unknown'),
    note: expect.stringContaining('callback'),
  });
});

test('a schema without end has a type of bounded size', () => {
  const endless = () => k.object({ a: k.lazy(endless), b: k.lazy(endless) });
  expect(flat(endless()).length).toBeLessThan(100_000);
});
