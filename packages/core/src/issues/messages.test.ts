import { configure, defineCheck } from '@kit/core';
import * as k from '@kit/fluent';
import { faults, issuesOf, messagesOf } from '@kit/testing';
import { expect, test } from 'vitest';

const Form = () => k.object({ name: k.string().min(3) });

test('a template takes params and the name of the field, once', () => {
  const schema = k.object({ '{min}': k.array(k.string().min(3, '{name}: {min} {other} {toString} $&')) });
  expect(messagesOf(schema, { '{min}': [''] })).toEqual(['{min}: 3 {other} {toString} $&']);
});

test('a function gets the finished issue, and may keep the built-in text', () => {
  const messages = {
    too_small: (issue, name) => `${name}/${issue.path}/${issue.params.min}`,
    required: () => undefined,
  };
  expect(messagesOf(Form(), { name: '' }, { messages })).toEqual(['name/name/3']);
  expect(messagesOf(Form(), {}, { messages })).toEqual(['Required (expected string)']);
});

test('the check wins over the call, and the call over configure', () => {
  const schema = k.string().min(3, 'check').email().digits({ code: 'own' });
  configure({ messages: { too_small: 'global', invalid_format: 'global', own: 'global' } });
  expect(messagesOf(schema, '', { messages: { too_small: 'call', invalid_format: 'call' } })).toEqual([
    'check',
    'call',
    'global',
  ]);
});

test('configure reaches schemas that were already used, and can be undone', () => {
  const schema = Form();
  const before = messagesOf(schema, {});
  configure({ messages: { required: '{name} fehlt' } });
  expect(messagesOf(schema, {})).toEqual(['name fehlt']);
  configure({ messages: undefined });
  expect(messagesOf(schema, {})).toEqual(before);
});

test('message rewords the chain so far', () => {
  expect(messagesOf(k.string().min(3).message('Bad').email(), '')).toEqual(['Bad', 'Expected an email address']);
  expect(faults(Form().message({ code: 'own' }), {})).toEqual(['name: own']);
});

test.each([
  k.number(),
  k.string().email(),
  k.string().max(1),
  k.string().regex(/^a/),
  k.enum(['a']),
  k.string().toInt(),
  k.string().fromJson(),
  k.number().or(k.null()),
  k.not(k.string()),
  k.string().attempt((text) => JSON.parse(text)),
])('%s reveals the input only with reportInput', (schema) => {
  expect(JSON.stringify(issuesOf(schema, 'hunter2'))).not.toContain('hunter2');
  expect(issuesOf(schema, 'hunter2', { reportInput: true })).toMatchObject([{ input: 'hunter2' }]);
});

test('issues are plain data, and changing one does not change the next', () => {
  const schema = Form();
  const [first] = issuesOf(schema, { name: '' });
  const copy = JSON.parse(JSON.stringify(first));
  expect(first).toStrictEqual(copy);
  first.path.push('x');
  first.message = '';
  Reflect.set(first.params, 'min', 0);
  expect(issuesOf(schema, { name: '' })).toEqual([copy]);
});

test('a function that returns nothing keeps the message of a defined check', () => {
  const slug = defineCheck({ code: 'slug', message: 'Not a slug', test: () => false });
  const { issues } = k
    .string()
    .check(slug())
    .validate('', { messages: { slug: () => undefined } });
  expect(issues[0].message).toBe('Not a slug');
});
