import { ParseError, parseTOML, type AST } from 'toml-eslint-parser';
import { Fault, syntaxFault, type Span } from '../fault.js';
import { MAX_DEPTH, tooDeep } from '../limits.js';
import type { Place, Reading } from '../place.js';
import { setKey } from '../set-key.js';

/** A value with its place. A table may be added to long after it was first named. */
interface Built extends Place {
  start: number;
  end: number;
  readonly value: unknown;
  readonly depth: number;
  readonly children: Map<string, Built>;
}

function spanOf({ range: [start, end] }: AST.TOMLNode): Span {
  return { start, end };
}

/** TOML allows a space for the `T`, lower case, and a time without seconds. */
function isoText(written: string): string {
  return written
    .toUpperCase()
    .replace(' ', 'T')
    .replace(/(?<=^|T)\d\d:\d\d(?!:)/, '$&:00');
}

function attach(parent: Built, name: string, value: unknown, span: Span, key?: Span): Built {
  const child: Built = { ...span, key, value, depth: parent.depth + 1, children: new Map() };
  if (typeof value === 'object' && child.depth > MAX_DEPTH) throw tooDeep(span);
  setKey(parent.value as object, name, value);
  parent.children.set(name, child);
  return child;
}

function addValue(parent: Built, name: string, node: AST.TOMLContentNode, key?: Span): void {
  if (node.type === 'TOMLValue') {
    attach(parent, name, 'datetime' in node ? isoText(node.datetime) : node.value, spanOf(node), key);
  } else if (node.type === 'TOMLArray') {
    const list = attach(parent, name, [], spanOf(node), key);
    for (const [index, item] of node.elements.entries()) addValue(list, String(index), item);
  } else {
    const table = attach(parent, name, {}, spanOf(node), key);
    for (const entry of node.body) addEntry(table, entry);
  }
}

function addEntry(table: Built, { key: { keys }, value }: AST.TOMLKeyValue): void {
  let parent = table;
  for (const [index, key] of keys.entries()) {
    const name = key.type === 'TOMLBare' ? key.name : key.value;
    if (index === keys.length - 1) addValue(parent, name, value, spanOf(key));
    else parent = parent.children.get(name) ?? attach(parent, name, {}, spanOf(key), spanOf(key));
  }
}

/** A table's place is its header. */
function addTable(root: Built, node: AST.TOMLTable, text: string): void {
  const { resolvedKey: path, key, kind } = node;
  const header = { start: node.range[0], end: text.indexOf(']', key.range[1]) + (kind === 'array' ? 2 : 1) };
  let table = root;
  let written = 0;
  for (const [index, step] of path.entries()) {
    const name = typeof step === 'string' ? spanOf(key.keys[written++]!) : undefined;
    const empty = typeof path[index + 1] === 'number' ? [] : {};
    table = table.children.get(String(step)) ?? attach(table, String(step), empty, header, name);
  }
  Object.assign(table, header);
  for (const entry of node.body) addEntry(table, entry);
}

function parse(text: string): AST.TOMLTopLevelTable {
  try {
    return parseTOML(text, { tomlVersion: '1.1' }).body[0];
  } catch (error) {
    if (error instanceof RangeError) throw tooDeep({ start: 0, end: 0 });
    if (!(error instanceof ParseError)) throw error;
    const { message, index } = error;
    if (!message.includes('multiple times')) throw syntaxFault(message, index);
    throw new Fault('duplicate_key', 'The key is given twice', { start: index, end: index + 1 });
  }
}

/** Reads a TOML 1.0 or 1.1 document. */
export function readToml(text: string): Reading {
  const top = parse(text);
  const root: Built = { ...spanOf(top), value: {}, depth: 1, children: new Map() };
  for (const node of top.body) {
    if (node.type === 'TOMLTable') addTable(root, node, text);
    else addEntry(root, node);
  }
  return { value: root.value, place: () => root };
}
