import { geometricMean } from '../statistics.js';

/** The nanoseconds of each library on each workload of a part. Work that a library cannot do is `undefined`. */
export interface Timings {
  readonly title: string;
  readonly kit: readonly number[];
  readonly peers: ReadonlyMap<string, readonly (number | undefined)[]>;
}

/** How a library did beside Kit. */
export interface Standing {
  readonly name: string;
  /** Its time over Kit's, as a geometric mean over the workloads that it can do. */
  readonly time: number;
  /** Whether there is a workload that it cannot do. */
  readonly partial: boolean;
}

/** The name of a library made up of whichever peer is fastest on each workload. */
export const BEST_PEER = 'best peer';

function standing(name: string, own: readonly (number | undefined)[], kit: readonly number[]): Standing[] {
  const ratios = own.flatMap((time, at) => (time === undefined ? [] : [time / kit[at]!]));
  return ratios.length ? [{ name, time: geometricMean(ratios), partial: ratios.length < kit.length }] : [];
}

/** Kit, the best peer, and then each peer, fastest first. */
export function standingsOf({ kit, peers }: Timings): Standing[] {
  const best = kit.map((_, at) => {
    const times = [...peers.values()].flatMap((own) => own[at] ?? []);
    return times.length ? Math.min(...times) : undefined;
  });
  const each = [...peers].flatMap(([name, own]) => standing(name, own, kit)).sort((a, b) => a.time - b.time);
  return [{ name: 'Kit', time: 1, partial: false }, ...standing(BEST_PEER, best, kit), ...each];
}
