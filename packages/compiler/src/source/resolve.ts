import { existsSync, realpathSync, statSync } from 'node:fs';
import { createRequire, isBuiltin } from 'node:module';
import { dirname, isAbsolute, join, relative, resolve } from 'node:path';
import { fileURLToPath, pathToFileURL } from 'node:url';
import { createFilesMatcher, createPathsMatcher, getTsconfig, parseTsconfig, type TsConfigResult } from 'get-tsconfig';
import { createJiti, type Jiti } from 'jiti';

const ENDINGS = ['', '.ts', '.tsx', '.js', '.jsx', '.mts', '.mjs', '.cts', '.cjs', '.json'];

/** The tsconfig that a file belongs to: the nearest, or the one among its references that includes the file. */
export function tsconfigOf(file: string): TsConfigResult | undefined {
  const nearest = getTsconfig(dirname(resolve(file))) ?? undefined;
  const others = (nearest?.config.references ?? [])
    .map(({ path }) => resolve(dirname(nearest!.path), path, path.endsWith('.json') ? '' : 'tsconfig.json'))
    .filter((path) => existsSync(path))
    .map((path) => ({ path, config: parseTsconfig(path) }));
  return others.find((each) => createFilesMatcher(each)(resolve(file))) ?? nearest;
}

/** Whether a specifier names one of Kit's packages, installed apart or as one. */
export function isKit(specifier: string): boolean {
  return /^@?kit\//.test(specifier);
}

/** The file that a path stands for, with an extension that is left out or names the built file. */
function fileAt(path: string): string | undefined {
  const typed = path.replace(/\.([cm]?)jsx?$/, '.$1ts');
  const names = [...ENDINGS.map((end) => path + end), typed, `${typed}x`];
  return [...names, ...ENDINGS.map((end) => join(path, `index${end}`))].find((name) => {
    try {
      return statSync(name).isFile();
    } catch {
      return false;
    }
  });
}

/** Finds and imports packages as a file would. */
export function loaderFor(importer: string): Jiti {
  return createJiti(pathToFileURL(importer).href, { fsCache: false, interopDefault: false, moduleCache: false });
}

function packageFile(specifier: string, importer: string, required: boolean): string | undefined {
  const parentURL = pathToFileURL(importer).href;
  try {
    if (required) return createRequire(importer).resolve(specifier);
  } catch {
    // It may be there only for `import`.
  }
  const url = loaderFor(importer).esmResolve(specifier, { try: true, parentURL });
  return url?.startsWith('file:') ? fileURLToPath(url) : url;
}

/** The real path of what a file imports, or the name of a module of Node's. */
export function resolveImport(specifier: string, importer: string, required = false): string | undefined {
  if (isBuiltin(specifier)) return specifier.replace(/^(?!node:)/, 'node:');
  const isPath = /^\.\.?(?:\/|$)/.test(specifier) || isAbsolute(specifier);
  const tsconfig = isPath ? undefined : tsconfigOf(importer);
  const paths = isPath
    ? [resolve(dirname(importer), specifier)]
    : tsconfig && createPathsMatcher(tsconfig)?.(specifier);
  const found = paths?.map(fileAt).find(Boolean) ?? (isPath ? undefined : packageFile(specifier, importer, required));
  return found && existsSync(found) ? realpathSync(found) : undefined;
}

/** How one file imports another. */
export function specifierFrom(importer: string, file: string): string {
  return relative(dirname(importer), file)
    .replaceAll('\\', '/')
    .replace(/^(?!\.\.\/)/, './');
}
