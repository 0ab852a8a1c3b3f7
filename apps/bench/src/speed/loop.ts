import { CLOCKS, type ClockName } from '../clock.js';
import type { Call, Issues } from '../libraries/library.js';

/** Results go here, so that none can be optimised away. */
export const sink: unknown[] = [undefined, undefined, undefined, undefined];

/** Nanoseconds for each call, over about this long. Each case imports its own copy, and so has a call site of its own. */
export async function time(
  call: Call,
  inputs: readonly unknown[],
  milliseconds: number,
  clock: ClockName,
): Promise<number> {
  const first = call(inputs[0]);
  const waits = first instanceof Promise;
  await first;
  const now = CLOCKS[clock];
  const start = now();
  let calls = 0;
  let elapsed = 0;
  for (let batch = 1; elapsed < milliseconds; elapsed = now() - start) {
    if (waits) await repeatAwaiting(call, inputs, calls % inputs.length, batch);
    else repeat(call, inputs, calls % inputs.length, batch);
    calls += batch;
    if (elapsed < milliseconds / 16) batch *= 2;
  }
  return (elapsed * 1e6) / calls;
}

function repeat(call: Call, inputs: readonly unknown[], first: number, count: number): void {
  for (let done = 0, index = first; done < count; done++) {
    sink[done & 3] = call(inputs[index]);
    if (++index === inputs.length) index = 0;
  }
}

async function repeatAwaiting(call: Call, inputs: readonly unknown[], first: number, count: number): Promise<void> {
  for (let done = 0; done < count; done++) sink[done & 3] = await call(inputs[(first + done) % inputs.length]);
}

/** Reads every message too, since some libraries write one only when it is read. */
export function readingMessages(call: Call): Call {
  return (input) => {
    const issues = call(input) as Issues;
    for (const { message } of issues) if (!message?.length) throw new Error('An issue has no message');
    return issues;
  };
}
