// The loader's Babel knows only TypeScript's experimental decorators, and no `accessor`. TypeScript compiles the rest.
import { createRequire } from 'node:module';
import type TypeScript from 'typescript';

type Compiler = typeof TypeScript;

const COMMENTS = /^[ \t]*(?:\/\/|\/?\*).*/gm;
const SUSPECT = /(?:^|[\s;{}])(?:@[\p{ID_Start}$_(]|accessor\s)/u;

/** The command brings TypeScript. The editor does not, and uses the project's. */
function compilerFor(file: string): Compiler | undefined {
  for (const from of [import.meta.url, file]) {
    try {
      const compiler = createRequire(from)('typescript') as Partial<Compiler>;
      if (compiler.transpileModule && compiler.SyntaxKind?.AccessorKeyword) return compiler;
    } catch {
      continue;
    }
  }
  return undefined;
}

/** A module's text without the decorators and accessors that the loader would misread. Most text stays as it is. */
export function lowerDecorators(text: string, file: string, experimentalDecorators: boolean): string {
  const ts = SUSPECT.test(text.replace(COMMENTS, '')) ? compilerFor(file) : undefined;
  if (!ts) return text;
  const needsIt = (node: TypeScript.Node): boolean | undefined =>
    node.kind === ts.SyntaxKind.AccessorKeyword ||
    (!experimentalDecorators && ts.isDecorator(node)) ||
    ts.forEachChild(node, needsIt);
  if (!needsIt(ts.createSourceFile(file, text, ts.ScriptTarget.Latest))) return text;
  const { outputText, diagnostics = [] } = ts.transpileModule(text, {
    // Without `m` or `c`, the module's format is left to the loader.
    fileName: file.replace(/\.[cm](?=[jt]sx?$)/, '.'),
    reportDiagnostics: true,
    compilerOptions: {
      target: ts.ScriptTarget.ES2022,
      module: ts.ModuleKind.ESNext,
      jsx: ts.JsxEmit.Preserve,
      experimentalDecorators,
    },
  });
  const [error] = diagnostics;
  if (!error) return outputText;
  const line = (error.file?.getLineAndCharacterOfPosition(error.start ?? 0).line ?? 0) + 1;
  throw new SyntaxError(`${ts.flattenDiagnosticMessageText(error.messageText, ' ')} ${file}:${line}`);
}

/** Whether a decorator threw when it was called in the standard way. It may have been written for the experimental one. */
export function threwInDecorator(error: unknown): boolean {
  return error instanceof Error && /\bat __esDecorate\b/.test(error.stack ?? '');
}
