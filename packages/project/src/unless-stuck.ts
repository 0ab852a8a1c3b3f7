import { ProjectError } from './errors.js';

/** Rejects if the process has nothing left to do while the promise is pending, where Node would end it in silence. */
export async function unlessStuck<T>(promise: T | Promise<T>): Promise<T> {
  let giveUp = (): void => undefined;
  const stuck = new Promise<never>((_, reject) => {
    // A turn of the event loop lets Node tell of the next promise that is stuck, too.
    giveUp = () => void setImmediate(reject, new ProjectError('it awaits a promise that never settles'));
  });
  process.once('beforeExit', giveUp);
  try {
    return await Promise.race([promise, stuck]);
  } finally {
    process.off('beforeExit', giveUp);
  }
}
