import type { Node, Walk } from './node.js';
import { mayWait } from './resolve-flags.js';
import type { Run } from './run.js';
import { drive, runInPlace } from './walk.js';

/** How many callbacks of one run may be waiting at a time. */
const MOST_AT_ONCE = 64;

/** A child of a container: its key, its node and its value. */
export type Job = readonly [key: string | number, node: Node, value: unknown];

/** The children of a container. A long one makes each when asked, so that a run that is full reads no further. */
export type Jobs = Pick<readonly Job[], 'length' | 'at'>;

/**
 * A run's budget for waiting: a lane lets one child wait. A container's first waiting child uses the container's own
 * lane, and each further one takes a free lane.
 */
interface Lanes {
  free: number;
  /** The containers that could use another. */
  readonly wanting: Set<() => void>;
}

/** A child that ran beside others, and the fork that has its issues. */
type Failed = readonly [index: number, key: Job[0], fork: Run];

const lanesOfRun = new WeakMap<Run, Lanes>();

function* into(outputs: unknown[], index: number, walk: Walk): Walk<undefined> {
  outputs[index] = yield* walk;
}

/** Validates a child, and returns a promise only if it has to wait. */
function start([, node, value]: Job, run: Run, parent: unknown, outputs: unknown[]): Promise<void> | undefined {
  const index = outputs.push(undefined) - 1;
  if (!mayWait(node)) outputs[index] = runInPlace(node, value, run, parent);
  else return drive(into(outputs, index, node.walk(value, run, parent)));
  return undefined;
}

/** Starts the other children while the first waits, as lanes allow. It gives the forks that have issues, in order. */
function beside(first: Promise<void>, jobs: Jobs, run: Run, parent: unknown, outputs: unknown[]): Promise<Failed[]> {
  let known = lanesOfRun.get(run.root);
  if (!known) lanesOfRun.set(run.root, (known = { free: MOST_AT_ONCE - 1, wanting: new Set() }));
  const lanes = known;
  const failed: Failed[] = [];
  let fork = run.fork();
  let waiting = 1;
  let issues = 0;

  return new Promise((resolve, reject) => {
    const stop = (error: unknown): void => {
      lanes.free = -(issues = Infinity);
      // eslint-disable-next-line @typescript-eslint/prefer-promise-reject-errors -- a user's exception passes unchanged
      reject(error);
    };
    const note = (index: number, key: Job[0], own: Run): void => {
      issues += own.halted ? Infinity : own.count;
      if (own.count) failed.push([index, key, own]);
    };
    const release = (own: Run): void => {
      // After a halt no more lanes are given out, or data that contains itself would fan out for ever.
      if (own.halted) lanes.free = -Infinity;
      if (--waiting > 0) lanes.free++;
      fill();
      for (const next of lanes.wanting)
        if (lanes.free > 0) next();
        else break;
    };
    const startNext = (): void => {
      const [index, own, borrowed] = [outputs.length, fork, waiting > 0 ? 1 : 0];
      const job = jobs.at(index)!;
      lanes.free -= borrowed;
      const pending = start(job, own, parent, outputs);
      // A fork that is done with and still clean serves the next child.
      if (pending || own.count) fork = run.fork();
      if (pending) {
        waiting++;
        pending.then(() => {
          note(index, job[0], own);
          release(own);
        }, stop);
      } else {
        lanes.free += borrowed;
        note(index, job[0], own);
      }
    };
    function fill(): void {
      lanes.wanting.delete(fill);
      try {
        while (outputs.length < jobs.length && run.count + issues < run.limit) {
          if (waiting > 0 && lanes.free <= 0) return void lanes.wanting.add(fill);
          startNext();
        }
        if (waiting === 0) resolve(failed.sort(([a], [b]) => a - b));
      } catch (error) {
        stop(error);
      }
    }
    first.then(() => {
      release(run);
    }, stop);
    fill();
  });
}

/** Validates a container's children side by side, reports in order, and returns their outputs. */
export function* visitAll(jobs: Jobs, run: Run, parent: unknown): Walk<unknown[]> {
  const outputs: unknown[] = [];
  const last = Array.isArray(jobs) ? (jobs as Job[]).findLastIndex(([, node]) => mayWait(node)) : jobs.length - 1;
  // Children from this index on run one after another: no later child could wait beside them, or the run ends at its
  // first issue, and so must start nothing early.
  const inTurn = run.async && run.limit > 1 ? last : 0;
  while (outputs.length < jobs.length && !run.full) {
    const job = jobs.at(outputs.length)!;
    const [key, node, value] = job;
    const mark = run.count;
    let failed: Failed[] | undefined;
    if (!run.async) outputs.push(node.run(value, run, parent));
    else if (outputs.length >= inTurn && mayWait(node)) outputs.push(yield* node.walk(value, run, parent));
    else {
      const pending = start(job, run, parent, outputs);
      if (pending) failed = (yield beside(pending, jobs, run, parent, outputs)) as Failed[];
    }
    if (run.count !== mark) run.nest(mark, [key]);
    failed?.forEach(([, place, fork]) => run.absorb(fork, [place]));
  }
  return outputs;
}
