import { Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { expect, test } from 'vitest';
import { renderForm } from './html-form.js';

const SignUp = k.object({
  email: k.string().trim().email().max(80).meta({ title: 'Email', description: 'Never shared' }),
  age: k.integer().min(13).optional(),
  plan: k.enum(['free', 'pro']).default('pro'),
  news: k.boolean(),
  address: k.object({ city: k.string() }),
});

test('gives each field a control with its limits', () => {
  expect(renderForm(SignUp).split('\n').slice(1, -2)).toEqual([
    '<label>Email <input name="email" type="email" required maxlength="80"> <small>Never shared</small></label>',
    '<label>age <input name="age" type="number" min="13"></label>',
    '<label>plan <select name="plan"><option value=""></option><option value="free">free</option><option value="pro" selected>pro</option></select></label>',
    '<label>news <input name="news" type="checkbox"></label>',
    '<fieldset><legend>address</legend>',
    '<label>city <input name="address.city" type="text" required></label>',
    '</fieldset>',
  ]);
});

test('names its controls as coerce reads them', () => {
  const answers = ['a@example.com', '', 'free', 'on', 'Oslo'];
  const sent = [...renderForm(SignUp).matchAll(/name="(.*?)"/g)].map(([, name], index) => [name, answers[index]]);
  expect(coerce(SignUp).parse(new URLSearchParams(sent))).toEqual({
    email: 'a@example.com',
    plan: 'free',
    news: true,
    address: { city: 'Oslo' },
  });
});

test("keeps users' text as text", () => {
  const text = `"'><script>alert(1)</script>&amp;`;
  const meta = { title: text, description: text };
  const html = renderForm(
    k.object({ [text]: k.object({ a: k.string().default(text).meta(meta), b: k.enum([text, 'b']) }).meta(meta) }),
  );
  expect(html).not.toMatch(/<\/?script|'|&amp;/);
  expect(html.replace(/&#(\d+);/g, (_, code) => String.fromCharCode(code))).toContain(`value="${text}"`);
});

test('takes a class or an imported schema, and ends where one recurs', () => {
  class Person extends MapSchema {
    name = Field.string({ key: 'full_name' });
    boss = new Field(() => new Person(), { optional: true });
  }
  const imported = fromJsonSchema({ properties: { full_name: { type: 'string' }, boss: { $ref: '#' } } });
  for (const schema of [new Person(), imported]) expect(renderForm(schema)).toContain('name="boss.full_name"');
});
