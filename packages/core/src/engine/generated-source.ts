import { observer } from './emitter.js';

/** The source of the functions that are generated while `action` runs. A node is compiled only once. */
export function generatedSource(action: () => void): string[] {
  const sources: string[] = [];
  const outer = observer.onSource;
  observer.onSource = (source): void => void sources.push(source);
  try {
    action();
  } finally {
    observer.onSource = outer;
  }
  return sources;
}
