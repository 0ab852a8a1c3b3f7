import { settings } from './settings.js';

let allowed: boolean | undefined;

/** Whether the settings and the runtime let us generate code. The runtime is asked once. */
export function mayCompile(): boolean {
  try {
    // eslint-disable-next-line @typescript-eslint/no-implied-eval -- the only way to ask
    return settings.compile !== 'never' && (allowed ??= Boolean(new Function('')));
  } catch {
    return (allowed = false);
  }
}
