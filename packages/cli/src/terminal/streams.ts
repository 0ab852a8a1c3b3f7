import { once } from 'node:events';
import { isatty } from 'node:tty';
import { shorten } from '@kit/core/internal';
import { reasonOf } from '@kit/project';
import picocolors from 'picocolors';
import { FAILED, settle } from './exit.js';
import { printable } from './text.js';

const LONGEST_REMARK = 4000;

const { NO_COLOR, FORCE_COLOR, TERM } = process.env;

/** Colours for standard output, or none. */
export const colours = picocolors.createColors(
  !NO_COLOR && (FORCE_COLOR ? FORCE_COLOR !== '0' : isatty(1) && TERM !== 'dumb'),
);

// Bound before schema code runs, for which both are replaced.
const write = process.stdout.write.bind(process.stdout);
const exit = process.exit.bind(process);

/** A reader that has seen enough, such as `head`, is no error. */
export function quitOnClosedPipe(): void {
  for (const stream of [process.stdout, process.stderr]) {
    stream.on('error', (error: NodeJS.ErrnoException) => {
      if (error.code !== 'EPIPE') settle(FAILED);
      exit();
    });
  }
}

/** Writes to standard output, no quicker than it is read. */
export async function print(text: string): Promise<void> {
  if (text && !write(text)) await once(process.stdout, 'drain');
}

/** Waits until all that was written has left the process. */
export async function flush(): Promise<void> {
  await new Promise((resolve) => write('', resolve));
  await new Promise((resolve) => process.stderr.write('', resolve));
}

/** Writes a line to standard error. */
export function remark(text: string): void {
  process.stderr.write(`kit: ${printable(shorten(text, LONGEST_REMARK))}\n`);
}

/** Reports an error that is not the data's fault. */
export function complain(error: unknown, subject?: string): void {
  settle(FAILED);
  remark(subject === undefined ? reasonOf(error) : `${subject}: ${reasonOf(error)}`);
}
