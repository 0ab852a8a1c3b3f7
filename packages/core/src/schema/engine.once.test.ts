import { configure, SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { generatedSource, observer } from '@kit/core/internal';
import { afterEach, expect, test } from 'vitest';

afterEach(() => configure({ compile: 'auto' }));

/** How many functions are generated while a method answers so many calls. */
const generated = (method, calls) =>
  generatedSource(() => {
    while (calls--) method({ a: '' });
  }).length;
const fresh = () => k.object({ a: k.string() });

test.each(['is', 'parse', 'validate'])('a detached %s compiles by itself once it is hot, and only once', (name) => {
  const method = fresh()[name];
  const cold = method({ a: '' });
  expect([generated(method, 5), generated(method, 500), generated(method, 500)]).toEqual([0, 1, 0]);
  expect(method({ a: '' })).toEqual(cold);
});

test('always compiles at the first call, and never does not', () => {
  configure({ compile: 'always' });
  expect(generated(fresh().parse, 1)).toBe(1);
  configure({ compile: 'never' });
  expect(generated(fresh().parse, 500)).toBe(0);
});

test('one long array is enough to compile its items', () => {
  expect(generatedSource(() => k.array(fresh()).parse(Array(20_000).fill({ a: '' })))).not.toEqual([]);
});

test.each([{ compile: 'sometimes' }, { compiled: 'never' }, { messages: 'text' }])(
  'configure refuses %o',
  (settings) => {
    expect(() => configure(settings)).toThrow(SchemaError);
  },
);

test('one call generates one function, however many parts get hot in it', () => {
  const wide = (make) => k.object(Object.fromEntries(Array.from({ length: 30 }, (_, index) => [index, make()])));
  const schema = wide(() => wide(fresh));
  const fill = (value) => ({ ...Array(30).fill(value) });
  const input = fill(fill({ a: '' }));
  const counts = Array.from({ length: 600 }, () => {
    let count = 0;
    observer.onSource = () => count++;
    schema.parse(input);
    return count;
  });
  observer.onSource = undefined;
  expect(Math.max(...counts)).toBeLessThanOrEqual(2);
  expect(counts.filter(Boolean).length).toBeGreaterThan(20);
});

test('what an async schema need not wait for runs as generated code', async () => {
  const schema = k.array(fresh()).refineAsync(async () => true);
  const sources = [];
  observer.onSource = (source) => sources.push(source);
  for (let call = 0; call < 500; call++) await schema.parseAsync([{ a: '' }]);
  observer.onSource = undefined;
  expect(sources).toHaveLength(1);
});
