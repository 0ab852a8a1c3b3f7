import { posix } from 'node:path';
import ts from 'typescript';
import { specifiersIn, type Project } from './project.js';

type Ending = 'js' | 'ts' | 'none';

function endingIn(source: ts.SourceFile): Ending | undefined {
  for (const { text } of specifiersIn(source)) {
    if (!text.startsWith('.')) continue;
    if (/\.[cm]?jsx?$/.test(text)) return 'js';
    if (/\.[cm]?tsx?$/.test(text)) return 'ts';
    if (!/\.(?:json|s?css|svg|png|vue|svelte)$/.test(text)) return 'none';
  }
  return undefined;
}

/** The source's own way to end an import, or else its project's. `.js` is the one that every compiler setting takes. */
function endingFor(project: Project, from: string): Ending {
  const { options, fileNames } = project.config;
  const own = endingIn(project.program.getSourceFile(from)!);
  if (own) return own;
  const usual = project.sources
    .filter(({ fileName }) => fileNames.includes(fileName))
    .map(endingIn)
    .find(Boolean);
  if (usual === 'none' && project.program.getSourceFile(from)!.impliedNodeFormat === ts.ModuleKind.ESNext) return 'js';
  return usual ?? (options.allowImportingTsExtensions || options.rewriteRelativeImportExtensions ? 'ts' : 'js');
}

/** How the output beside `from` imports a file. */
export function relativeSpecifier(project: Project, from: string, file: string): string {
  const ending = endingFor(project, from);
  const path = posix
    .relative(posix.dirname(from), file)
    .replace(/(\.d)?\.([cm]?)[jt]sx?$/, (whole, declaration: string | undefined, format: string) => {
      if (ending === 'ts' && !declaration) return whole;
      return ending === 'none' && !format ? '' : `.${format}js`;
    });
  return path.startsWith('../') ? path : `./${path}`;
}

/** Kit is installed as separate packages or, from a git URL, as one. */
export function kitSpecifier(project: Project, from: string, name: string): string {
  const options = { ...project.config.options, moduleResolution: ts.ModuleResolutionKind.Bundler };
  const resolves = (specifier: string): boolean =>
    !!ts.resolveModuleName(specifier, from, options, ts.sys).resolvedModule;
  return [`@kit/${name}`, `kit/${name}`].find(resolves) ?? `@kit/${name}`;
}
