// One library in one mode. It times a workload when asked, and is otherwise idle.
import type { ClockName } from '../clock.js';
import { loadLibrary, type LibraryName } from '../libraries/library.js';
import { caseOf } from './cases.js';
import type * as Loop from './loop.js';
import type { ModeName } from './modes.js';

export interface Request {
  readonly workload: string;
  readonly milliseconds: number;
}

/** Nanoseconds for each call, or why the library has no figure. */
export type Reply = number | string;

const [name, mode, data, clock] = process.argv.slice(2) as [LibraryName, ModeName, string, ClockName];
type Timer = (milliseconds: number) => Promise<number>;
const timers = new Map<string, Promise<Timer>>();

async function timerOf(workload: string): Promise<Timer> {
  const root = new URL('..', import.meta.url);
  const { make, inputs, check, givesIssues } = await caseOf(mode, workload, data);
  // A copy of its own is checked, so that the checks do not train the code that is timed.
  await check(make(await loadLibrary(name, root)));
  const call = make(await loadLibrary(name, root));
  const { time, readingMessages } = (await import(new URL(`loop.js?${workload}`, import.meta.url).href)) as typeof Loop;
  const timed = givesIssues ? readingMessages(call) : call;
  return (milliseconds) => time(timed, inputs, milliseconds, clock);
}

process.on('message', ({ workload, milliseconds }: Request) => {
  if (!timers.has(workload)) timers.set(workload, timerOf(workload));
  void timers
    .get(workload)!
    .then((timer) => timer(milliseconds))
    .catch((error: unknown) => (error as Error).message.split('\n')[0]!.slice(0, 90))
    .then((reply: Reply) => process.send!(reply));
});
