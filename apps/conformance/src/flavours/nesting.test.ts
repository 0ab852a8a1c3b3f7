import { Field, MapSchema } from '@kit/class';
import { coerce, configure } from '@kit/core';
import { generatedSource } from '@kit/core/internal';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import { issuesOf } from '@kit/testing';
import * as v from 'valibot';
import { expect, test } from 'vitest';
import * as z from 'zod';

/** An object with one key, `a`, in each flavour. */
const HOLDERS = {
  fluent: (a) => k.object({ a }),
  sugar: (a) => s.shape({ a }),
  rules: (a) => r.object({ a }),
  class: (a) => Object.assign(new MapSchema(), { a: new Field(a) }),
  variant: (a) => tagged('t', [k.object({ t: k.literal(1).optional(), a })]),
};

const INNER = {
  ...Object.fromEntries(Object.entries(HOLDERS).map(([name, hold]) => [name, hold(k.string().trim())])),
  zod: z.object({ a: z.string().trim() }),
  valibot: v.object({ a: v.pipe(v.string(), v.trim()) }),
};

test.each(Object.keys(HOLDERS).flatMap((outer) => Object.keys(INNER).map((inner) => [inner, outer])))(
  '%s nests in %s',
  (inner, outer) => {
    const schema = HOLDERS[outer](INNER[inner]);
    expect(schema.parse({ a: { a: ' x ', b: 1 } })).toEqual({ a: { a: 'x' } });
    expect(issuesOf(schema, { a: { a: 1 } }).map(({ path }) => path)).toEqual([['a', 'a']]);
  },
);

test('a mixed schema compiles into one function, the same as in one flavour', ({ skip, task }) => {
  skip(task.file.projectName === 'slow-lean', 'The lean build generates no code');
  class Person extends MapSchema {
    name = new Field(s.isString().and(s.hasLength(1, 50)));
    ages = new Field(k.array(r.integer([r.min(0)])));
  }
  const chain = k.object({ name: k.string().min(1).max(50), ages: k.array(k.integer().min(0)) });
  configure({ compile: 'always' });
  const [mixed, single] = [new Person(), chain].map((schema) =>
    generatedSource(() => schema.validate({})).map((source) => source.replace(/kit\d+/, '')),
  );
  expect(mixed).toHaveLength(1);
  expect(mixed).toEqual(single);
});

test('under `coerce`, a blank field is no empty list to a size of any type', () => {
  const form = coerce(s.shape({ note: s.hasLength(0, 20) }));
  expect(issuesOf(form, new URLSearchParams('note='))).toMatchObject([{ code: 'required', path: ['note'] }]);
});
