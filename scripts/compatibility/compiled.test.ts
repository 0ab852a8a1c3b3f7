// What release d6cb524 compiled, beside today's Kit.
import { configure, ValidationError } from '@kit/core';
import * as k from '@kit/fluent';
import { afterEach, expect, test } from 'vitest';
import * as flat from './fixtures/d6cb524/compiled/flat.compiled.js';
import * as compiled from './fixtures/d6cb524/compiled/schemas.compiled.js';
import * as source from './fixtures/d6cb524/compiled/schemas.js';

afterEach(() => configure({ compile: 'auto', messages: undefined }));

const places = (result) => (result.ok ? result : result.issues.map(({ code, path }) => ({ code, path })));

test.each([
  ['SignUp', flat, { name: 'Al', plan: 'free', age: 13 }, { name: 'A', plan: 'tem' }],
  ['SignUp', compiled, { name: 'Al', plan: 'free', age: 13 }, { name: 'A', plan: 'tem' }],
  ['Tree', compiled, { items: ['a', { items: [] }] }, { items: [{ items: [1] }] }],
  ['Query', compiled, new URLSearchParams('tags=a'), new URLSearchParams('page=x')],
  ['Imported', compiled, { id: 1 }, { id: '1' }],
  ['Even', compiled, { count: 2 }, { count: 3 }],
])('%s gives the results of its source, alone and inside a schema', (name, module, valid, invalid) => {
  for (const compile of ['never', 'always']) {
    configure({ compile });
    for (const input of [valid, invalid]) {
      expect(places(module[name].validate(input))).toEqual(places(source[name].validate(input)));
      const [nested, plain] = [module, source].map((each) => k.array(each[name]).validate([input]));
      expect(places(nested)).toEqual(places(plain));
    }
  }
  expect([valid, invalid].map(module[name].is)).toEqual([true, false]);
  expect(() => module[name].parse(invalid)).toThrow(ValidationError);
});

test("it follows today's settings and locales", async () => {
  const { default: de } = await import('@kit/locales/de');
  configure({ messages: de });
  for (const input of [{ name: 1, plan: 'tem', age: 1 }, {}])
    expect(flat.SignUp.validate(input)).toEqual(source.SignUp.validate(input));
  expect(compiled.Tree.validate(1).issues[0].message).not.toMatch(/Expected/);
});
