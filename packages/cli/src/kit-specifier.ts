import { createRequire } from 'node:module';
import { resolve } from 'node:path';

/** Kit is installed as separate packages or, from a git URL, as one. */
export function kitSpecifier(file: string, name: string): string {
  const resolves = (specifier: string): boolean => {
    try {
      return Boolean(createRequire(resolve(file)).resolve(specifier));
    } catch {
      return false;
    }
  };
  return [`@kit/${name}`, `kit/${name}`].find(resolves) ?? `@kit/${name}`;
}
