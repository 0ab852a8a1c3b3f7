import { dirname, isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { createFilesMatcher, createPathsMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import type { Jiti, JitiOptions, JSXOptions, TransformOptions, TransformResult } from 'jiti';
import { lowerDecorators } from './decorators.js';

/** As much of Babel's view of a string as is needed to change what a module imports. */
interface StringPath {
  readonly node: { value: string };
  readonly parent: { source?: unknown; callee?: { type: string; name?: string } };
}

/** A tsconfig and all that it refers to, nearest first. One that is not there is passed over, as bundlers do. */
function withReferences(root: TsConfigResult): TsConfigResult[] {
  const all = [root];
  for (const { path, config } of all) {
    for (const reference of config.references ?? []) {
      const other = resolve(dirname(path), reference.path, reference.path.endsWith('.json') ? '' : 'tsconfig.json');
      if (all.some((known) => resolve(known.path) === other)) continue;
      try {
        all.push({ path: other, config: parseTsconfig(other) });
      } catch {
        continue;
      }
    }
  }
  return all;
}

/** The tsconfig that a file belongs to: the nearest, or the one among its references that includes the file. */
function ownerOf(file: string, nearest = getTsconfig(dirname(file))): TsConfigResult | undefined {
  if (!nearest?.config.references) return nearest ?? undefined;
  // With `files: []` and no `include`, a tsconfig only lists others.
  const includes = (each: TsConfigResult): boolean =>
    !(each.config.files?.length === 0 && !each.config.include) && !!createFilesMatcher(each)(file);
  return withReferences(nearest).find(includes) ?? nearest;
}

/** Compiles a file with the `paths` of its owner applied. The loader knows only those of the nearest tsconfig. */
function withPaths(options: TransformOptions, resolver: Jiti): TransformResult {
  const owner = ownerOf(options.filename!);
  const candidatesFor = owner && createPathsMatcher(owner);
  const StringLiteral = ({ node, parent }: StringPath): void => {
    const imports = parent.source === node || parent.callee?.type === 'Import' || parent.callee?.name === 'require';
    if (!imports || isAbsolute(node.value)) return;
    const found = (candidatesFor?.(node.value) ?? [])
      .map((candidate) => resolver.esmResolve(candidate, { try: true }))
      .find((url) => url !== undefined);
    if (found) node.value = fileURLToPath(found);
  };
  // All at once, before the loader's own plugins rewrite the imports.
  const Program = (program: { traverse: (visitor: object) => void }): void => {
    program.traverse({ StringLiteral });
  };
  const babel = { ...options.babel, plugins: [{ visitor: { Program } }, ...(options.babel?.plugins as unknown[])] };
  return resolver.options.transform!({ ...options, babel });
}

function jsxOptions(owner: TsConfigResult | undefined, resolver: Jiti): JSXOptions {
  const { jsx, jsxFactory, jsxFragmentFactory, jsxImportSource = 'react' } = owner?.config.compilerOptions ?? {};
  if (jsx !== 'react' && !jsxFactory && resolver.esmResolve(`${jsxImportSource}/jsx-runtime`, { try: true }))
    return { runtime: 'automatic', importSource: jsxImportSource };
  return { pragma: jsxFactory ?? 'React.createElement', pragmaFrag: jsxFragmentFactory ?? 'React.Fragment' };
}

/**
 * What the loader must know of a module's tsconfig. `resolver` finds files as the module would. `legacy` reads decorators
 * as experimental ones, whatever the tsconfig says.
 */
export function compilerOptionsFor(file: string, resolver: Jiti, legacy: boolean): JitiOptions {
  const nearest = getTsconfig(dirname(file));
  const owner = ownerOf(file, nearest);
  const hasReferences = !!nearest?.config.references;
  const experimental = legacy || !!owner?.config.compilerOptions?.experimentalDecorators;
  const { fsCache } = resolver.options;
  // The loader's cache goes by a file's text alone, and would outlive a change of these options.
  const cached = typeof fsCache === 'string' && !hasReferences && !file.endsWith('x');
  return {
    tsconfigPaths: true,
    jsx: jsxOptions(owner, resolver),
    transform(given) {
      const options = { ...given, source: lowerDecorators(given.source, given.filename ?? file, experimental) };
      return hasReferences ? withPaths(options, resolver) : resolver.options.transform!(options);
    },
    fsCache: cached && join(fsCache, experimental ? 'kit-experimental' : 'kit'),
  };
}
