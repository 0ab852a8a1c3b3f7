import { existsSync, readFileSync } from 'node:fs';
import { dirname, isAbsolute, join, relative } from 'node:path';
import { fileURLToPath } from 'node:url';
import { insideOf } from './inspector.js';

/** The command holds a copy of the compiler. */
const PACKAGES = /^@kit\/(?:core|fluent|sugar|rules|class|variant|json-schema|compiler|cli)$/;

const verdicts = new Map<string, boolean>();

function isKitFile(file: string): boolean {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    const manifest = join(folder, 'package.json');
    if (!existsSync(manifest)) continue;
    const name = /"name"\s*:\s*"([^"]*)"/.exec(readFileSync(manifest, 'utf8'))?.[1] ?? '';
    const path = relative(folder, file).replaceAll('\\', '/');
    // From a git URL, all of Kit is one package.
    if (name === 'kit') return path.startsWith('dist/kit/');
    return PACKAGES.test(name) && !/\.test\.ts$|\/testing\//.test(path);
  }
  return false;
}

/** Whether a function is Kit's own, as opposed to the user's or another library's. Only Kit's are ever copied. */
export function isKits(subject: object): boolean {
  const inside = insideOf(subject);
  if (!inside) return false;
  if ('target' in inside) return isKits(inside.target as object);
  const { url } = inside;
  if (!verdicts.has(url)) {
    const file = url.startsWith('file:') ? fileURLToPath(url) : url;
    verdicts.set(url, isAbsolute(file) && isKitFile(file));
  }
  return verdicts.get(url)!;
}
