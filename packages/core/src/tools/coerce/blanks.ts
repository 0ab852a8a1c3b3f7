import { isPlain } from '../../values/properties.js';

/** How far into a group of fields a look for something that was filled in goes. */
const MOST_LEVELS = 8;

/** The names that runtimes give the empty file of an untouched file input. */
const NO_NAMES: readonly unknown[] = [undefined, '', 'undefined', 'blob'];

/** The class that a value says it has, in any realm. */
export function tagOf(value: unknown): unknown {
  return (value as { [Symbol.toStringTag]?: unknown } | null | undefined)?.[Symbol.toStringTag];
}

/** Whether a value is what an untouched file input sends. */
export function isEmptyUpload(value: unknown): boolean {
  const tag = typeof value === 'object' && tagOf(value);
  if (tag === 'FileList') return (value as FileList).length === 0;
  return (tag === 'File' || tag === 'Blob') && (value as File).size === 0 && NO_NAMES.includes((value as File).name);
}

/** Whether a field was left empty. In a form, `NaN` and an invalid date are what a library has made of that. */
export function isBlank(value: unknown, form: boolean): boolean {
  return value === '' || isEmptyUpload(value) || (form && Number.isNaN(value instanceof Date ? +value : value));
}

/** How many blanks a value holds, or `NaN` if anything is filled in. */
function blanksIn(value: unknown, form: boolean, levels: number): number {
  if (value === undefined || isBlank(value, form)) return value === undefined ? 0 : 1;
  if (levels === 0 || !(isPlain(value) || Array.isArray(value))) return NaN;
  let count = 0;
  for (const part of Object.values(value)) if (Number.isNaN((count += blanksIn(part, form, levels - 1)))) break;
  return count;
}

/** Whether an object has blank fields, and nothing was filled in anywhere in it. */
export function isBlankGroup(value: unknown, form: boolean): boolean {
  return isPlain(value) && blanksIn(value, form, MOST_LEVELS) > 0;
}
