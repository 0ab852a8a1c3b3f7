// The process in which schema code runs.
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import type { HostMessage, Limits, RunnerMessage, Update } from '../protocol.js';
import { answer } from './answer.js';
import { check } from './check.js';
import { detailsOf } from './details.js';
import { die, failureOf, placeInStack } from './failure.js';
import { followUnsaved } from './live-files.js';
import { SchemaCache } from './schema-cache.js';
import { speedOf } from './speed.js';

/** Details wait this long, so that they do not stand in the way of the next keystroke. */
const QUIET_MS = 150;

const cache = new SchemaCache();
let latest = 0;

function send(message: RunnerMessage): void {
  process.send?.(message);
}

async function serve({ id, request, question }: HostMessage): Promise<void> {
  const tell = (update: Update): void => {
    send({ type: 'update', id, update });
  };
  const wanted = (): boolean => latest === id;
  if (!question) latest = id;
  followUnsaved(request.unsaved);
  if (cache.isSpent(request)) {
    send({ type: 'spent' });
    return;
  }
  if (question) {
    send({ type: 'answer', id, answer: await answer(request, question, cache) });
    return;
  }
  const { report, loaded, values } = await check(request, cache);
  tell(report);
  if (!request.playground || !loaded || report.failure) return;

  await delay(QUIET_MS, undefined, { ref: false });
  if (!wanted()) return;
  tell(await detailsOf(loaded));
  const speed = values && (await speedOf(loaded.schema, values, request.timeAsync ?? false, wanted));
  if (speed) tell(speed);
}

function startWatchdog(limits: Limits): void {
  const pulse = new Int32Array(new SharedArrayBuffer(4));
  setInterval(() => Atomics.add(pulse, 0, 1), 100).unref();
  new Worker(new URL('watchdog.js', import.meta.url), { workerData: { limits, pulse } }).unref();
}

// The user's frame may lie below many of the kernel's.
Error.stackTraceLimit = 100;
process.on('uncaughtException', (error) => {
  die(failureOf(error));
});
process.on('unhandledRejection', (error) => {
  die(failureOf(error));
});
process.on('exit', (code) => {
  die({ message: `The schema ended its process with exit code ${code}.`, place: placeInStack(new Error().stack) });
});
process.on('disconnect', () => process.exit());
process.on('message', (message: HostMessage) => void serve(message));
startWatchdog(JSON.parse(process.argv[2]!) as Limits);
send({ type: 'ready' });
