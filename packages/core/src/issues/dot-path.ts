/** Writes a path as JavaScript would, quoting any key that is not a plain name. */
export function dotPath(path: readonly (string | number)[], root = '', separator = '.'): string {
  return path.reduce<string>(
    (text, key) =>
      typeof key === 'string' && /^[a-z_$][\w$]*$/i.test(key)
        ? text + (text && separator) + key
        : `${text}[${JSON.stringify(key)}]`,
    root,
  );
}
