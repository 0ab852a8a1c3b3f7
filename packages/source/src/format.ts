/** A kind of data file. `jsonc` is JSON with comments and trailing commas, and `jsonl` is JSON Lines. */
export type Format = 'json' | 'jsonc' | 'jsonl' | 'yaml' | 'toml' | 'env';

// Users' programs switch over all of `Format`, so a new member would break them. Hence `Format | 'json5' | 'markdown'` elsewhere.

/** The first match wins. */
const NAMES: readonly (readonly [RegExp, Format])[] = [
  [/\.(?:jsonc|code-workspace)$/, 'jsonc'],
  // The tools that own these `.json` files allow comments in them.
  [/\/(?:[jt]sconfig(?:\.[^/]*)?|\.?devcontainer|\.eslintrc|\.vscode\/[^/]*)\.json$/, 'jsonc'],
  [/\.(?:json|geojson|webmanifest)$/, 'json'],
  [/\.(?:jsonl|ndjson)$/, 'jsonl'],
  [/\.ya?ml$/, 'yaml'],
  [/\.toml$/, 'toml'],
  [/\.env$|\/\.env\.[^/]*$/, 'env'],
];

/** The format that a file's name or path stands for, in any letter case. */
export function formatOf(fileName: string): Format | undefined {
  const path = `/${fileName.toLowerCase().replaceAll('\\', '/')}`;
  return NAMES.find(([pattern]) => pattern.test(path))?.[1];
}
