/** Clocks in milliseconds. CPU time leaves out the waits on a busy machine, but counts V8's background threads. */
export const CLOCKS = {
  wall: (): number => performance.now(),
  cpu: (): number => {
    const { user, system } = process.cpuUsage();
    return (user + system) / 1000;
  },
};

export type ClockName = keyof typeof CLOCKS;

/** On a busy machine V8's optimising thread falls behind, so runs that are timed by CPU time optimise in place. */
export const CPU_CLOCK_FLAG = '--no-concurrent-recompilation';
