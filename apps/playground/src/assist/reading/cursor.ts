// The parsers of @kit/source stop at the first error, and a file that is being typed nearly always has one.
import type { DataFormat } from '@kit/project';
import { readValue } from './brackets.js';
import type { Draft } from './draft.js';
import { CARET, Scanner, type Spot } from './scanner.js';
import { readToml } from './toml.js';
import { readYaml } from './yaml.js';

/** A place in a data file, and the document around it. */
export interface Cursor extends Spot {
  readonly draft: Draft;
}

/** The key or scalar that holds the character at an offset. */
export function wordAt(text: string, format: DataFormat, offset: number): Cursor | undefined {
  if (format === 'env') return undefined;
  const scanner = new Scanner(text, format, offset);
  if (format === 'yaml') readYaml(scanner);
  else if (format === 'toml') readToml(scanner);
  else {
    if (format === 'jsonl') scanner.at = text.slice(0, offset).lastIndexOf('\n') + 1;
    scanner.skipBlank();
    readValue(scanner, [], 'line');
  }
  return scanner.spot && { ...scanner.spot, draft: scanner.draft };
}

/** The key or scalar that is being typed at an offset. It may be empty, and the document is read without it. */
export function typingAt(text: string, format: DataFormat, offset: number): Cursor | undefined {
  const cursor = wordAt(text.slice(0, offset) + CARET + text.slice(offset), format, offset);
  return cursor && { ...cursor, word: { ...cursor.word, end: cursor.word.end - CARET.length } };
}
