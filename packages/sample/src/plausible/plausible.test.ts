import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { arbitrary, sample } from '@kit/sample';
import fc from 'fast-check';
import { expect, test } from 'vitest';

const text = k.string();
const samples = (schema, count = 8) => Array.from({ length: count }, (_, seed) => sample(schema, { seed }));
const fields = (key, schema) => samples(k.object({ [key]: schema })).map((value) => value[key]);

test.each([
  ['city', text, /^[A-Z][a-z]+$/],
  ['BILLING_COUNTRY', text.length(2), /^(?:US|CA|GB|AU|NZ)$/],
  ['contactEmail', text, /^[a-z]+\.[a-z]+@example\.com$/],
  ['avatarURL', text.url(), /^https:\/\/example\.com\/images\/[a-z]+\.png$/],
  ['port', text.toInt(), /^\d0\d0$/],
  ['JWT_SECRET', text.min(64), /^[\da-f]{64}$/],
  ['created_at', text, /^2023-\d\d-\d\dT\d\d:\d\d:00Z$/],
  ['birthday', text.isoDate(), /^(?:19[6-9]\d|2000)-\d\d-\d\d$/],
  ['notes', text.min(80).max(120), /^[A-Z][\w ./-]{79,119}$/],
  ['anything', text, /^[a-z]+(?: [a-z]+)+$/],
  ['constructor', text.startsWith('ord_'), /^ord_[a-z]+$/],
])('%s reads as one', (key, schema, pattern) => {
  for (const value of fields(key, schema)) expect(value).toMatch(pattern);
});

test.each([
  ['age', k.number(), 18, 80],
  ['age', k.integer().min(65), 65, 80],
  ['age', k.integer().max(3).min(0), 0, 3],
  ['unitPrice', k.number().positive(), 4.99, 199.99],
  ['anything', k.number(), 1, 100],
  ['anything', k.number().negative(), -100, -1],
])('%s of %s is from %d to %d', (key, schema, low, high) => {
  expect(fields(key, schema).filter((value) => value < low || value > high)).toEqual([]);
});

test('an object is about one person, and what starts ends later', () => {
  const User = k.object({ name: text, team: k.object({ name: text }), email: text, start: k.date(), end: k.date() });
  const users = samples(k.array(User)).flat();
  for (const { name, email, start, end } of users) {
    expect(email.replace('@example.com', '').replace('.', '')).toBe(name.toLowerCase().replace(/\W/g, ''));
    expect(+start).toBeLessThan(+end);
  }
  expect(new Set(users.map(({ email }) => email)).size).toBe(users.length);
});

test('examples come first, then a default that is a fixed input', () => {
  expect(new Set(fields('city', text.default('Rome').meta({ examples: ['Oslo'] })))).toEqual(
    new Set(['Oslo', undefined]),
  );
  expect(new Set(fields('port', k.integer().default(1234)))).toEqual(new Set([1234, undefined]));
  expect(fields('port', text.toInt().default(1234))).not.toContain(1234);
  const Id = k.number().default(Math.random);
  expect(fields('id', Id)).toEqual(fields('id', Id));
});

test('a rule that wants more variety than there are examples or names gets it', () => {
  const Cities = k.object({
    cities: k
      .array(text.meta({ examples: ['Oslo'] }))
      .unique()
      .min(12),
  });
  const Places = k
    .array(k.object({ zip: text }))
    .unique()
    .min(20);
  for (const schema of [Cities, Places]) expect(samples(schema, 2).map(schema.is)).toEqual([true, true]);
});

test('a format that is only a hint wins over the name', () => {
  const Link = fromJsonSchema({ properties: { title: { type: 'string', format: 'uri' } }, required: ['title'] });
  for (const { title } of samples(Link)) expect(title).toMatch(/^https:/);
});

test('a field whose callback reads its parent still gets words', () => {
  const Trip = k.object({ id: text, city: text.refine((city, ctx) => city !== ctx.parent.id) });
  for (const { city } of samples(Trip)) expect(city).toMatch(/^[A-Z][a-z]+$/);
});

test('arbitrary takes no notice of names or defaults', () => {
  const values = fc.sample(arbitrary(k.object({ city: text, age: k.integer().default(30) })), {
    seed: 1,
    numRuns: 100,
  });
  expect(values.some(({ city }) => /["&<😀]/u.test(city))).toBe(true);
  expect(values.some(({ age }) => age < 0)).toBe(true);
  expect(values.filter(({ age }) => age === 30).length).toBeLessThan(5);
});
