import { setImmediate as nextTurn } from 'node:timers/promises';
import type { AnySchema, Schema } from '@kit/core';
import { ASYNC, FOREIGN, resolveFlags, toNode } from '@kit/core/internal';
import type { Speed } from '../protocol.js';

const WARM_UP_MS = 150;
const MEASURE_MS = 250;
/** A new request is heard between batches, so this bounds how long it waits. */
const BATCH_MS = 5;

/** Keeps results alive, so that V8 cannot drop the work that builds them. */
const sink: { result?: unknown } = {};

/** Runs a batch with the console silent: a callback that logs would do so a million times. */
async function timeBatch(batch: () => void | Promise<void>): Promise<number> {
  const { console } = globalThis;
  globalThis.console = new Proxy(console, { get: () => (): void => undefined });
  try {
    const start = performance.now();
    await batch();
    return performance.now() - start;
  } finally {
    globalThis.console = console;
  }
}

async function waits(schema: AnySchema, values: readonly unknown[]): Promise<boolean> {
  const flags = resolveFlags(toNode(schema));
  if (flags & ASYNC || !(flags & FOREIGN)) return !!(flags & ASYNC);
  // Only a call shows whether another library's schema does.
  for (const value of values) {
    const result = schema['~standard'].validate(value);
    if (!('then' in result)) continue;
    await result;
    return true;
  }
  return false;
}

/** Validations of the values in a second, by the median batch after a warm-up. It gives up once it is not wanted. */
export async function speedOf(
  schema: AnySchema,
  values: readonly unknown[],
  timeAsync: boolean,
  wanted: () => boolean,
): Promise<Speed | undefined> {
  const async = await waits(schema, values);
  if (async && !timeAsync) return { type: 'speed' };
  const standard = schema['~standard'];
  const validate: (value: unknown) => unknown =
    standard.vendor === 'kit' && !async ? (schema as Schema).validate : (value) => standard.validate(value);
  let rounds = 1;
  const repeat = (): void => {
    for (let round = 0; round < rounds; round++) for (const value of values) sink.result = validate(value);
  };
  const repeatAsync = async (): Promise<void> => {
    for (let round = 0; round < rounds; round++) for (const value of values) sink.result = await validate(value);
  };

  const rates: number[] = [];
  for (let spent = 0; spent < WARM_UP_MS + MEASURE_MS || rates.length === 0;) {
    await nextTurn();
    if (!wanted()) return undefined;
    const elapsed = await timeBatch(async ? repeatAsync : repeat);
    spent += elapsed;
    if (spent > WARM_UP_MS) rates.push((rounds * values.length * 1000) / elapsed);
    if (elapsed < BATCH_MS / 2) rounds *= 2;
  }
  return { type: 'speed', perSecond: rates.sort((a, b) => a - b)[rates.length >> 1]! };
}
