import { basename } from 'node:path';
import type { CompileOptions } from '@kit/compiler';
import { tsconfigOf } from '@kit/compiler/internal';
import type { SchemaModule } from '@kit/project';

/**
 * How a TypeScript file is named in an import: as the module itself names others, or else as its tsconfig asks. Node
 * needs an extension, and a bundler such as Next's does not look for `.ts` behind `.js`.
 */
function specifierOf(file: string, text: string): string {
  const name = `./${basename(file)}`;
  const own = /\bfrom\s*['"]\.[^'"\n]*\.[cm]?([jt])sx?['"]/.exec(text)?.[1];
  const options = tsconfigOf(file)?.config.compilerOptions;
  if (own ? own === 't' : (options?.allowImportingTsExtensions ?? options?.rewriteRelativeImportExtensions))
    return name;
  const isBundled = /^(?:bundler|node|node10)$/i.test(options?.moduleResolution ?? '');
  const hasBare = /\bfrom\s*['"]\.\.?\/(?:[^'"\n]*\/)?[^'"\n./]+['"]/.test(text);
  const isBare = !own && (isBundled || hasBare) && /\.tsx?$/i.test(file);
  return isBare ? name.replace(/\.tsx?$/i, '') : name.replace(/tsx?$/i, 'js');
}

/** How the output beside a module is written, and how it imports that module. */
export function optionsForModule(file: string, { text, commonJs }: SchemaModule): CompileOptions {
  const name = `./${basename(file)}`;
  if (!/tsx?$/i.test(file)) return { from: name, language: commonJs ? 'commonjs' : 'javascript' };
  const types = Array.from(
    text.matchAll(/\bexport\s+(?:type|interface|class|(?:const\s+)?enum)\s+([\w$]+)/g),
    ([, type]) => type!,
  );
  return { from: specifierOf(file, text), types };
}
