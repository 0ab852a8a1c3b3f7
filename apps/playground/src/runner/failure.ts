import { writeSync } from 'node:fs';
import { basename, isAbsolute, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { inspect, types } from 'node:util';
import { ModuleError, ProjectError, realPath } from '@kit/project';
import { LAST_WORDS_FD, type Failure, type Place } from '../protocol.js';
import { placesOfThrow } from './line-marks.js';

const LONGEST_MESSAGE = 2000;
const ownFolder = realPath(fileURLToPath(new URL('.', import.meta.url))) + sep;

/** Whether a file is the user's own, and not a library's or the extension's. */
export function isOwnFile(file: string): boolean {
  return isAbsolute(file) && !file.split(/[\\/]/).includes('node_modules') && !realPath(file).startsWith(ownFolder);
}

/** The innermost of the frames that is in the user's own code. */
export function firstOwnPlace(frames: readonly Place[]): Place | undefined {
  return frames
    .map(({ file, line }) => ({
      file: file.startsWith('file:') ? fileURLToPath(file) : file.replaceAll('/', sep),
      line,
    }))
    .find(({ file }) => isOwnFile(file));
}

/** Reads `file:line:column`. */
function parsePlace(text: string): Place[] {
  const position = /:(\d+):\d+$/.exec(text);
  return position ? [{ file: text.slice(0, position.index), line: Number(position[1]) }] : [];
}

/** Where in the user's code a stack trace leads. */
export function placeInStack(stack: unknown): Place | undefined {
  const frames = String(stack)
    .split('\n')
    .filter((line) => line.startsWith('    at '))
    .flatMap((line) =>
      parsePlace(line.endsWith(')') ? line.slice(line.indexOf(' (') + 2, -1) : line.replace(/^ +at (?:async )?/, '')),
    );
  return firstOwnPlace(frames);
}

function describe(error: unknown): Failure {
  if (error instanceof ModuleError) return describe(error.cause);
  if (error instanceof ProjectError) return { message: error.message };
  if (!types.isNativeError(error))
    return { message: `The schema threw ${inspect(error)}`, place: firstOwnPlace(placesOfThrow(error)) };
  const { code, path } = error as NodeJS.ErrnoException;
  if (path !== undefined && (code === 'ENOENT' || code === 'EISDIR'))
    return {
      message: `${basename(path)} ${code === 'ENOENT' ? 'does not exist' : 'is a folder'}`,
      place: placeInStack(error.stack),
    };
  const lines = error.message.split('\n').map((line) => line.trim());
  // The loader words a syntax error as `ParseError: cause`, with its place on the last line.
  if (lines[0]!.startsWith('ParseError: '))
    return {
      message: lines[0]!.replace('ParseError', 'Syntax error'),
      place: firstOwnPlace(parsePlace(lines.at(-1)!)),
    };
  const message = error.message.split('\nRequire stack:')[0]!;
  return { message: `${error.name}: ${message}`, place: placeInStack(error.stack) };
}

/** Explains whatever schema code threw. */
export function failureOf(error: unknown): Failure {
  const { message, place } = describe(error);
  return { message: message.slice(0, LONGEST_MESSAGE), place };
}

/** Tells the host why, and ends the process from any thread. */
export function die(failure: Failure): void {
  try {
    writeSync(LAST_WORDS_FD, `${JSON.stringify(failure)}\n`);
  } finally {
    process.kill(process.pid, 'SIGKILL');
  }
}
