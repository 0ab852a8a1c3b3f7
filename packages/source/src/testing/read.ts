import { expect } from 'vitest';
import { parseSource } from '../index.js';

/** The values of a file that must have no error. */
export async function valuesOf(input, format) {
  const { documents, errors } = await parseSource(input, format);
  expect(errors).toEqual([]);
  return documents.map(({ value }) => value);
}

export function describeError({ code, range: { start } }) {
  return `${start.line}:${start.column} ${code}`;
}

/** Each error as `line:column code`. */
export async function errorsOf(input, format) {
  return (await parseSource(input, format)).errors.map(describeError);
}

/** Where an issue points in the last document, as `line:column text`. */
export async function pointer(text, format) {
  const { documents } = await parseSource(text, format);
  return (path, code?) => {
    const { start, end } = documents.at(-1).locate({ path, code });
    return `${start.line}:${start.column} ${text.slice(start.offset, end.offset)}`;
  };
}
