import { insideOf, type Closure } from '../reading/inspector.js';
import { isNode } from '../reading/nodes.js';
import { isKits } from '../reading/origin.js';
import { syntaxOf, type Section, type Syntax, type Use } from '../reading/syntax.js';
import { Unwritable } from '../unwritable.js';
import { literalOf } from './literals.js';
import { commas, pureCall, type Piece, type Text } from './piece.js';
import { standInFor } from './stand-ins.js';
import type { Writer } from './writer.js';

type Callable = (...values: never[]) => unknown;

/** The text for a use, given the text of its variable. */
export function around(writer: Writer, variable: Text, { name, shorthand, member, call = '' }: Use): Text {
  if (member === undefined) return shorthand ? [`${name}: `, variable] : [variable, call];
  writer.graph.reads(member);
  return [typeof variable === 'string' && /^\d/.test(variable) ? `(${variable})` : variable, `.${member}${call}`];
}

/** The text of a function, without the members of a class that nothing reads. */
export function sectionText(writer: Writer, section: Section, write: (use: Use) => Text, ofNode = false): Text {
  for (const name of section.reads) writer.graph.reads(name);
  return section.parts.map((part): Text => {
    if (typeof part === 'string') return part;
    if ('name' in part) return write(part);
    if (part.emits || (ofNode && part.defines === 'map')) return '';
    return writer.graph.ifRead(part.defines!, () => sectionText(writer, part, write));
  });
}

function isNamespace(value: unknown): value is Record<string, unknown> {
  const holder = value as { [Symbol.toStringTag]?: unknown; __esModule?: unknown } | null | undefined;
  return holder?.[Symbol.toStringTag] === 'Module' || holder?.__esModule === true;
}

function scopeWith(scopes: Closure['locals'], name: string): Closure['locals'][number] | undefined {
  return scopes.find((scope) => Object.hasOwn(scope, name));
}

/** Writes a use as a reference to the value that its variable has now. */
function byValue(writer: Writer, use: Use, closure: Closure): Text {
  const { name, member, call = '' } = use;
  const local = scopeWith(closure.locals, name);
  const scope = local ?? scopeWith(closure.module, name);
  if (!scope && name in globalThis) return around(writer, name, use);
  if (!scope || use.assigned) throw new Unwritable(`needs the variable ${name} of one of Kit's modules`);
  const refer = (value: unknown, variable: string | undefined): Text =>
    writer.value(standInFor(variable, value), { later: !use.now, variable });
  const value = scope[name];
  // Outside Node's own loader, an import is a member of an object.
  if (member !== undefined && isNamespace(value)) return [refer(value[member], member), call];
  return around(writer, refer(value, local ? undefined : name), use);
}

function closureOf(subject: object): Closure {
  const inside = insideOf(subject);
  if (!inside || 'target' in inside || !isKits(subject)) throw new Unwritable('holds a function or a class of yours');
  return inside;
}

function keywordOf({ async, generator }: Syntax): string {
  return `${async ? 'async ' : ''}function${generator ? '*' : ''}`;
}

/** A method or an accessor, as a property of an object literal. One that writes code is left out. */
export function methodText(writer: Writer, key: string, method: Callable, accessor?: 'get'): Text {
  const closure = closureOf(method);
  const { body, async, generator } = syntaxOf(method);
  if (body.emits) return '';
  const head = `${accessor ? 'get ' : ''}${async ? 'async ' : ''}${generator ? '*' : ''}${key}`;
  return ['\n  ', head, sectionText(writer, body, (use) => byValue(writer, use, closure)), ','];
}

function classText(writer: Writer, subject: Callable, closure: Closure): Text {
  const prototype = subject.prototype as Record<symbol, unknown>;
  const { body, uses } = syntaxOf(subject);
  const base: unknown = Object.getPrototypeOf(subject);
  // The variable after `extends` is not captured, since it is read only once.
  const write = (use: Use): Text =>
    use === uses[0] && base !== Function.prototype ? writer.value(base) : byValue(writer, use, closure);
  const text = sectionText(writer, body, write, isNode(prototype));
  // An error class is given its brand after it is defined.
  const brands = Object.getOwnPropertySymbols(prototype)
    .filter((key) => typeof Object.getOwnPropertyDescriptor(prototype, key)!.value === 'string')
    .map((key): Text => ['[', writer.value(key), `]: ${literalOf(prototype[key])!}`]);
  if (brands.length === 0) return text;
  return [
    pureCall('Object.assign', [
      ['(', text, ').prototype'],
      ['{ ', commas(brands), ' }'],
    ]),
    '.constructor',
  ];
}

/** A function that has captured variables, as a call of one that makes it from their values. */
function closureText(writer: Writer, syntax: Syntax, closure: Closure, captured: readonly string[]): Text {
  const maker = writer.graph.link(closure.place, 'make', false, (piece) => {
    Object.assign(piece, { keyword: 'function', shared: true });
    const body = sectionText(writer, syntax.body, (use) =>
      captured.includes(use.name) ? around(writer, use.name, use) : byValue(writer, use, closure),
    );
    return [`(${captured.join(', ')}) { return `, syntax.form === 'function' ? keywordOf(syntax) : '', body, '; }'];
  });
  const values = captured.map((name) => scopeWith(closure.locals, name)![name]);
  while (values.length && values.at(-1) === undefined) values.pop();
  return pureCall(
    maker,
    values.map((value) => writer.value(value)),
  );
}

/** Copies one of Kit's functions or classes, with what it uses. */
export function functionText(writer: Writer, subject: Callable, piece: Piece): Text {
  const inside = insideOf(subject);
  piece.shared = true;
  if (inside && 'target' in inside)
    return pureCall(
      [writer.value(inside.target), '.bind'],
      inside.values.map((value) => writer.value(value)),
    );
  const closure = closureOf(subject);
  const syntax = syntaxOf(subject);
  if (syntax.borrows) throw new Unwritable('has a part that cannot be written out');
  if (syntax.form === 'class') return classText(writer, subject, closure);
  // Those that it assigns are caches, which are mostly still empty, and so come last.
  const uses = syntax.uses.toSorted((a, b) => Number(b.assigned) - Number(a.assigned));
  const captured = [...new Set(uses.map(({ name }) => name))].filter((name) => scopeWith(closure.locals, name));
  if (captured.length) return closureText(writer, syntax, closure, captured.reverse());
  if (syntax.form === 'function') piece.keyword = keywordOf(syntax);
  return sectionText(writer, syntax.body, (use) => byValue(writer, use, closure));
}
