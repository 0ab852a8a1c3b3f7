import ts from 'typescript';
import type { Export } from '../model/shape.js';
import type { Place } from '../problem.js';
import type { Config } from './config.js';
import { isGenerated } from '../print/header.js';

const EXACT: ts.CompilerOptions = {
  // Without these, `null` and `undefined` vanish from types, whatever the declaration says.
  strictNullChecks: true,
  exactOptionalPropertyTypes: true,
  // Otherwise the order of a union, and so the output, depends on which files were read before.
  stableTypeOrdering: true,
  noEmit: true,
};

export function specifiersIn(source: ts.SourceFile): ts.StringLiteral[] {
  return source.statements
    .map((node) => (ts.isImportDeclaration(node) || ts.isExportDeclaration(node) ? node.moduleSpecifier : undefined))
    .filter((specifier) => specifier !== undefined && ts.isStringLiteral(specifier));
}

/** The compiler's view of the files that share one configuration. */
export class Project {
  readonly program: ts.Program;
  readonly checker: ts.TypeChecker;
  /** The user's own files. */
  readonly sources: readonly ts.SourceFile[];
  /** Files that tags name, which may lie outside the program. */
  readonly consulted = new Set<string>();

  constructor(
    readonly config: Config,
    files: readonly string[],
  ) {
    const options = {
      target: ts.ScriptTarget.ESNext,
      jsx: ts.JsxEmit.Preserve,
      types: ['*'],
      ...config.options,
      ...EXACT,
    };
    this.program = ts.createProgram([...new Set([...config.fileNames, ...files])].sort(), options);
    this.checker = this.program.getTypeChecker();
    this.sources = this.program.getSourceFiles().filter((file) => !this.isLibrary(file) && !isGenerated(file.text));
  }

  isLibrary(file: ts.SourceFile): boolean {
    return this.program.isSourceFileDefaultLibrary(file) || this.program.isSourceFileFromExternalLibrary(file);
  }

  /** The file of a place, if a package or the platform has it. */
  libraryAt({ file }: Place): ts.SourceFile | undefined {
    const source = this.program.getSourceFile(file);
    return source && this.isLibrary(source) ? source : undefined;
  }

  /** Whether the platform declares it, as it does `Date` and `URL`. */
  isBuiltIn(symbol: ts.Symbol): boolean {
    return (
      this.checker.resolveName(symbol.name, undefined, ts.SymbolFlags.Type, false) === symbol &&
      (symbol.declarations ?? []).some((node) => this.isLibrary(node.getSourceFile()))
    );
  }

  /** What an import or a re-export stands for. */
  original(symbol: ts.Symbol): ts.Symbol {
    return symbol.flags & ts.SymbolFlags.Alias
      ? this.checker.getAliasedSymbol(symbol)
      : this.checker.getExportSymbolOfSymbol(symbol);
  }

  symbolAt(node: ts.Node): ts.Symbol | undefined {
    const symbol = this.checker.getSymbolAtLocation(node);
    return symbol && this.original(symbol);
  }

  /** How another file can reach a declaration, if it can. */
  exportOf(symbol: ts.Symbol): Export | undefined {
    const declaration = symbol.declarations?.[0];
    if (!declaration) return undefined;
    const file = declaration.getSourceFile();
    if (this.checker.resolveName(symbol.name, undefined, symbol.flags, false) === symbol)
      return { name: symbol.name, members: [] };
    const block = ts.findAncestor(declaration.parent, ts.isModuleDeclaration);
    const namespace = block && ts.isIdentifier(block.name) ? this.symbolAt(block.name) : undefined;
    if (namespace) {
      const [outer, member] = [this.exportOf(namespace), this.nameIn(namespace, symbol)];
      if (outer && member) return { ...outer, members: [...outer.members, member] };
    }
    if (!this.isLibrary(file) && !block) {
      const name = this.nameIn(this.symbolAt(file), symbol);
      return name === undefined ? undefined : { file: file.fileName, name, members: [] };
    }
    for (const specifier of this.sources.flatMap(specifiersIn)) {
      const name = specifier.text.startsWith('.') ? undefined : this.nameIn(this.symbolAt(specifier), symbol);
      if (name !== undefined) return { package: specifier.text, name, members: [] };
    }
    return undefined;
  }

  /** The names that a module exports. It need not be part of the program. */
  exportNames(file: string): string[] {
    const program = this.program.getSourceFile(file)
      ? this.program
      : ts.createProgram([file], { ...this.config.options, noLib: true, types: [], allowJs: true });
    const checker = program.getTypeChecker();
    const module = checker.getSymbolAtLocation(program.getSourceFile(file)!);
    this.consulted.add(file);
    return module ? checker.getExportsOfModule(module).map(({ name }) => name) : [];
  }

  private nameIn(module: ts.Symbol | undefined, symbol: ts.Symbol): string | undefined {
    const exported = module ? this.checker.getExportsOfModule(module) : [];
    const names = exported.filter((entry) => this.original(entry) === symbol).map(({ name }) => name);
    return names.includes(symbol.name) ? symbol.name : names[0];
  }

  /** Whether loading the file may load a generated one, which then runs before the file's own exports exist. */
  loadsSchemas(file: string): boolean {
    const seen = new Set([this.program.getSourceFile(file)]);
    for (const source of seen) {
      if (!source || this.isLibrary(source)) continue;
      for (const specifier of specifiersIn(source)) {
        // By its name, since the answer must be the same before the file is first generated.
        if (/\.schema(?:\.[cm]?[jt]s)?$/.test(specifier.text)) return true;
        seen.add(this.symbolAt(specifier)?.declarations?.find(ts.isSourceFile));
      }
    }
    return false;
  }
}
