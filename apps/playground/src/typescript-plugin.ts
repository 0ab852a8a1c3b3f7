// Runs inside the editor's TypeScript server, and finds the carried types for a playground whose project has none.
import type ts from 'typescript';
import { CARRIED_PACKAGES } from './carried.js';

function create(
  typescript: typeof ts,
  { languageService, languageServiceHost: host }: ts.server.PluginCreateInfo,
): ts.LanguageService {
  const resolve = host.resolveModuleNameLiterals?.bind(host);
  if (!resolve) return languageService;
  const options = { module: typescript.ModuleKind.ESNext, moduleResolution: typescript.ModuleResolutionKind.Bundler };
  host.resolveModuleNameLiterals = (literals, file, ...rest): readonly ts.ResolvedModuleWithFailedLookupLocations[] => {
    const results = resolve(literals, file, ...rest);
    if (!file.endsWith('.playground.ts')) return results;
    return results.map((result, index) => {
      const name = literals[index]!.text;
      if (result.resolvedModule || !CARRIED_PACKAGES.includes(name)) return result;
      // This file lies in the same node_modules as the carried packages.
      return typescript.resolveModuleName(name, __filename, options, typescript.sys);
    });
  };
  return languageService;
}

export const plugin: ts.server.PluginModuleFactory = ({ typescript }) => ({
  create: (info) => create(typescript, info),
});
