import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { AnyNode } from 'acorn';
import { isBinding, isForeign, valueOf, type Binding, type Bindings, type Use } from './bindings.js';
import { isCode } from './javascript.js';
import type { Loaded, Program } from './program.js';
import { callOf, keyOf, memberOf } from './uses.js';

/** The globals that give the same on every machine, at any time. Any other is taken for the environment. */
const STEADY = new Set(
  `undefined NaN Infinity Object Function Array String Number Boolean BigInt Symbol Math JSON Date RegExp Map Set WeakMap
  WeakSet Promise Proxy Reflect Error TypeError RangeError SyntaxError ArrayBuffer DataView Uint8Array Int8Array
  Uint8ClampedArray Uint16Array Int16Array Uint32Array Int32Array Float32Array Float64Array BigInt64Array BigUint64Array
  URL URLSearchParams Blob File FormData TextEncoder TextDecoder Buffer structuredClone parseInt parseFloat isNaN isFinite
  encodeURI encodeURIComponent decodeURI decodeURIComponent atob btoa console`.split(/\s+/),
);

/** What a package must name to reach the machine. */
const REACHES_OUT =
  /\b(?:process|Date|random|crypto|performance|globalThis|global|self|window|Intl|Deno|Bun)\b|import\.meta|(?:\bfrom|\brequire\(|\bimport\(?)\s*['"](?!\.|@?kit\/)/;

/** Whether a global is part of the language, and so the same whatever else has run. */
export function isSteady(name: string): boolean {
  return STEADY.has(name);
}

/** Whether a package is only data and plain functions, as a list of countries is. */
function isSelfContained(file: string): boolean {
  const folder = /^.*[\\/]node_modules[\\/](?:@[^\\/]+[\\/])?[^\\/]+/.exec(file)?.[0];
  if (!folder || !isCode(file) || !existsSync(folder)) return false;
  return readdirSync(folder, { recursive: true, encoding: 'utf8' })
    .filter((name) => /\.(?:[cm]?js|node|wasm)$/.test(name))
    .every((name) => name.endsWith('js') && !REACHES_OUT.test(readFileSync(join(folder, name), 'utf8')));
}

function globalSource({ module: { script }, node, toKit }: Use, name: string): string | undefined {
  const member = memberOf(script, node);
  const key = member && keyOf(member);
  const whole = key === undefined ? name : `${name}.${key}`;
  const handedOn = toKit && !callOf(script, member ?? node);
  if (name === 'Math') return (key ?? 'random') === 'random' && !handedOn ? 'a random source (Math.random)' : undefined;
  if (name === 'Date') {
    const call = callOf(script, node);
    const isGiven = call?.type === 'NewExpression' && call.arguments.some(({ type }) => type !== 'SpreadElement');
    const asType = script.parents.get(node)!.type === 'BinaryExpression';
    return handedOn || isGiven || asType || key === 'UTC' || key === 'parse' ? undefined : 'the clock';
  }
  if (name === 'performance' || name === 'Temporal') return 'the clock';
  return isSteady(name) ? undefined : `${name === 'crypto' ? 'a random source' : 'the environment'} (${whole})`;
}

/** A JSON or YAML file that a statement reads by name is source, like one that is imported. */
function readsDocument({ module: { script }, statement, node, of }: Use): boolean {
  const member = memberOf(script, node);
  const isMeta = of === 'import.meta' && member !== undefined && keyOf(member) !== 'env';
  const locates = typeof of === 'string' ? isMeta || of === '__dirname' : /^node:(?:fs|path|url)\b/.test(homeOf(of));
  return locates && /\.(?:json|ya?ml)["`]/.test(script.code.slice(statement.start, statement.end));
}

function homeOf(of: Binding | Loaded): string {
  return isBinding(of) ? of.module.file : of.file;
}

/**
 * Finds what was made from the environment, the clock or a random source. A function counts only if it has run, so
 * `default(() => new Date())` is clean. All that a statement declares or may change is as unclean as all that it reads.
 */
export class Ambient {
  /** By statement, by variable, and by the file of a package or a JSON module. */
  private readonly sources = new Map<AnyNode | Binding | string, string>();
  private readonly packages = new Map<string, boolean>();

  constructor(
    private readonly program: Program,
    private readonly bindings: Bindings,
  ) {
    for (let size = -1; size !== this.sources.size;) {
      size = this.sources.size;
      for (const statement of bindings.uses.keys()) {
        const source = this.sources.has(statement) ? undefined : this.sourceIn(statement);
        if (source !== undefined) this.spread(statement, source);
      }
    }
  }

  /** What a variable or another's module was made from, such as `'the clock'`, if it is one of those. */
  sourceOf(of: Binding | Loaded): string | undefined {
    if (isBinding(of)) return [of, ...of.declarations].map((each) => this.sources.get(each)).find(Boolean);
    const { file, isKit, specifier } = of;
    if (this.sources.has(file)) return this.sources.get(file);
    if (isKit && specifier?.endsWith('/sample')) return `a random source (${specifier})`;
    if (isKit || file.endsWith('.json')) return undefined;
    if (file.startsWith('node:')) return `${file === 'node:crypto' ? 'a random source' : 'the environment'} (${file})`;
    if (!this.packages.has(file)) this.packages.set(file, isSelfContained(file));
    const name = /^.*[\\/]node_modules[\\/]((?:@[^\\/]+[\\/])?[^\\/]+)/.exec(file)?.[1] ?? file.split(/[\\/]/).pop()!;
    return this.packages.get(file)
      ? undefined
      : `${name}, which may read the environment, the clock or a random source`;
  }

  private sourceIn(statement: AnyNode): string | undefined {
    for (const use of this.bindings.ranIn(statement)) {
      const { of, module, node, toKit } = use;
      // A function that is only given to Kit, as in `default(randomUUID)`, has read nothing yet.
      const isCallback = toKit && !isBinding(of) && typeof given(module, node) === 'function';
      if (isCallback || readsDocument(use)) continue;
      const source = typeof of === 'string' ? globalSource(use, of) : this.sourceOf(of);
      if (source !== undefined) return source;
    }
    return undefined;
  }

  /** Marks a statement, and each variable that it may have changed, itself or through the functions that it reaches. */
  private spread(start: AnyNode, source: string): void {
    this.sources.set(start, source);
    const reached = new Set([start]);
    for (const statement of reached) {
      for (const { of, effect, inside } of this.bindings.ranIn(statement)) {
        const mayChange = effect !== 'reads' && (statement === start || inside !== undefined);
        if (mayChange && isForeign(of) && !this.sourceOf(of)) this.sources.set(of.file, source);
        if (!isBinding(of)) continue;
        for (const declaration of of.declarations) reached.add(declaration);
        // It may hold a function that another statement put there, as a list of listeners does.
        for (const use of of.uses) if (use.effect === 'changes' || use.effect === 'shares') reached.add(use.statement);
        if (!mayChange || (effect === 'calls' && !this.mayKeep(of))) continue;
        if (!this.sources.has(of)) this.sources.set(of, source);
        // It may be another name for what its declaration was given.
        for (const each of of.declarations) if (!this.sources.has(each)) this.spread(each, source);
      }
    }
  }

  /** Whether a call may leave its arguments behind: in an object, or with whatever else the maker of a function gave. */
  private mayKeep(binding: Binding): boolean {
    const value = valueOf(binding);
    if (typeof value !== 'function') return typeof value === 'object';
    const site = this.program.siteOf(value);
    return site
      ? [...site.module.script.around(site.node)].some((each) => this.program.ran.has(each))
      : binding.declarations.some((each) => this.bindings.ranIn(each).some(({ of }) => isForeign(of)));
  }
}

/** The value of an import, or of a member of one, that is not called. */
function given(module: Use['module'], node: AnyNode): unknown {
  if (node.type !== 'Identifier' || !module.script.imports.has(node.name)) return undefined;
  const value = valueOf({ module, name: node.name });
  const member = memberOf(module.script, node);
  if (callOf(module.script, member ?? node) ?? (member && memberOf(module.script, member))) return undefined;
  return member ? Reflect.get(Object(value), keyOf(member) ?? '') : value;
}
