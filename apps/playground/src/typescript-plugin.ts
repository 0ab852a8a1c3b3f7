// Runs inside the editor's TypeScript server, and finds the carried types for a playground whose project has none.
import type ts from 'typescript';
import { CARRIED_PACKAGES, SUBPATHS } from './carried.js';

const SUFFIX = '.playground.ts';

/** The calls in which TypeScript looks for names to import. */
const IMPORTING = ['getCompletionsAtPosition', 'getCompletionEntryDetails', 'getCodeFixesAtPosition'] as const;

/**
 * TypeScript offers names only from a `node_modules` above the file, or above its cache of typings. So while it looks
 * on behalf of a playground, that cache is said to lie among the carried packages.
 */
function withAutoImports(service: ts.LanguageService, host: ts.LanguageServiceHost): ts.LanguageService {
  const cache = host as { getGlobalTypingsCacheLocation?: () => string | undefined };
  const usual = cache.getGlobalTypingsCacheLocation?.bind(host);
  let lent = false;
  cache.getGlobalTypingsCacheLocation = (): string | undefined => (lent ? __dirname.replaceAll('\\', '/') : usual?.());
  const lending = IMPORTING.map((name) => {
    const call = (file: string, ...rest: unknown[]): unknown => {
      // The program is brought up to date first, since that looks for real typings.
      service.getProgram();
      lent = file.endsWith(SUFFIX);
      try {
        return (service[name] as (...args: unknown[]) => unknown)(file, ...rest);
      } finally {
        lent = false;
      }
    };
    return [name, call] as const;
  });
  return { ...service, ...Object.fromEntries(lending) };
}

function create(
  typescript: typeof ts,
  { languageService, languageServiceHost: host }: ts.server.PluginCreateInfo,
): ts.LanguageService {
  const resolve = host.resolveModuleNameLiterals?.bind(host);
  if (!resolve) return languageService;
  const options = { module: typescript.ModuleKind.ESNext, moduleResolution: typescript.ModuleResolutionKind.Bundler };
  host.resolveModuleNameLiterals = (literals, file, ...rest): readonly ts.ResolvedModuleWithFailedLookupLocations[] => {
    const results = resolve(literals, file, ...rest);
    if (!file.endsWith(SUFFIX)) return results;
    return results.map((result, index) => {
      const name = literals[index]!.text;
      if (result.resolvedModule || ![...CARRIED_PACKAGES, ...SUBPATHS].includes(name)) return result;
      // This file lies in the same node_modules as the carried packages.
      return typescript.resolveModuleName(name, __filename, options, typescript.sys);
    });
  };
  return withAutoImports(languageService, host);
}

export const plugin: ts.server.PluginModuleFactory = ({ typescript }) => ({
  create: (info) => create(typescript, info),
});
