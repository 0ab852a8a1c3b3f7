import { createRequire } from 'node:module';
import { basename, dirname, resolve } from 'node:path';
import type { CompileOptions } from '@kit/compiler';
import type { SchemaModule } from '@kit/project';
import { getTsconfig } from 'get-tsconfig';

/** Whether imports of TypeScript files end in `.ts` here, as Node's own loader needs. Every compiler takes `.js`. */
function namesTypeScript(file: string, text: string): boolean {
  const own = /\bfrom\s*['"]\.[^'"\n]*\.[cm]?([jt])sx?['"]/.exec(text)?.[1];
  if (own) return own === 't';
  const options = getTsconfig(dirname(resolve(file)))?.config.compilerOptions;
  return Boolean(options?.allowImportingTsExtensions ?? options?.rewriteRelativeImportExtensions);
}

/** How the output beside a module is written, and how it imports that module. */
export function optionsForModule(file: string, { text, commonJs }: SchemaModule): CompileOptions {
  const name = `./${basename(file)}`;
  if (!/tsx?$/i.test(file)) return { from: name, language: commonJs ? 'commonjs' : 'javascript' };
  const types = Array.from(text.matchAll(/\bexport\s+(?:type|interface|class)\s+([\w$]+)/g), ([, type]) => type!);
  return { from: namesTypeScript(file, text) ? name : name.replace(/tsx?$/i, 'js'), types };
}

/** Kit is installed as separate packages or, from a git URL, as one. */
export function coreSpecifier(file: string): string {
  const resolves = (name: string): boolean => {
    try {
      return Boolean(createRequire(resolve(file)).resolve(name));
    } catch {
      return false;
    }
  };
  return ['@kit/core', 'kit/core'].find(resolves) ?? '@kit/core';
}
