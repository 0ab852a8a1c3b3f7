import { isDeepStrictEqual } from 'node:util';
import { readKey, readValue } from './brackets.js';
import type { Path } from './draft.js';
import { Scanner, type Word } from './scanner.js';

/** Returns the path of the table that the header opens. */
function readHeader(scanner: Scanner, isItem: boolean): Path {
  scanner.skipSpaces();
  // The keys under a header without a name belong to no table of the schema.
  let path = readKey(scanner, [], 'header') ?? [''];
  if (isItem) {
    const items = scanner.draft.get(path);
    path = [...path, Array.isArray(items) ? items.length : 0];
  }
  scanner.draft.open(path);
  return path;
}

function readPair(scanner: Scanner, table: Path): void {
  const path = readKey(scanner, table, 'line');
  if (!path) return;
  scanner.draft.set(path, undefined);
  if (scanner.take(/[ \t]*=[ \t]*/y)) readValue(scanner, path, 'line', 0);
}

/** Reads TOML a line at a time, so that a bad line spoils no other. */
export function readToml(scanner: Scanner): void {
  let table: Path = [];
  for (scanner.skipBlank(); scanner.next; scanner.skipBlank()) {
    const header = scanner.take(/\[\[?/y);
    if (header) table = readHeader(scanner, header === '[[');
    else readPair(scanner, table);
    scanner.skipLine();
  }
}

/** Each place at which the key with this path is written: a table's name recurs in headers and dotted keys. */
export function mentionsInToml(text: string, path: Path): Word[] {
  const words: Word[] = [];
  const scanner = new Scanner(text, 'toml', -1);
  scanner.onKey = (word, object): void => {
    if (word.text === path.at(-1) && isDeepStrictEqual(object, path.slice(0, -1))) words.push(word);
  };
  readToml(scanner);
  return words;
}
