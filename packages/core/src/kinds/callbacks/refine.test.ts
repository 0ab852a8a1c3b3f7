import * as k from '@kit/fluent';
import { accepted, faults, issuesOf } from '@kit/testing';
import { describe, expect, test, vi } from 'vitest';

test('a refinement fails on false, and passes on true or nothing', () => {
  expect(
    accepted(
      k.unknown().refine((value) => value),
      [true, undefined, false, null, 0],
    ),
  ).toEqual([true, undefined]);
});

test('options set the message, code and path', () => {
  const schema = k.object({ inner: k.unknown().refine(() => false, { message: 'No', code: 'own', path: ['a', 0] }) });
  expect(issuesOf(schema, {})).toEqual([{ code: 'own', path: ['inner', 'a', 0], message: 'No', params: {} }]);
});

test('all checks run on a value of the right type, and none on a wrong one', () => {
  const schema = k
    .string()
    .min(3)
    .email()
    .refine((text) => text.length > 5);
  expect(faults(schema, 'a')).toEqual(['too_small', 'invalid_format', 'custom']);
  expect(faults(schema, null)).toEqual(['invalid_type']);
});

test('ctx has the enclosing input, the context and addIssue', () => {
  const check = vi.fn((_, ctx) => {
    ctx.addIssue('{name} stays');
    ctx.addIssue({ message: 'Two', code: 'own', path: [1], params: { n: 2 } });
    return false;
  });
  const input = { a: 1, other: 2 };
  expect(issuesOf(k.object({ a: k.number().refine(check) }), input, { context: 'db' })).toMatchObject([
    { code: 'custom', path: ['a'], message: '{name} stays' },
    { code: 'own', path: ['a', 1], params: { n: 2 } },
  ]);
  expect(check).toHaveBeenCalledOnce();
  expect(check.mock.calls[0][1].parent).toBe(input);
  expect(check.mock.calls[0][1].context).toBe('db');
});

describe('across fields', () => {
  const Form = k.object({ name: k.string(), password: k.string(), again: k.string() });
  const same = (form) => form.password === form.again;
  const eager = Form.refine(same, { on: ['password', 'again'], path: ['again'] });

  test('a refinement waits for all fields', () => {
    expect(faults(Form.refine(same), { password: 'a', again: 'b' })).toEqual(['name: required']);
  });

  test('with `on`, it waits only for those keys', () => {
    expect(faults(eager, { password: 'a', again: 'b' })).toEqual(['name: required', 'again: custom']);
    expect(faults(eager, { name: '', password: 'a' })).toEqual(['again: required']);
    expect(faults(eager, null)).toEqual(['invalid_type']);
  });
});

test.each(['validate', 'parse', 'is'])('an exception in a callback passes through %s unchanged', (method) => {
  for (const error of [new Error('mine'), new RangeError('mine')]) {
    const throwing = k.unknown().refine(() => {
      throw error;
    });
    for (const schema of [throwing, throwing.or(k.unknown()), throwing.fallback(1), k.not(throwing)])
      expect(() => k.array(schema)[method]([1])).toThrow(error);
  }
});

describe('abort', () => {
  const text = k
    .string()
    .min(3)
    .refine((value) => value !== 'a', { abort: true, code: 'own' });

  test('its failure ends the checks of that value, and no other failure does', () => {
    expect(faults(text.email(), 'a')).toEqual(['too_small', 'own']);
    expect(faults(text.email(), 'b')).toEqual(['too_small', 'invalid_format']);
    expect(faults(text.message('No').email(), 'a')).toEqual(['too_small', 'own']);
  });

  test('other values are still checked', () => {
    expect(faults(k.array(text.email()).max(1), ['a', 'bbb'])).toEqual([
      '[0]: too_small',
      '[0]: own',
      '[1]: invalid_format',
      'too_big',
    ]);
  });

  test('it holds for an issue from addIssue, and in an async run', async () => {
    const schema = k
      .string()
      .refine(async (_, ctx) => ctx.addIssue('No'), { abort: true })
      .min(3);
    expect((await schema.validateAsync('')).issues).toMatchObject([{ message: 'No' }]);
  });
});
