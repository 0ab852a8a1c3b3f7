import { expect, onTestFinished, test, vi } from 'vitest';
import { Progress } from './progress.js';

test.each([
  [true, '\r2 MB (50%) of a.jsonl\u001b[K\r\u001b[K'],
  [false, ''],
])('where the stream is a terminal: %s', async (isTTY, expected) => {
  vi.useFakeTimers();
  onTestFinished(() => vi.useRealTimers());
  let written = '';
  const progress = new Progress('a.jsonl', 4e6, { isTTY, columns: 80, write: (text) => (written += text) });
  async function* chunks() {
    yield new Uint8Array(1e6);
    vi.advanceTimersByTime(300);
    yield* [new Uint8Array(1e6), new Uint8Array(2e6)];
  }
  let bytes = 0;
  for await (const chunk of progress.follow(chunks())) bytes += chunk.length;
  progress.clear();
  expect([bytes, written]).toEqual([4e6, expected]);
});
