import { basename, dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import { realPath } from '@kit/project';

/** A file's path from `GITHUB_WORKSPACE`, or else from the working folder. One that lies outside has none. */
export function repositoryPath(file: string): string | undefined {
  const root = resolve(process.env.GITHUB_WORKSPACE ?? '');
  // The working folder is known without its symbolic links, and the workspace may be given with them.
  const paths = [relative(root, file), relative(realPath(root), join(realPath(dirname(file)), basename(file)))];
  return paths.find((path) => !path.startsWith(`..${sep}`) && !isAbsolute(path))?.replaceAll(sep, '/');
}
