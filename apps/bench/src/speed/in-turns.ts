import type { Call } from '../libraries/library.js';
import type { Settings } from '../settings.js';
import { fastest } from '../statistics.js';
import type * as Loop from './loop.js';

let copies = 0;

/** The nanoseconds of several calls, each in its fastest round, timed in turns in this process. */
export async function inTurns(
  cases: readonly (readonly [call: Call, inputs: readonly unknown[]])[],
  { rounds, milliseconds, clock }: Settings,
): Promise<number[]> {
  const loops = await Promise.all(
    cases.map(() => import(new URL(`speed/loop.js?${copies++}`, import.meta.url).href) as Promise<typeof Loop>),
  );
  const samples = cases.map((): number[] => []);
  for (const length of [8 * milliseconds, ...Array<number>(rounds).fill(milliseconds)])
    for (const [at, [call, inputs]] of cases.entries())
      samples[at]!.push(await loops[at]!.time(call, inputs, length, clock));
  return samples.map((sample) => fastest(sample.slice(1)));
}
