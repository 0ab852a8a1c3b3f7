import { fork, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { CPU_CLOCK_FLAG } from '../clock.js';
import type { LibraryName } from '../libraries/library.js';
import { isChosen, type Settings } from '../settings.js';
import { fastest, geometricMean } from '../statistics.js';
import { printTable, times } from '../table.js';
import { MODES, type ModeName } from './modes.js';
import type { Timings } from './standings.js';
import type { Reply, Request } from './worker.js';

/** Every case first runs for this many rounds' time, which does not count. */
const WARM_ROUNDS = 20;

export interface Runner {
  readonly name: LibraryName;
  readonly child: ChildProcess;
  readonly replies: Map<string, Reply[]>;
}

async function ask(child: ChildProcess, request: Request): Promise<Reply> {
  child.send(request);
  return ((await once(child, 'message')) as [Reply])[0];
}

/** The nanoseconds of the fastest round, or why there are none. */
export function figure({ replies }: Runner, workload: string): Reply {
  const all = replies.get(workload)!;
  return all.find((reply) => typeof reply === 'string') ?? fastest(all as number[]);
}

function isPeer({ name }: Runner): boolean {
  return !name.endsWith('by hand');
}

function report(mode: ModeName, [kit, ...others]: readonly Runner[], workloads: readonly string[]): void {
  const ratios: number[] = [];
  const notes: string[] = [];
  const rows = workloads.map((workload) => {
    const own = figure(kit!, workload);
    if (typeof own === 'string') throw new Error(`Kit failed on ${workload}: ${own}`);
    const peers = others.filter(isPeer).map((runner) => figure(runner, workload));
    const ratio = Math.min(...peers.filter((reply) => typeof reply === 'number')) / own;
    if (ratio < Infinity) ratios.push(ratio);
    const cells = [kit!, ...others].map((runner) => {
      const reply = figure(runner, workload);
      if (typeof reply === 'number') return reply.toFixed(reply < 100 ? 1 : 0);
      notes.push(`- ${runner.name}, ${workload}: ${reply}`);
      return '-';
    });
    return [workload, ratio < Infinity ? times(ratio) : '-', ...cells];
  });
  const head = ['ns for each call', 'Kit / fastest peer', ...[kit!, ...others].map(({ name }) => name)];
  printTable(`${MODES[mode].title}: ${times(geometricMean(ratios))}`, [head, ...rows]);
  if (notes.length) console.log(['', 'Left out:', ...notes].join('\n'));
}

function timingsOf(mode: ModeName, [kit, ...others]: readonly Runner[], workloads: readonly string[]): Timings {
  const timesOf = (runner: Runner): (number | undefined)[] =>
    workloads.map((workload) => figure(runner, workload)).map((time) => (typeof time === 'number' ? time : undefined));
  const peers = others.filter(isPeer);
  return {
    title: MODES[mode].title,
    kit: timesOf(kit!) as number[],
    peers: new Map(peers.map((runner) => [runner.name, timesOf(runner)])),
  };
}

/** Times libraries in turns, each in a process of its own with these flags of Node's. */
export async function race(
  mode: ModeName,
  entrants: readonly (readonly [name: LibraryName, flags: readonly string[]])[],
  workloads: readonly string[],
  { rounds, milliseconds, data, clock }: Settings,
): Promise<Runner[]> {
  const runners = entrants.map(([name, flags]): Runner => ({
    name,
    child: fork(new URL('speed/worker.js', import.meta.url), [name, mode, data, clock], {
      execArgv: [...flags, ...(clock === 'cpu' ? [CPU_CLOCK_FLAG] : [])],
    }),
    replies: new Map(workloads.map((workload) => [workload, []])),
  }));
  try {
    for (let round = -1; round < rounds; round++) {
      for (const workload of workloads) {
        for (const { child, replies } of round % 2 ? runners : runners.toReversed()) {
          const reply = await ask(child, { workload, milliseconds: milliseconds * (round < 0 ? WARM_ROUNDS : 1) });
          if (round >= 0) replies.get(workload)!.push(reply);
        }
      }
    }
  } finally {
    for (const { child } of runners) child.kill();
  }
  return runners;
}

/** Times Kit and its peers. It prints the figures, and gives them if there are any. */
export async function compare(mode: ModeName, settings: Settings): Promise<Timings | undefined> {
  const { data, peers } = settings;
  const all = MODES[mode].workloads(data);
  if (!all.length) {
    console.log(`\nNo schemas to import: pass --data with a folder that holds schemastore/NAME/schema.json.`);
    return undefined;
  }
  const workloads = all.filter((name) => isChosen(name, settings));
  if (!workloads.length) return undefined;
  const names: LibraryName[] = ['kit', ...MODES[mode].peers.filter((name) => peers?.includes(name) ?? true)];
  const entrants = names.map((name) => [name, MODES[mode].nodeFlags ?? []] as const);
  const runners = await race(mode, entrants, workloads, settings);
  report(mode, runners, workloads);
  return timingsOf(mode, runners, workloads);
}
