import { isIdentifier } from '../model/naming.js';
import type { Value } from '../model/shape.js';

/** A list that is longer than this takes a line for each item. */
const MOST_INLINE = 72;

/** Everything that users wrote enters the output through `quote`, `key`, `access` or `literal`. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))
    .replace(
      /[\u007f-\u009f\u2028-\u202e\u2066-\u2069]/g,
      (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`,
    );
  return `'${escaped}'`;
}

/** A key of an object literal. A plain `__proto__` would set the prototype. */
export function key(name: string): string {
  return name === '__proto__' ? `[${quote(name)}]` : isIdentifier(name) ? name : quote(name);
}

export function access(object: string, name: string): string {
  return isIdentifier(name) ? `${object}.${name}` : `${object}[${quote(name)}]`;
}

export function indent(text: string): string {
  return text.replace(/^(?=.)/gm, '  ');
}

function block(open: string, items: readonly string[], close: string, separator: string, pad: string): string {
  const inline = items.join(`${separator} `);
  if (!items.length) return open + close;
  if (inline.length <= MOST_INLINE && !inline.includes('\n')) return open + pad + inline + pad + close;
  return `${open}\n${indent(items.map((item) => item + separator).join('\n'))}\n${close}`;
}

export function braces(entries: readonly string[], separator = ','): string {
  return block('{', entries, '}', separator, ' ');
}

export function brackets(items: readonly string[]): string {
  return block('[', items, ']', ',', '');
}

export function call(callee: string, items: readonly string[]): string {
  return items.length === 1 ? `${callee}(${items[0]!})` : block(`${callee}(`, items, ')', ',', '');
}

/** Calls on a chain. If they would make a long line, each takes its own. */
export function chained(head: string, calls: readonly string[]): string {
  const last = head.slice(head.lastIndexOf('\n') + 1);
  const width = [last, ...calls.map((text) => text.split('\n', 1)[0]!)].join('.').length;
  if (!calls.length || width <= MOST_INLINE) return [head, ...calls].join('.');
  return `${head}\n${indent(calls.map((text) => `.${text}`).join('\n'))}`;
}

/** An object with a line for each entry, unless it has only one. */
export function tall(entries: readonly string[]): string {
  return entries.length > 1 ? `{\n${indent(entries.map((entry) => `${entry},`).join('\n'))}\n}` : braces(entries);
}

export function arrow(parameter: string, body: string, returns = ''): string {
  return `(${parameter})${returns && `: ${returns}`} => ${body.startsWith('{') ? `(${body})` : body}`;
}

export function isList(value: Value): value is readonly Value[] {
  return Array.isArray(value);
}

export function literal(value: Value | RegExp): string {
  // The compiler judges a literal by the rules of Unicode mode, which an older pattern may break.
  if (value instanceof RegExp)
    return value.unicode ? String(value) : call('new RegExp', [value.source, value.flags].filter(Boolean).map(quote));
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value.toString()}n`;
  if (value === null || typeof value !== 'object') return String(value);
  if (isList(value)) return brackets(value.map(literal));
  return braces(Object.entries(value).map(([name, item]) => `${key(name)}: ${literal(item)}`));
}
