import { readFileSync, realpathSync } from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { compileFunction } from 'node:vm';
import type { AnyNode } from 'acorn';
import { instrumented, numberOf } from './instrument.js';
import { isCode, isOwnCode } from './javascript.js';
import { isKit, loaderFor, resolveImport } from './resolve.js';
import { Script, type Imported } from './script.js';

type Values = Record<string, unknown>;

/** A module that has been loaded. Only the project's own have a script. */
export interface Loaded {
  /** Its path, or its name if it is Node's. */
  readonly file: string;
  readonly isKit: boolean;
  /** How a package was named. */
  readonly specifier?: string;
  /** What `import` gives, and what `require` does. */
  readonly namespace: () => Values;
  readonly required: () => unknown;
  readonly script?: Script;
  /** The variables at its top. */
  values?: Values;
  /** What each of its specifiers stands for. */
  readonly dependencies: Map<string, Loaded>;
}

/** One of the project's own modules. */
export type OwnModule = Loaded & { readonly script: Script };

/** A function in the text of a module. */
export interface Site {
  readonly module: OwnModule;
  readonly node: AnyNode;
}

/** Steps that may wait, so that `import` and `require` can share them. */
type Loading<T> = Generator<unknown, T, unknown>;

/** Finds what only a bundler can, such as its aliases. */
export type Resolver = (specifier: string, importer: string) => Promise<string | undefined>;

async function awaited<T>(steps: Loading<T>): Promise<T> {
  let step = steps.next();
  while (!step.done) step = steps.next(await step.value);
  return step.value;
}

function atOnce<T>(steps: Loading<T>, specifier: string): T {
  let step = steps.next();
  for (; !step.done; step = steps.next(step.value))
    if (step.value instanceof Promise) throw new Error(`${specifier} awaits as it loads, so it cannot be required`);
  return step.value;
}

function namespaceOf(exported: unknown): Values {
  const all = Object(exported) as Values;
  return all.__esModule || Reflect.get(all, Symbol.toStringTag) === 'Module' ? all : { ...all, default: exported };
}

function opaque(file: string, specifier: string, exported: unknown): Loaded {
  const namespace = namespaceOf(exported);
  const dependencies = new Map<string, Loaded>();
  return {
    file,
    specifier,
    isKit: isKit(specifier),
    namespace: () => namespace,
    required: () => exported,
    dependencies,
  };
}

/** Whether a decorator could not be read as a standard one, or threw when it was called as one. */
function isAboutDecorator(error: unknown): boolean {
  return error instanceof Error && /^SyntaxError: .*decorator|\bat __decorateElement\b/i.test(error.stack ?? '');
}

function live(object: object, name: string, get: () => unknown): void {
  Object.defineProperty(object, name, { get, enumerable: true, configurable: true });
}

/**
 * Runs a module and the project's own code that it imports, afresh. Unlike Node's loader, it can then say where a
 * function was written, whether it has been called, and what each module's variables hold.
 */
export class Program {
  readonly modules = new Map<string, Loaded>();
  /** The functions that have been called. */
  readonly ran = new Set<AnyNode>();
  /** The files that it has read or tried to, for a watcher. */
  readonly files = new Set<string>();
  private readonly sites: Site[] = [];
  private legacyDecorators = false;

  constructor(private readonly resolver?: Resolver) {}

  /** The module that was loaded first. */
  get entry(): OwnModule {
    return this.modules.values().next().value as OwnModule;
  }

  /** Runs a module. */
  async load(file: string): Promise<OwnModule> {
    try {
      return await awaited(this.run(realpathSync(file), false));
    } catch (error) {
      if (this.legacyDecorators || !isAboutDecorator(error)) throw error;
      // Experimental decorators need no tsconfig that says so. If they fail too, the first error is the one to tell.
      this.legacyDecorators = true;
      this.modules.clear();
      return this.load(file).catch(() => Promise.reject(error as Error));
    }
  }

  /** Where a function was written, if that is in the project's own code. */
  siteOf(given: object): Site | undefined {
    return this.sites[numberOf(given) ?? -1];
  }

  private *dependency(importer: Loaded, specifier: string, required: boolean): Loading<Loaded> {
    let file = resolveImport(specifier, importer.file, required);
    if (file === undefined && !required) file = (yield this.resolver?.(specifier, importer.file)) as string | undefined;
    if (file === undefined) {
      if (specifier.startsWith('.')) this.files.add(resolve(dirname(importer.file), specifier));
      throw new Error(`Cannot find module '${specifier}' from ${importer.file}`);
    }
    const own = isOwnCode(file) && !isKit(specifier);
    let module = own || file.endsWith('.json') ? this.modules.get(file) : undefined;
    if (module === undefined)
      module = own
        ? yield* this.run(file, required)
        : opaque(file, specifier, yield this.outside(file, importer, required));
    this.modules.set(file, module);
    importer.dependencies.set(specifier, module);
    return module;
  }

  private outside(file: string, importer: Loaded, required: boolean): unknown {
    if (file.endsWith('.json')) {
      this.files.add(file);
      return JSON.parse(readFileSync(file, 'utf8').replace(/^\uFEFF/, ''));
    }
    const isNodes = file.startsWith('node:');
    // A style sheet or a picture, which means something only to a bundler.
    if (!isNodes && !isCode(file) && !file.endsWith('.node')) return file;
    if (required || isNodes) return createRequire(importer.file)(file);
    // In the CommonJS build, an `import()` here would become a `require`.
    return loaderFor(importer.file).import(pathToFileURL(file).href);
  }

  private *run(file: string, required: boolean): Loading<OwnModule> {
    this.files.add(file);
    const script = new Script(file, undefined, this.legacyDecorators);
    const common = { exports: {} as unknown };
    const exports = Object.defineProperty({}, Symbol.toStringTag, { value: 'Module' }) as Values;
    const module: OwnModule = {
      file,
      script,
      isKit: false,
      namespace: () => (script.commonJs ? namespaceOf(common.exports) : exports),
      required: () => (script.commonJs ? common.exports : exports),
      dependencies: new Map(),
    };
    this.modules.set(file, module);
    const read = ({ specifier, name }: Imported): unknown => {
      const all = module.dependencies.get(specifier)?.namespace();
      return name === '*' ? all : all?.[name];
    };
    const body = this.start(module, common, read);
    void body.next();
    for (const [name, from] of script.exports)
      live(exports, name, () => (typeof from === 'string' ? module.values![from] : read(from)));
    for (const specifier of script.specifiers) {
      const other = yield* this.dependency(module, specifier, required);
      for (const name of script.stars.includes(specifier) ? Object.keys(other.namespace()) : [])
        if (name !== 'default' && !Object.hasOwn(exports, name)) live(exports, name, () => read({ specifier, name }));
    }
    yield body.next();
    return module;
  }

  private start(
    module: OwnModule,
    common: { exports: unknown },
    read: (imported: Imported) => unknown,
  ): Generator | AsyncGenerator {
    const { file, script } = module;
    const url = pathToFileURL(file).href;
    const require = (specifier: string): unknown =>
      atOnce(this.dependency(module, specifier, true), specifier).required();
    const scope = {
      __proto__: null,
      module: common,
      exports: common.exports,
      require: Object.assign(require, createRequire(file)),
      __filename: file,
      __dirname: dirname(file),
    };
    for (const [name, imported] of script.imports) live(scope, name, () => read(imported));
    const locate = (specifier: string): string => {
      const found = resolveImport(specifier, file);
      if (found === undefined) return new URL(specifier, url).href;
      return found.startsWith('node:') ? found : pathToFileURL(found).href;
    };
    // One at a time, or the second would meet a module that the first has only begun.
    let imports: Promise<unknown> = Promise.resolve();
    const host = {
      scope,
      meta: { url, filename: file, dirname: dirname(file), env: process.env, resolve: locate },
      bind: (values: Values) => (module.values = values),
      ran: (number: number) => this.ran.add(this.sites[number]!.node),
      import: async (specifier: string | URL) => {
        const loading = imports.then(() => awaited(this.dependency(module, String(specifier), false)));
        imports = loading.catch(() => undefined);
        return (await loading).namespace();
      },
    };
    const code = instrumented(script, (node) => this.sites.push({ module, node }) - 1);
    const make = compileFunction(code, ['__kit'], { filename: file }) as (kit: object) => () => Generator;
    return make(host).call(script.commonJs ? common.exports : undefined);
  }
}
