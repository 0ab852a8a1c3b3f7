import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, relative, resolve } from 'node:path';
import MagicString from 'magic-string';
import type { TransformResult, UnpluginBuildContext, UnpluginContext, UnpluginFactory } from 'unplugin';
import { isCode, isOwnCode, toJavaScript } from '../source/javascript.js';
import { isKit, specifierFrom } from '../source/resolve.js';
import { Script } from '../source/script.js';
import { builtOn } from './builders.js';
import { helpersText } from './helper-module.js';
import { AS_WRITTEN, fileOf, HELPERS, isAsWritten } from './ids.js';
import { Included } from './included.js';
import { Modules, type Host } from './modules.js';
import type { PluginOptions } from './options.js';

type Context = UnpluginBuildContext & UnpluginContext;

// As much of each bundler's own interface as is used here.
interface Native {
  readonly build?: { resolve(specifier: string, options: object): Promise<{ path: string }> };
  readonly loaderContext?: {
    getResolve(options: object): (folder: string, specifier: string) => Promise<unknown>;
    cacheable(may: boolean): void;
    readonly _module: { factoryMeta?: object };
  };
}
interface RollupContext {
  resolve(specifier: string, importer: string): Promise<{ id: string } | null>;
}
interface DevServer {
  readonly moduleGraph: { getModuleById(id: string): object | undefined; invalidateModule(module: object): void };
}

/** What may be a specifier. The parser decides. */
const SPECIFIER = /\b(?:from|import\s*\((?:\s*\/\*[^*]*\*\/)?|require\s*\()\s*(["'`])([^"'`\n]+)\1/dg;

function nativeOf(context: Context): Native {
  return (context.getNativeBuildContext?.() ?? {}) as Native;
}

/** The file that the bundler finds for a specifier. */
async function fileFor(context: Context, specifier: string, importer: string): Promise<string | undefined> {
  const { build, loaderContext } = nativeOf(context);
  const folder = dirname(importer);
  const finding =
    build?.resolve(specifier, { kind: 'import-statement', importer, resolveDir: folder }).then(({ path }) => path) ??
    loaderContext?.getResolve({ dependencyType: 'esm' })(folder, specifier) ??
    (context as unknown as RollupContext).resolve(specifier, importer).then((found) => found?.id);
  const file = await finding.catch(() => undefined);
  return typeof file === 'string' && isAbsolute(file) && existsSync(file) ? resolve(file) : undefined;
}

/** The plugin, for every bundler. */
export const factory: UnpluginFactory<PluginOptions | undefined, false> = (options, meta) => {
  const { framework } = meta;
  const included = new Included(options?.include);
  const modules = new Modules(included);
  if (meta.framework === 'webpack') included.root = (meta.webpack.compiler as { context: string }).context;
  /** What marks a module that is no file. */
  const virtual = framework === 'vite' || framework === 'rollup' ? '\0' : '';
  /** The modules whose code was decided by what a file holds. */
  const dependents = new Map<string, Set<string>>();

  const hostOf = (context: Context, id: string): Host => ({
    resolve: (specifier, importer) => fileFor(context, specifier, importer),
    watch(file) {
      if (file === fileOf(id) || !existsSync(file)) return;
      context.addWatchFile(file);
      dependents.set(file, (dependents.get(file) ?? new Set<string>()).add(id));
    },
  });

  const isLoaded = (id: string): boolean =>
    id.startsWith(virtual + HELPERS) || isAsWritten(id) || (id === fileOf(id) && isAbsolute(id) && included.has(id));

  async function load(this: Context, id: string): Promise<TransformResult> {
    if (!isLoaded(id)) return undefined;
    if (id.startsWith(virtual + HELPERS)) return helpersText(id.slice(virtual.length));
    const [file, host] = [resolve(fileOf(id)), hostOf(this, id)];
    const compiled = included.has(file) ? await modules.compiled(file, host) : undefined;
    if (!isAsWritten(id)) {
      for (const note of compiled?.notes ?? []) this.warn(`${relative(included.root, file)}: ${note}`);
      if (!compiled?.output) return undefined;
      const { code, map, needs } = compiled.output;
      // The name of its helpers is known only to this process.
      nativeOf(this).loaderContext?.cacheable(false);
      const helpers = await modules.helpersOf(file, needs, host);
      return { code: code.replaceAll(`from "${HELPERS}";`, `from "${helpers}";`), map: JSON.parse(map) as never };
    }
    if (!compiled?.output) return modules.withSources(file, host);
    if (framework !== 'rollup') return undefined;
    // Rollup and its plugins take a query for a part of the file's name.
    this.addWatchFile(file);
    return toJavaScript(file, readFileSync(file, 'utf8'));
  }

  const isImporter = (id: string): boolean => {
    const file = fileOf(id);
    const isComponent = /\.(?:vue|svelte|astro|mdx)$/.test(file) || /[?&]html-proxy\b.*\.js$/.test(id);
    const isOther = /[\\/]node_modules[\\/]|[?&](?:raw|url|type=style)\b/.test(id);
    return isAbsolute(file) && !isOther && (isCode(file) || (isComponent && framework !== 'esbuild'));
  };

  /** Points an import at the module as it was written, if the importer may build on one of its schemas. */
  async function transform(this: Context, code: string, id: string): Promise<TransformResult> {
    if (!isImporter(id)) return undefined;
    const [importer, host] = [fileOf(id), hostOf(this, id)];
    const edited = new MagicString(code);
    let script: Script | undefined;
    for (const { 2: specifier = '', indices } of code.matchAll(SPECIFIER)) {
      const file = isKit(specifier) || specifier.includes('?') ? undefined : await host.resolve(specifier, importer);
      if (file === undefined || file === resolve(importer) || !isOwnCode(file)) continue;
      const compiled = await modules.exportsOf(file, host);
      if (compiled.size === 0) continue;
      // Only what `withSources` can see through may export a compiled schema again.
      const mayPass = isCode(importer) && !isAsWritten(id);
      const name = builtOn((script ??= new Script(importer, code)), specifier, compiled, mayPass);
      if (name === undefined) continue;
      if (!isAsWritten(id))
        this.warn(`${relative(included.root, importer)} may build on ${name}, so it gets the source`);
      edited.update(...indices![2]!, specifierFrom(importer, file) + AS_WRITTEN);
    }
    const map = edited.hasChanged() && edited.generateMap({ source: importer, hires: true, includeContent: true });
    const result = map ? { code: edited.toString(), map } : undefined;
    if (framework === 'esbuild' || !isAsWritten(id) || !(await modules.isPure(resolve(importer)))) return result;
    // No bundler can tell that building a schema has no effect.
    const { loaderContext } = nativeOf(this);
    if (!loaderContext) return { code, map: null, ...result, moduleSideEffects: false } as TransformResult;
    loaderContext.cacheable(false);
    loaderContext._module.factoryMeta = { sideEffectFree: true };
    return result;
  }

  const resolveId = (id: string, importer?: string): string | undefined => {
    if (id.startsWith(HELPERS)) return virtual + id;
    const isOurs = framework === 'rollup' && importer !== undefined && id.endsWith(AS_WRITTEN);
    return isOurs ? resolve(dirname(importer), id) : undefined;
  };

  return {
    name: 'kit',
    // Components and JSX are JavaScript by then.
    enforce: 'post',
    buildStart: () => void (modules.needs = undefined),
    watchChange: () => void (modules.needs = undefined),
    resolveId,
    /* eslint-disable @typescript-eslint/no-deprecated -- a `filter` is a fixed pattern, and the root is not known yet */
    loadInclude: isLoaded,
    transformInclude: isImporter,
    /* eslint-enable @typescript-eslint/no-deprecated */
    load,
    transform,
    rollup: {
      resolveId: { order: 'pre', handler: resolveId },
      load: { order: 'pre', handler: load },
      transform: { order: 'post', handler: transform },
    } as never,
    esbuild: {
      setup(build) {
        build.onResolve({ filter: /\?kit-source$/ }, async ({ path, resolveDir }) => {
          const file = resolve(resolveDir, fileOf(path));
          return { path: file, suffix: AS_WRITTEN, sideEffects: !(await modules.isPure(file)) };
        });
      },
      config(config) {
        included.root = config.absWorkingDir ?? included.root;
      },
    },
    vite: {
      configResolved(config: { root: string; env: Modules['env'] }) {
        [included.root, modules.env] = [config.root, config.env];
      },
      // Vite would keep an importer's code, and change only the time in its imports.
      handleHotUpdate({ file, server: { moduleGraph } }: { file: string; server: DevServer }) {
        const stale = [...(dependents.get(resolve(file)) ?? [])].flatMap((id) => moduleGraph.getModuleById(id) ?? []);
        for (const module of stale) moduleGraph.invalidateModule(module);
      },
    },
  };
};
