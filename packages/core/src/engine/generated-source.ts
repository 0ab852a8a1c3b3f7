import { observer } from './heat.js';

/** A lazy schema may have no end, so the functions that wait for their first call are followed only this far. */
const MOST_STEPS = 500;

/**
 * The source of the functions that are generated while `action` runs, and of those that they would generate on demand,
 * callers first. A node is compiled only once.
 */
export function generatedSource(action: () => unknown): string[] {
  const sources: string[] = [];
  const steps = [action];
  const outer = { ...observer };
  observer.onDemand = (compile): void => {
    if (steps.length < MOST_STEPS) steps.push(compile);
  };
  try {
    for (const step of steps) {
      const start = sources.length;
      observer.onSource = (source): void => void sources.splice(start, 0, source);
      step();
    }
  } finally {
    Object.assign(observer, { onSource: undefined, onDemand: undefined }, outer);
  }
  return sources;
}
