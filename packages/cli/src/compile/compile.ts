import { relative, resolve } from 'node:path';
import { compile, isCompiled, type Compiled } from '@kit/compiler';
import { compileFrom, Program, SourceModule, unknownOrigin, type Origin } from '@kit/compiler/internal';
import type { AnySchema } from '@kit/core';
import { disk, isModule, loadModule, loadSchema, parseReference, ProjectError } from '@kit/project';
import type { LoadOptions, SchemaModule } from '@kit/project';
import { expand, loadOptionsOf, type SchemaFlags } from '../files.js';
import { kitSpecifier } from '../kit-specifier.js';
import { isWatched, noteInput, runApart } from '../run-apart.js';
import { INVALID, settle } from '../terminal/exit.js';
import { withSchemaCode } from '../terminal/schema-code.js';
import { complain, print, remark } from '../terminal/streams.js';
import { counted, printable, printableName } from '../terminal/text.js';
import { readOutput, writeFiles } from '../write-files.js';
import { optionsForModule } from './imports.js';
import { isNoSource, outputPath } from './output-name.js';

/** The flags of `kit compile`. */
export interface CompileCommandOptions extends SchemaFlags {
  readonly watch?: boolean;
  readonly check?: boolean;
}

interface Result extends Compiled {
  readonly names: readonly string[];
}

interface Output extends Result {
  readonly file: string;
  readonly source: string;
  readonly fresh: boolean;
}

/** Runs a module. One that only the loader of `kit check` can run may have read anything, so its schemas link to it. */
async function load(file: string, options: LoadOptions): Promise<[SchemaModule, Origin]> {
  const program = new Program();
  const run = async (path: string): Promise<unknown> => (await program.load(path)).required();
  try {
    return [await loadModule(file, { ...options, run }), new SourceModule(program, program.entry)];
  } catch (error) {
    const module = await loadModule(file, options).catch(() => Promise.reject(error as Error));
    const why = (error as Error).message.replace(/^.*? could not be loaded: /, '');
    return [module, unknownOrigin(`a module that the compiler cannot follow (${why})`)];
  } finally {
    for (const each of program.files) noteInput(each);
  }
}

async function fromModule(file: string, options: LoadOptions): Promise<Result | undefined> {
  const [module, origin] = await load(file, options);
  const { names, instances, inDefault, schema } = module;
  if (names.length === 0) return undefined;
  if (inDefault) throw new ProjectError(`${file} holds its schemas inside its default export: export each by name`);
  const exported = (name: string): AnySchema => {
    const given = schema(name);
    return instances.includes(name) || typeof given === 'function'
      ? given
      : (given.constructor as unknown as AnySchema);
  };
  // Loaders list exports in different orders.
  const sorted = names.toSorted();
  const schemas = Object.fromEntries(sorted.map((name) => [name, exported(name)]));
  return { ...compileFrom(schemas, optionsForModule(file, module), { origin }), names: sorted };
}

/** A whole document is the default export, and a part of one is named by the end of its fragment. */
async function fromDocument(file: string, parts: Set<string | undefined>, options: LoadOptions): Promise<Result> {
  const schemas = new Map<string, AnySchema>();
  for (const part of parts) {
    const name = part?.split('/').at(-1) ?? 'default';
    if (schemas.has(name)) throw new ProjectError(`Two parts of ${file} would be exported as ${name}`);
    schemas.set(name, await loadSchema({ file, part }, options));
  }
  return { ...compile(Object.fromEntries(schemas), { core: kitSpecifier(file, 'core') }), names: [...schemas.keys()] };
}

/** Each file, with the parts of it that were named. */
async function sourcesIn(patterns: readonly string[]): Promise<Map<string, Set<string | undefined>>> {
  const sources = new Map<string, Set<string | undefined>>();
  for (const { file, part } of (await expand(patterns)).map((text) => parseReference(text))) {
    const name = relative('', file);
    if (part !== undefined && isModule(file)) complain('a module is compiled whole: leave out the #name', name);
    else if (!isNoSource(file)) sources.set(name, (sources.get(name) ?? new Set<string | undefined>()).add(part));
  }
  return sources;
}

async function outputsFor(patterns: readonly string[], flags: CompileCommandOptions): Promise<Output[]> {
  const files = { ...disk, read: (file: string): Uint8Array => (noteInput(file), disk.read(file)) };
  const options = await loadOptionsOf(flags, files);
  const outputs = new Map<string, Output>();
  for (const [source, parts] of await sourcesIn(patterns)) {
    try {
      const result = await (isModule(source) ? fromModule(source, options) : fromDocument(source, parts, options));
      // A glob may well match modules that have none.
      if (!result && patterns.some((pattern) => resolve(pattern) === resolve(source)))
        throw new ProjectError(`${source} exports no schema`);
      if (!result) continue;
      const file = outputPath(source);
      const [old, clash] = [readOutput(file), outputs.get(file)];
      if (clash) throw new ProjectError(`${clash.source} and ${source} would both be compiled to ${file}`);
      if (old !== undefined && !isCompiled(old))
        throw new ProjectError(`${file} was not written by kit compile, so it is not replaced`);
      outputs.set(file, { ...result, file, source, fresh: old === result.text });
    } catch (error) {
      complain(error, error instanceof ProjectError ? undefined : source);
    }
  }
  return [...outputs.values()];
}

function report({ file, source, names, linked }: Output): string {
  const alone = names.filter((name) => !linked.has(name));
  const lines = [
    ...(alone.length ? [`${alone.join(', ')} ${alone.length === 1 ? 'stands' : 'stand'} alone`] : []),
    ...[...linked].map(([name, reason]) => `${name} needs ${source}: it ${reason}`),
  ];
  return `Wrote ${printableName(file)}\n${lines.map((line) => `  ${printableName(printable(line))}\n`).join('')}`;
}

async function compileOnce(patterns: readonly string[], flags: CompileCommandOptions): Promise<void> {
  const outputs = await outputsFor(patterns, flags);
  if (process.exitCode) return;
  const stale = outputs.filter(({ fresh }) => !fresh);
  if (!flags.check) writeFiles(stale);
  else if (stale.length) settle(INVALID);
  for (const output of stale)
    await print(flags.check ? `Out of date: ${printableName(output.file)}\n` : report(output));
  const fresh = outputs.length - stale.length;
  if (fresh) await print(`${counted(fresh, 'file')} ${fresh === 1 ? 'is' : 'are'} up to date\n`);
  if (outputs.length === 0) remark('no file exports a schema');
}

/** `kit compile`. */
export async function compileFiles(patterns: readonly string[], flags: CompileCommandOptions): Promise<void> {
  if (flags.watch && !isWatched) await (await import('../watch.js')).watchAndRun(patterns, runApart);
  else await withSchemaCode(() => compileOnce(patterns, flags));
}
