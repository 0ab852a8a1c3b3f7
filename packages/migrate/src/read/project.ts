import { dirname } from 'node:path';
import ts from 'typescript';

/** For files that no tsconfig.json governs. */
const USUAL: ts.CompilerOptions = {
  target: ts.ScriptTarget.ESNext,
  module: ts.ModuleKind.Preserve,
  moduleResolution: ts.ModuleResolutionKind.Bundler,
  jsx: ts.JsxEmit.Preserve,
};

/** The files to move, with those of their tsconfig.json. Each file's imports resolve by its own configuration. */
export class Project {
  private readonly configs = new Map<string, ts.ParsedCommandLine | undefined>();
  private readonly folders = new Map<string, ts.ParsedCommandLine | undefined>();
  private readonly parsed = new Map<string, ts.SourceFile | undefined>();
  private readonly resolved = new Map<string, ts.ResolvedModuleWithFailedLookupLocations>();
  /** The files that import each file. */
  readonly importers = new Map<string, Set<string>>();

  constructor(
    private readonly texts: ReadonlyMap<string, string>,
    private readonly home: string | undefined,
  ) {}

  /** A program of the files as they are, but for these texts. */
  program(changed: ReadonlyMap<string, string> = new Map()): ts.Program {
    const files = [...this.texts.keys()];
    const configs = [...new Set(files.flatMap((file) => this.configOf(file) ?? []))];
    const options: ts.CompilerOptions = {
      types: ['*'],
      ...(configs[0]?.options ?? USUAL),
      // Without it, no type says that a refinement may return `undefined`.
      strictNullChecks: true,
      allowJs: true,
      noEmit: true,
      skipLibCheck: true,
    };
    const host = ts.createCompilerHost(options, true);
    host.getSourceFile = (name, version) => {
      const parse = (text: string | undefined): ts.SourceFile | undefined =>
        text === undefined ? undefined : ts.createSourceFile(name, text, version, true);
      if (changed.has(name)) return parse(changed.get(name));
      if (!this.parsed.has(name)) this.parsed.set(name, parse(this.texts.get(name) ?? ts.sys.readFile(name)));
      return this.parsed.get(name);
    };
    host.resolveModuleNameLiterals = (literals, from, _reference, _options, file) =>
      literals.map((literal) => this.locate(literal.text, from, ts.getModeForUsageLocation(file, literal, options)));
    return ts.createProgram([...new Set([...files, ...configs.flatMap(({ fileNames }) => fileNames)])], options, host);
  }

  /** Like `resolve`, but a package of Kit's that the project lacks is looked for beside the command. */
  locate(specifier: string, from: string, mode?: ts.ResolutionMode): ts.ResolvedModuleWithFailedLookupLocations {
    const found = this.resolve(specifier, from, mode);
    if (found.resolvedModule || this.home === undefined || !specifier.startsWith('@kit/')) return found;
    return ts.resolveModuleName(specifier, this.home, USUAL, ts.sys);
  }

  resolve(specifier: string, from: string, mode?: ts.ResolutionMode): ts.ResolvedModuleWithFailedLookupLocations {
    const key = `${dirname(from)}\0${specifier}\0${mode ?? ''}`;
    let found = this.resolved.get(key);
    if (!found) {
      const own = from.includes('/node_modules/') ? undefined : this.configOf(from)?.options;
      found = ts.resolveModuleName(
        specifier,
        from,
        { ...(own ?? USUAL), allowJs: true },
        ts.sys,
        undefined,
        undefined,
        mode,
      );
      if (!found.resolvedModule && own)
        found = ts.resolveModuleName(specifier, from, { ...USUAL, allowJs: true }, ts.sys);
      // A package of the workspace is reached through node_modules, and is the project's own all the same.
      if (found.resolvedModule && this.texts.has(found.resolvedModule.resolvedFileName))
        found.resolvedModule.isExternalLibraryImport = false;
      this.resolved.set(key, found);
    }
    const target = found.resolvedModule?.resolvedFileName;
    if (target) this.importers.set(target, (this.importers.get(target) ?? new Set<string>()).add(from));
    return found;
  }

  private configOf(file: string): ts.ParsedCommandLine | undefined {
    const folder = dirname(file);
    if (this.folders.has(folder)) return this.folders.get(folder);
    const find = (name: string): string | undefined =>
      ts.findConfigFile(folder, (path) => ts.sys.fileExists(path), name);
    const path = find('tsconfig.json') ?? find('jsconfig.json');
    let config = path === undefined ? undefined : this.read(path);
    // A configuration may only refer to others, as Vite's templates do.
    if (config && !config.fileNames.includes(file)) {
      const others = config.projectReferences?.map((reference) => this.read(ts.resolveProjectReferencePath(reference)));
      config = others?.find((other) => other?.fileNames.includes(file)) ?? config;
    }
    this.folders.set(folder, config);
    return config;
  }

  private read(path: string): ts.ParsedCommandLine | undefined {
    if (!this.configs.has(path)) {
      const host = { ...ts.sys, onUnRecoverableConfigFileDiagnostic: (): void => undefined };
      this.configs.set(path, ts.getParsedCommandLineOfConfigFile(path, undefined, host));
    }
    return this.configs.get(path);
  }
}
