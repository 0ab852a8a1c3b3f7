import { dotPath } from './dot-path.js';
import { SchemaError } from './errors.js';

/** `'dot'` gives `a.b[1]`, `'pointer'` gives `/a/b/1`, and the object joins every key with `separator`, after `root`. */
export type PathStyle = 'dot' | 'pointer' | { readonly root?: string; readonly separator?: string };

/** Writes an issue's path as text. */
export function formatPath(path: readonly (string | number)[], style: PathStyle = 'dot'): string {
  if (typeof style === 'object') return (style.root ? [style.root, ...path] : path).join(style.separator ?? '.');
  switch (style) {
    case 'dot':
      return dotPath(path);
    case 'pointer':
      return path.map((key) => `/${String(key).replaceAll('~', '~0').replaceAll('/', '~1')}`).join('');
    default:
      throw new SchemaError(`A path style is 'dot', 'pointer' or { root, separator }`);
  }
}
