// The process in which schema code runs.
import { setTimeout as delay } from 'node:timers/promises';
import { Worker } from 'node:worker_threads';
import { tooSlow, type HostMessage, type Limits, type RunnerMessage, type Update } from '../protocol.js';
import { answer } from './answer.js';
import { check } from './check.js';
import { detailsOf } from './details.js';
import { die, failureOf, firstOwnPlace, placeInStack } from './failure.js';
import { placesOfWaits } from './line-marks.js';
import { followEditor } from './live-files.js';
import { prepareFor } from './load-schema.js';
import { SchemaCache } from './schema-cache.js';
import { speedOf } from './speed.js';

/** Details wait this long, so that they do not stand in the way of the next keystroke. */
const QUIET_MS = 150;

const limits = JSON.parse(process.argv[2]!) as Limits;
const cache = new SchemaCache();
let latest = 0;

function send(message: RunnerMessage): void {
  process.send?.(message);
}

/** The watchdog sees only a thread that is busy. One that waits too long says so itself, if it knows the line. */
async function inTime<T>(work: Promise<T>): Promise<T> {
  const timer = setTimeout(() => {
    const place = firstOwnPlace(placesOfWaits());
    if (place) die({ message: tooSlow(limits), place });
  }, limits.seconds * 1000).unref();
  try {
    return await work;
  } finally {
    clearTimeout(timer);
  }
}

async function serve({ id, request, question }: HostMessage): Promise<void> {
  const tell = (update: Update): void => {
    send({ type: 'update', id, update });
  };
  const wanted = (): boolean => latest === id;
  if (!question) latest = id;
  followEditor({ ...request.texts, [request.data.file]: request.data.text });
  if (cache.isSpent(request)) {
    send({ type: 'spent' });
    return;
  }
  if (question) {
    send({ type: 'answer', id, answer: await inTime(answer(request, question, cache)) });
    return;
  }
  const { report, loaded, values } = await inTime(check(request, cache));
  tell(report);
  if (!request.playground || !loaded || report.failure) return;

  await delay(QUIET_MS, undefined, { ref: false });
  if (!wanted()) return;
  tell(await detailsOf(loaded));
  const speed = values && (await speedOf(loaded.schema, values, request.timeAsync ?? false, wanted));
  if (speed) tell(speed);
}

function startWatchdog(): void {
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
prepareFor(process.argv[3]!);
startWatchdog();
send({ type: 'ready' });
