import * as k from '@kit/fluent';
import { expect, test } from 'vitest';

/** A number with an async check, and how many of those waited at once. */
function counted(passes = () => true) {
  const seen = { open: 0, most: 0, calls: 0 };
  const schema = k.number().refineAsync(async (n) => {
    seen.calls++;
    seen.most = Math.max(seen.most, ++seen.open);
    await new Promise((resolve) => setImmediate(resolve));
    seen.open--;
    return passes(n);
  });
  return [schema, seen];
}

const list = (length, make = (index) => index) => Array.from({ length }, (_, index) => make(index));

test('nested lists share one budget of 64', async () => {
  const [item, seen] = counted();
  const input = list(100, () => list(100));
  expect(await k.array(k.array(item)).parseAsync(input)).toEqual(input);
  expect(seen).toEqual({ open: 0, most: 64, calls: 10_000 });
});

test('siblings deep in a recursive schema wait side by side', async () => {
  const [v, seen] = counted();
  const Tree = k.lazy(() => k.object({ v: v.optional(), kids: k.array(Tree).optional() }));
  await Tree.parseAsync({ kids: [{ kids: [{ kids: list(300, (n) => ({ v: n })) }] }] });
  expect(seen.most).toBe(64);
});

test('each run has a budget of its own', async () => {
  const [item, seen] = counted();
  await Promise.all([1, 2].map(() => k.array(item).parseAsync(list(100))));
  expect(seen.most).toBe(128);
});

test('a full run starts no more checks, and reports the first issues', async () => {
  const [item, seen] = counted((n) => n < 10);
  const { issues } = await k.array(item).validateAsync(list(5000), { maxIssues: 2 });
  expect(issues.map(({ path }) => path)).toEqual([[10], [11]]);
  expect(seen.calls).toBeLessThan(200);
});

test('data that contains itself twice ends, with one issue', async () => {
  const [v] = counted();
  const Tree = k.lazy(() =>
    k.object({
      v,
      kids: k
        .unknown()
        .refineAsync(async () => true)
        .pipe(k.array(Tree)),
    }),
  );
  const loop = { v: 1, kids: [] };
  loop.kids.push(loop, loop);
  const { issues } = await Tree.validateAsync(loop, { maxDepth: 40 });
  expect(issues.map(({ code }) => code)).toEqual(['too_deep']);
});

test('an exception from a later sibling propagates, and no more checks start', async () => {
  const error = new Error('down');
  const [item, seen] = counted((n) => {
    if (n === 70) throw error;
  });
  await expect(k.array(k.array(item)).parseAsync(list(50, () => list(100)))).rejects.toBe(error);
  await new Promise((resolve) => setTimeout(resolve, 20));
  expect(seen.calls).toBeLessThan(5000);
});
