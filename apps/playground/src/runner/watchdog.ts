// A thread that ends the runner when its main thread is stuck or too large, and says at which line.
import { Session } from 'node:inspector';
import { workerData } from 'node:worker_threads';
import { tooLarge, tooSlow, type Limits } from '../protocol.js';
import { die, firstOwnPlace } from './failure.js';

const TICK_MS = 100;
/** A thread that is inside native code, such as a regular expression, never reaches a place to pause at. */
const PAUSE_MS = 1000;

const { limits, pulse } = workerData as { limits: Limits; pulse: Int32Array };
const ownBytes = process.memoryUsage.rss();
let lastPulse = 0;
// Counting ticks rather than reading the clock, since a laptop that slept has not been looping.
let silentTicks = 0;

function stop(message: string): void {
  clearInterval(timer);
  setTimeout(() => {
    die({ message });
  }, PAUSE_MS);
  const files = new Map<string, string>();
  const session = new Session();
  session.connectToMainThread();
  session.on('Debugger.scriptParsed', ({ params }) => files.set(params.scriptId, params.url));
  session.on('Debugger.paused', ({ params }) => {
    const frames = params.callFrames.map(({ location }) => ({
      file: files.get(location.scriptId) ?? '',
      line: location.lineNumber + 1,
    }));
    die({ message, place: firstOwnPlace(frames) });
  });
  session.post('Debugger.enable');
  session.post('Debugger.pause');
}

const timer = setInterval(() => {
  const current = Atomics.load(pulse, 0);
  silentTicks = current === lastPulse ? silentTicks + 1 : 0;
  lastPulse = current;
  if (process.memoryUsage.rss() - ownBytes > limits.megabytes * 2 ** 20) stop(tooLarge(limits));
  else if (silentTicks * TICK_MS >= limits.seconds * 1000) stop(tooSlow(limits));
}, TICK_MS);
