import type { SourceError } from './source.js';

/** Offsets into the text that a reader was given. */
export interface Span {
  readonly start: number;
  readonly end: number;
}

/** What a reader throws to give up on a document. */
export class Fault extends Error {
  constructor(
    readonly code: SourceError['code'],
    message: string,
    readonly span: Span,
  ) {
    super(message);
  }
}

export function syntaxFault(message: string, start: number, end = start + 1): Fault {
  return new Fault('invalid_syntax', message, { start, end });
}

/** A parser's own message, with a capital letter and at most 200 characters. */
export function sentence(message: string): string {
  return message.charAt(0).toUpperCase() + message.slice(1, 200);
}

/** How a message names a character that may not show, such as `U+00A0`. */
export function unitName(unit: number): string {
  return `U+${unit.toString(16).toUpperCase().padStart(4, '0')}`;
}

export function duplicateKey(key: string, span: Span): Fault {
  return new Fault('duplicate_key', `The key ${JSON.stringify(key.slice(0, 100))} is given twice`, span);
}

export function emptyFile(): Fault {
  return new Fault('empty_file', 'The file is empty: it holds no data', { start: 0, end: 0 });
}

/** Returns a caught error if it is a fault, and throws it again otherwise. */
export function asFault(error: unknown): Fault {
  if (error instanceof Fault) return error;
  throw error;
}
