import { Fault, type Span } from './fault.js';
import type { Format } from './format.js';

const MIB = 2 ** 20;

/** For JSON Lines, the size of one line. The others are lower than JSON's because their parsers need more memory. */
export const MAX_SIZE: Readonly<Record<Format | 'json5' | 'markdown', number>> = {
  json: 64 * MIB,
  jsonc: 64 * MIB,
  json5: 10 * MIB,
  jsonl: 16 * MIB,
  yaml: 10 * MIB,
  toml: 10 * MIB,
  env: MIB,
  markdown: 10 * MIB,
};

/** Levels of objects and arrays. */
export const MAX_DEPTH = 256;

/** Values that the aliases of one YAML file may stand for, all told. */
export const MAX_ALIASED = 1_000_000;

/** The characters in those values, since a check such as `pattern` reads a string anew for each alias. */
export const MAX_ALIASED_LENGTH = 32_000_000;

export function tooLarge(format: Format | 'json5' | 'markdown'): Fault {
  const subject = format === 'jsonl' ? 'line' : 'file';
  const message = `The ${subject} is larger than ${MAX_SIZE[format] / MIB} MiB, the limit for ${format}`;
  return new Fault('too_large', message, { start: 0, end: 0 });
}

/** For a file that is little but punctuation, on which its parser would run out of a 1 GB heap. */
export function tooDense(): Fault {
  const message = 'The file has too many values for its size: millions, with hardly any text between them';
  return new Fault('too_large', message, { start: 0, end: 0 });
}

export function tooDeep(span: Span): Fault {
  return new Fault('too_deep', `Nested more than ${MAX_DEPTH} levels deep`, span);
}

/** Throws for a format that does not exist, which only an untyped caller can pass. */
export function demandFormat(format: Format | 'json5' | 'markdown'): void {
  if (!Object.hasOwn(MAX_SIZE, format)) throw new TypeError(`A format is one of ${Object.keys(MAX_SIZE).join(', ')}`);
}
