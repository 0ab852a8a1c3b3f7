/** A point in a text. Offsets and columns count UTF-16 code units, as JavaScript strings and editors do. */
export interface Position {
  /** From 0, in the string that was given or the text that the bytes decode to. */
  readonly offset: number;
  /** From 1. */
  readonly line: number;
  /** From 1. */
  readonly column: number;
}

/** A stretch of text. `end` is just past its last character. */
export interface Range {
  readonly start: Position;
  readonly end: Position;
}

/** A reason why a file, or one document in it, could not be read. */
export interface SourceError {
  /** Stable: branch on this, not on the message. */
  readonly code: 'invalid_syntax' | 'invalid_encoding' | 'duplicate_key' | 'empty_file' | 'too_large' | 'too_deep';
  readonly message: string;
  readonly range: Range;
}

/** Something that was read, though not exactly as it is written. */
export interface SourceWarning {
  /** Stable: branch on this, not on the message. */
  readonly code: 'lost_digits';
  readonly message: string;
  readonly range: Range;
}

/** One value in a file. YAML and JSON Lines files may hold several. */
export interface SourceDocument {
  readonly value: unknown;
  /**
   * Where an issue belongs: the value at its path, or the key if its code is `unknown_key` or `invalid_key`.
   * A path that leads nowhere, as a missing key's does, gives the last value on the way.
   */
  locate(issue: { readonly path: readonly (string | number)[]; readonly code?: string }): Range;
}

/** What a text holds. A document that has an error is left out of `documents`. */
export interface Source {
  readonly documents: readonly SourceDocument[];
  readonly errors: readonly SourceError[];
  /** At most one of each code for a file. `parseSource` and `streamSource` always give the list. */
  readonly warnings?: readonly SourceWarning[];
  /** The text of a line, counted from 1, without its line break. */
  lineText(line: number): string;
}
