import { dirname, join } from 'node:path';
import ts from 'typescript';

/** What differs between the releases of zod. */
export interface Release {
  readonly major: 3 | 4;
  /** From 4.4, a key must be there even if its schema takes `undefined`. */
  readonly needsKeys: boolean;
  /** Before 4.5, a string's length counts UTF-16 units. */
  readonly countsUnits: boolean;
}

type Manifest = { version?: unknown } & Partial<
  Record<'dependencies' | 'devDependencies' | 'peerDependencies', { zod?: unknown }>
>;

function manifestAt(path: string): Manifest {
  return (ts.readConfigFile(path, (name) => ts.sys.readFile(name)).config ?? {}) as Manifest;
}

/** The major and minor version that is installed for a folder, or else the one that a package.json asks for. */
function versionFor(folder: string, asked?: number[]): number[] | undefined {
  const numbers = (text: unknown): number[] | undefined =>
    /^\D*(\d+)(?:\.(\d+))?/.exec(String(text))?.slice(1).map(Number);
  const { dependencies, devDependencies, peerDependencies } = manifestAt(join(folder, 'package.json'));
  const wanted = asked ?? numbers(dependencies?.zod ?? devDependencies?.zod ?? peerDependencies?.zod);
  const installed = numbers(manifestAt(join(folder, 'node_modules/zod/package.json')).version);
  return installed ?? (dirname(folder) === folder ? wanted : versionFor(dirname(folder), wanted));
}

/** The release that a module's name stands for in a file. Where nothing says, it is the latest. */
export function releaseOf(specifier: string, file: string): Release {
  const [installed = 4, minor = Infinity] = versionFor(dirname(file)) ?? [];
  const major = specifier.startsWith('zod/v3') || (installed < 4 && !specifier.startsWith('zod/v4')) ? 3 : 4;
  const since = (least: number): boolean => major === 4 && installed >= 4 && !(minor < least);
  return { major, needsKeys: since(4), countsUnits: !since(5) };
}
