import type { Call } from '../libraries/library.js';
import type { Settings } from '../settings.js';
import { median } from '../statistics.js';
import type * as Loop from './loop.js';

let copies = 0;

/** The median nanoseconds of several calls into Kit, timed in turns in this process. */
export async function inTurns(
  cases: readonly (readonly [call: Call, inputs: readonly unknown[]])[],
  { rounds, milliseconds }: Settings,
): Promise<number[]> {
  const loops = await Promise.all(
    cases.map(() => import(new URL(`speed/loop.js?${copies++}`, import.meta.url).href) as Promise<typeof Loop>),
  );
  const round = (length: number): number[] => cases.map(([call, inputs], at) => loops[at]!.time(call, inputs, length));
  round(4 * milliseconds);
  const samples = Array.from({ length: rounds }, () => round(milliseconds));
  return cases.map((_, at) => median(samples.map((sample) => sample[at]!)));
}
