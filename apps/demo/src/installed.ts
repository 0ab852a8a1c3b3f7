import { existsSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';

/** The package.json of an installed package. */
export interface Installed {
  readonly label: string;
  readonly manifest: unknown;
}

/** The folders of packages. The links beside them are to their dependencies, which have folders of their own. */
function packagesIn(folder: string): string[] {
  return (existsSync(folder) ? readdirSync(folder, { withFileTypes: true }) : [])
    .filter((entry) => entry.isDirectory() && !entry.name.startsWith('.'))
    .flatMap(({ name }) => (name.startsWith('@') ? packagesIn(join(folder, name)) : [join(folder, name)]));
}

/** Every package that pnpm has installed for the workspace. */
export function readInstalled(root: string): Installed[] {
  const store = join(root, 'node_modules/.pnpm');
  return readdirSync(store).flatMap((entry) =>
    packagesIn(join(store, entry, 'node_modules')).map((folder) => ({
      label: entry.split('_')[0]!.replace('+', '/'),
      manifest: JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) as unknown,
    })),
  );
}
