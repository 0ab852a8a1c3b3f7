// One fresh process: it loads a program, builds its schemas, and times the first calls.
import { readFileSync } from 'node:fs';
import { CLOCKS, type ClockName } from '../clock.js';
import { time } from '../speed/loop.js';
import { fastest } from '../statistics.js';

/** A value, and the name of the schema that it is for. */
export type Input = readonly [schema: string, value: unknown];

/** A module whose default export builds its schemas, and gives the test of each by name. */
export interface Program {
  readonly default: () => Record<string, (value: unknown) => boolean>;
}

export interface Job {
  /** The URL of the program. */
  readonly program: string;
  /** The path of a JSON file of inputs. */
  readonly inputs: string;
  readonly calls: number;
  /** How long to time warm calls for, if at all. */
  readonly warmMilliseconds: number;
  readonly clock: ClockName;
}

/** In milliseconds, but for `warm`, which is in microseconds for each call. */
export type Timings = Readonly<Record<'load' | 'build' | 'calls' | 'worst' | 'warm', number>>;

const WARM_ROUNDS = 5;

const job = JSON.parse(process.argv[2]!) as Job;
const inputs = JSON.parse(readFileSync(job.inputs, 'utf8')) as Input[];
const now = CLOCKS[job.clock];

const started = now();
const program = (await import(job.program)) as Program;
const loaded = now();
const tests = program.default();
const built = now();

const call = (input: unknown): boolean => tests[(input as Input)[0]]!((input as Input)[1]);
let worst = 0;
let last = built;
for (let done = 0; done < job.calls; done++) {
  call(inputs[done % inputs.length]);
  const before = last;
  last = now();
  worst = Math.max(worst, last - before);
}

let warm = 0;
if (job.warmMilliseconds) {
  // Hundreds of functions must be generated and optimised, so the warm-up is long.
  await time(call, inputs, 20 * job.warmMilliseconds, job.clock);
  const rounds: number[] = [];
  while (rounds.length < WARM_ROUNDS) rounds.push(await time(call, inputs, job.warmMilliseconds, job.clock));
  warm = fastest(rounds) / 1000;
}

const timings: Timings = { load: loaded - started, build: built - loaded, calls: last - built, worst, warm };
console.log(JSON.stringify(timings));
