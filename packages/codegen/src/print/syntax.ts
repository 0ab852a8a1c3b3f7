/** A list that is longer than this takes a line for each item. */
const MOST_INLINE = 72;

/** Characters that end a line, or that hide or reorder text in an editor. */
const UNSEEN = /[\p{Cc}\u2028-\u202e\u2066-\u2069]/gu;

export function isIdentifier(text: string): boolean {
  return /^[\p{ID_Start}_$][\p{ID_Continue}$]*$/u.test(text);
}

/** Everything that users wrote enters the output through `quote`, `key`, `access`, `literal` or `docComment`. */
export function quote(text: string): string {
  const escaped = JSON.stringify(text)
    .slice(1, -1)
    .replace(/\\.|'/g, (match) => (match === '\\"' ? '"' : match === "'" ? "\\'" : match))
    .replace(UNSEEN, (char) => `\\u${char.charCodeAt(0).toString(16).padStart(4, '0')}`);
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

/** A call. A last argument of several lines stays on the line of the others, as formatters have it. */
export function call(callee: string, items: readonly string[]): string {
  const inline = items.join(', ');
  const hugs = /^[^\n]{0,40}[[{]\n/.test(inline) && items.slice(0, -1).every((item) => !item.includes('\n'));
  return items.length === 1 || hugs ? `${callee}(${inline})` : block(`${callee}(`, items, ')', ',', '');
}

/** Calls on a chain. If they would make a long line, each takes its own. After a block, short ones stay beside its end. */
export function chained(head: string, calls: readonly string[]): string {
  const end = head.slice(head.lastIndexOf('\n') + 1);
  const fits = (count: number): boolean => {
    const lines = [end, ...calls.slice(0, count)].join('.').split('\n');
    return lines[0]!.length <= MOST_INLINE && calls.slice(0, count - 1).every((text) => !text.includes('\n'));
  };
  let inline = calls.length;
  while (inline && !fits(inline)) inline = end === head ? 0 : inline - 1;
  const later = calls.slice(inline).map((text) => `\n${indent(`.${text}`)}`);
  return [head, ...calls.slice(0, inline)].join('.') + later.join('');
}

export function docComment(text: string): string {
  const lines = text
    .trim()
    .replaceAll('*/', '*\\/')
    .split(/\r?\n/)
    .map((line) => line.replace(UNSEEN, ' '));
  return lines.length > 1
    ? `/**\n${lines.map((line) => ` * ${line}`.trimEnd()).join('\n')}\n */`
    : `/** ${lines[0]!} */`;
}

/** An object with a line for each entry, unless it has only one. */
export function tall(entries: readonly string[]): string {
  return entries.length > 1 ? `{\n${indent(entries.map((entry) => `${entry},`).join('\n'))}\n}` : braces(entries);
}

export function arrow(parameter: string, body: string, returns = ''): string {
  return `(${parameter})${returns && `: ${returns}`} => ${body.startsWith('{') ? `(${body})` : body}`;
}

/** A value that no source text gives, such as a function. Its message names it. */
export class Unprintable extends Error {}

/** The compiler judges a literal by the rules of Unicode mode, which an older pattern may break. */
function regExp(value: RegExp): string {
  const { source, flags } = value;
  try {
    if (source.search(UNSEEN) < 0) return (new RegExp(source, flags.includes('v') ? 'v' : 'u'), String(value));
  } catch {
    // It is written as a string.
  }
  return call('new RegExp', [source, flags].filter(Boolean).map(quote));
}

/** The source of a value that is data. */
export function literal(value: unknown, outer: readonly unknown[] = []): string {
  if (typeof value === 'string') return quote(value);
  if (typeof value === 'bigint') return `${value.toString()}n`;
  if (typeof value === 'function' || typeof value === 'symbol') throw new Unprintable(`a ${typeof value}`);
  if (typeof value !== 'object' || value === null) return Object.is(value, -0) ? '-0' : String(value);
  if (outer.includes(value)) throw new Unprintable('a value that contains itself');
  const inner = (item: unknown): string => literal(item, [...outer, value]);
  if (value instanceof RegExp) return regExp(value);
  if (value instanceof Date) return `new Date(${Number.isNaN(+value) ? 'NaN' : quote(value.toISOString())})`;
  if (value instanceof Set) return value.size ? `new Set(${brackets([...value].map(inner))})` : 'new Set<never>()';
  if (value instanceof Map)
    return value.size ? `new Map(${brackets([...value].map(inner))})` : 'new Map<never, never>()';
  if (Array.isArray(value)) return brackets(Array.from(value, inner));
  const prototype: unknown = Object.getPrototypeOf(value);
  if (prototype !== null && Object.getPrototypeOf(prototype) !== null) throw new Unprintable('an instance of a class');
  return braces(Object.entries(value).map(([name, item]) => `${key(name)}: ${inner(item)}`));
}
