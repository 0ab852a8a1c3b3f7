import { dirname } from 'node:path';
import ts from 'typescript';
import { placeAt, startOf, type Problem } from '../problem.js';

export interface Config {
  readonly options: ts.CompilerOptions;
  readonly fileNames: readonly string[];
  readonly references: readonly string[];
  /** The configuration files that were read. */
  readonly files: readonly string[];
  readonly problems: readonly Problem[];
}

const NO_CONFIG: Config = { options: {}, fileNames: [], references: [], files: [], problems: [] };

/** An empty project, or an option or value from another release of TypeScript, does not change what a type means. */
const HARMLESS = new Set([5023, 5025, 6046, 18002, 18003]);

export function problemFrom({ file, start, messageText }: ts.Diagnostic, fallback: string): Problem {
  const place = file ? placeAt(file, start ?? 0) : startOf(fallback);
  return { ...place, message: ts.flattenDiagnosticMessageText(messageText, ' ') };
}

function readConfig(path: string): Config {
  const source = ts.readJsonConfigFile(path, (file) => ts.sys.readFile(file));
  const parsed = ts.parseJsonSourceFileConfigFileContent(source, ts.sys, dirname(path), undefined, path);
  return {
    options: parsed.options,
    fileNames: parsed.fileNames,
    references: (parsed.projectReferences ?? []).map((reference) => ts.resolveProjectReferencePath(reference)),
    files: [path, ...(source.extendedSourceFiles ?? [])],
    problems: ts
      .getConfigFileParsingDiagnostics(parsed)
      .filter(({ code }) => !HARMLESS.has(code))
      .map((diagnostic) => problemFrom(diagnostic, path)),
  };
}

/** The nearest `tsconfig.json`, or the project among its references that holds the file. */
export function configFor(file: string, known: Map<string, Config>): Config {
  const nearest = ts.findConfigFile(dirname(file), (path) => ts.sys.fileExists(path));
  if (!nearest) return NO_CONFIG;
  const paths = new Set([nearest]);
  for (const path of paths) {
    const config = known.get(path) ?? readConfig(path);
    known.set(path, config);
    if (config.fileNames.includes(file)) return config;
    for (const reference of config.references) if (ts.sys.fileExists(reference)) paths.add(reference);
  }
  return known.get(nearest)!;
}
