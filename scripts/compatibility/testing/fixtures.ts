import { existsSync, readdirSync } from 'node:fs';
import { join } from 'node:path';

const root = join(import.meta.dirname, '../fixtures');

/** The files of one sort, from every release that has some. */
export function fixtures(sort: string) {
  return readdirSync(root)
    .filter((release) => existsSync(join(root, release, sort)))
    .flatMap((release) =>
      readdirSync(join(root, release, sort)).map((name) => ({
        title: `${release} ${name}`,
        file: join(root, release, sort, name),
      })),
    );
}
