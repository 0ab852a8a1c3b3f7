import { readFileSync } from 'node:fs';
import { normalize, resolve, sep } from 'node:path';
import { isGenerated, originOf } from './print/header.js';
import { FLAVOURS, type Flavour } from './print/plan.js';
import { startOf, type Problem } from './problem.js';
import { configFor, type Config } from './project/config.js';
import { outputPath, readOutput, writeOutputs } from './project/output-file.js';
import { Project } from './project/project.js';
import { render, type Texts } from './render.js';

/** Options of `generate`. */
export interface GenerateOptions {
  /** Change nothing, and report what is out of date as `'stale'`. */
  readonly check?: boolean | undefined;
  /** The default is `'fluent'`. */
  readonly flavour?: Flavour | undefined;
  /** The module to import chains from. The default is whichever of `@kit/fluent` and `kit/fluent` is installed. */
  readonly fluent?: string | undefined;
}

/** One `NAME.schema.ts`. */
export interface GeneratedFile {
  /** An absolute path. */
  readonly file: string;
  /** A file is `'removed'` once its source has no marked declaration left. */
  readonly status: 'written' | 'unchanged' | 'removed' | 'stale';
}

/** What a run did. With any problem, it changed nothing and has no outputs. */
export interface GenerateResult {
  readonly outputs: readonly GeneratedFile[];
  readonly problems: readonly Problem[];
  /** Tags that have no effect. They do not stop a file from being written. `generate` always gives the list. */
  readonly warnings?: readonly Problem[];
  /** The absolute paths of the project's files that were read: those to watch. */
  readonly inputs: readonly string[];
}

/** The files that can hold marked declarations, by the configuration that governs them. */
function byConfig(files: readonly string[], problems: Problem[]): Map<Config, string[]> {
  const groups = new Map<Config, string[]>();
  const known = new Map<string, Config>();
  // The compiler spells paths with slashes on every system.
  for (const file of new Set(files.map((path) => resolve(path).replaceAll(sep, '/')))) {
    const text = readFileSync(file, 'utf8');
    if (!/\.(?:[cm]?ts|tsx)$/.test(file)) problems.push({ ...startOf(file), message: 'Expected a TypeScript file' });
    else if (!/\.d\.[cm]?ts$/.test(file)) {
      if (isGenerated(text)) continue;
      const config = configFor(file, known);
      groups.set(config, [...(groups.get(config) ?? []), file]);
    } else if (/[\s*]@schema\b/.test(text))
      problems.push({ ...startOf(file), message: 'A declaration file gets no output. Mark an alias in a .ts file' });
  }
  return groups;
}

function tidy(problems: readonly Problem[]): Problem[] {
  const distinct = new Map(
    problems.map((problem) => [JSON.stringify(problem), { ...problem, file: normalize(problem.file) }]),
  );
  return [...distinct.values()].sort((a, b) => a.file.localeCompare(b.file) || a.line - b.line || a.column - b.column);
}

/**
 * Writes `NAME.schema.ts` beside each file that has declarations marked `@schema`, and beside each file whose marked
 * declarations those use. It throws only if a file cannot be read or written.
 */
export function generate(files: readonly string[], options: GenerateOptions = {}): Required<GenerateResult> {
  const given: unknown = files;
  if (!Array.isArray(given)) throw new TypeError('Expected a list of paths');
  if (!FLAVOURS.includes(options.flavour ?? 'fluent'))
    throw new TypeError(`A flavour is one of ${FLAVOURS.join(', ')}`);
  const problems: Problem[] = [];
  const warnings: Problem[] = [];
  const inputs = new Set<string>();
  const texts: Texts = new Map();
  for (const [config, members] of byConfig(files, problems)) {
    const project = new Project(config, members);
    const found = config.problems.length ? undefined : render(project, members, options);
    // A file that two projects reach is written as its own project has it.
    for (const [source, text] of found?.texts ?? [])
      if (members.includes(source) || !texts.has(source)) texts.set(source, text);
    problems.push(...(found ?? config).problems);
    warnings.push(...(found?.warnings ?? []));
    for (const file of [...config.files, ...project.sources.map(({ fileName }) => fileName), ...project.consulted])
      inputs.add(normalize(file));
  }

  const outputs = new Map<string, GeneratedFile['status']>();
  const changes = new Map<string, string | undefined>();
  for (const [source, text] of texts) {
    const file = normalize(outputPath(source));
    const current = readOutput(file);
    const origin = current && isGenerated(current) ? originOf(current) : undefined;
    const foreign = current !== undefined && (!isGenerated(current) || origin !== undefined);
    if (text === undefined && (foreign || current === undefined || outputs.has(file))) continue;
    if (foreign) {
      const reason = origin === undefined ? 'did not write this file' : `wrote this file from ${origin}`;
      problems.push({ ...startOf(file), message: `kit generate ${reason}, and will not replace it` });
    }
    if (outputs.has(file))
      problems.push({ ...startOf(source), message: 'Another source file has the same output file' });
    if (text !== current) changes.set(file, text);
    outputs.set(
      file,
      text === current ? 'unchanged' : options.check ? 'stale' : text === undefined ? 'removed' : 'written',
    );
  }
  const report = { problems: tidy(problems), warnings: tidy(warnings), inputs: [...inputs] };
  if (problems.length) return { outputs: [], ...report };
  if (!options.check) writeOutputs(changes);
  return { outputs: [...outputs].map(([file, status]) => ({ file, status })), ...report };
}
