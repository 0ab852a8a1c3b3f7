import { join } from 'node:path';
import ts from 'typescript';
import { root } from './workspace.js';

/** A program of these files, in which `@kit/*` is today's source. */
export function programOf(files: string[], more: ts.CompilerOptions = {}) {
  const { config } = ts.readConfigFile(join(root, 'tsconfig.json'), ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent({ ...config, include: [] }, ts.sys, root);
  return ts.createProgram(files, { ...options, moduleDetection: ts.ModuleDetectionKind.Force, ...more });
}

/** The type errors in these files alone. */
export function typeErrors(files: string[], more?: ts.CompilerOptions) {
  const program = programOf(files, more);
  const host = { getCanonicalFileName: String, getCurrentDirectory: () => root, getNewLine: () => '\n' };
  return files
    .map((file) => program.getSourceFile(file))
    .flatMap((source) => [...program.getSyntacticDiagnostics(source), ...program.getSemanticDiagnostics(source)])
    .map((error) => ts.formatDiagnostic(error, host));
}
