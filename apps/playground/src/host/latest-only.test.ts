import { afterEach, beforeEach, expect, test, vi } from 'vitest';
import { LatestOnly } from './latest-only.js';

beforeEach(() => void vi.useFakeTimers());
afterEach(() => void vi.useRealTimers());

const settle = () => vi.advanceTimersByTimeAsync(1000);

function setUp() {
  const runs = [];
  const latest = new LatestOnly((isLatest) => new Promise((finish) => runs.push({ isLatest, finish })));
  return { runs, latest };
}

test('a burst of changes gives one run', async () => {
  const { runs, latest } = setUp();
  for (let key = 0; key < 5; key++) latest.schedule();
  await settle();
  runs[0].finish(true);
  await settle();
  expect(runs.map(({ isLatest }) => isLatest())).toEqual([true]);
});

test('a change outdates the run in hand at once, and the next run waits for it', async () => {
  const { runs, latest } = setUp();
  latest.schedule();
  await settle();
  latest.schedule();
  expect(runs[0].isLatest()).toBe(false);
  await settle();
  expect(runs).toHaveLength(1);
  runs[0].finish(true);
  await settle();
  expect(runs.map(({ isLatest }) => isLatest())).toEqual([false, true]);
});

test('a dropped run is repeated, but not after disposal', async () => {
  const { runs, latest } = setUp();
  latest.schedule();
  await settle();
  runs[0].finish(false);
  await settle();
  latest.dispose();
  runs[1].finish(false);
  await settle();
  expect(runs.map(({ isLatest }) => isLatest())).toEqual([false, false]);
});
