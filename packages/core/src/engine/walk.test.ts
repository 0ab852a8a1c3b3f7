import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { expect, test, vi } from 'vitest';

const pause = (milliseconds) => new Promise((resolve) => setTimeout(resolve, milliseconds));

test('issues come in schema order, whichever check ends first', async () => {
  const slow = (milliseconds) => k.unknown().refineAsync(() => pause(milliseconds).then(() => false));
  const { issues } = await k.object({ a: slow(20), b: k.string(), c: slow(0) }).validateAsync({});
  expect(issues.map(({ path }) => path)).toEqual([['a'], ['b'], ['c']]);
});

test('siblings wait side by side, 64 at most', async () => {
  let [open, most] = [0, 0];
  const item = k.number().transformAsync(async (n) => {
    most = Math.max(most, ++open);
    await pause(n % 3);
    open--;
    return -n;
  });
  const input = Array.from({ length: 200 }, (_, index) => index);
  expect(await k.array(item).parseAsync(input)).toEqual(input.map((n) => -n));
  expect(most).toBe(64);
});

test('a look-up does not run for a bad email', async () => {
  const lookUp = vi.fn(async () => true);
  expect((await k.string().email().refineAsync(lookUp).validateAsync('a')).ok).toBe(false);
  expect(lookUp).not.toHaveBeenCalled();
});

test('an async check runs once through Standard Schema', async () => {
  const lookUp = vi.fn(async () => true);
  expect(await k.string().refineAsync(lookUp)['~standard'].validate('a')).toEqual({ value: 'a' });
  expect(lookUp).toHaveBeenCalledOnce();
});

test.each(['validate', 'parse', 'is'])('%s on an async schema names the async method, whatever the input', (method) => {
  const waiting = k.string().refineAsync(async () => true);
  for (const schema of [waiting, k.array(k.lazy(() => waiting))]) {
    expect(() => schema[method](1)).toThrow(SchemaError);
    expect(() => schema[method](1)).toThrow(/validateAsync/);
  }
});

test('a sync callback that returns a promise is a usage error', async () => {
  for (const schema of [
    k.string().refine(() => Promise.resolve(false)),
    k.string().transform(() => Promise.reject(new Error())),
  ]) {
    expect(() => schema.validate('')).toThrow(/(refine|transform)Async/);
    await expect(schema.validateAsync('')).rejects.toThrow(SchemaError);
  }
});

test('a rejection propagates unchanged', async () => {
  const error = new RangeError('offline');
  const schema = k.array(
    k
      .unknown()
      .refineAsync(() => Promise.reject(error))
      .fallback(0),
  );
  await expect(schema.validateAsync([1, 2])).rejects.toBe(error);
});

test('a promise in the input is data', async () => {
  const input = { a: Promise.resolve(1), b: '' };
  const output = await k.object({ a: k.unknown(), b: k.string().refineAsync(async () => true) }).parseAsync(input);
  expect(output.a).toBe(input.a);
});

test('calls that overlap keep their own issues and context', async () => {
  const schema = k.number().refineAsync((n, ctx) => pause(n).then(() => ctx.context));
  const results = await Promise.all([
    schema.validateAsync(10, { context: false }),
    schema.validateAsync(0, { context: true }),
  ]);
  expect(results.map(({ ok }) => ok)).toEqual([false, true]);
});
