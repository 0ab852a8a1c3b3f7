import { isDictionary, isPlain } from './properties.js';

/**
 * Makes a function that gives equal content the same number, in time linear in the content. Key order
 * does not count. Data that contains itself overflows the stack, which a run reports as `too_deep`.
 */
export function contentIds(): (value: unknown) => number {
  const byValue = new Map<unknown, number>();
  const byContent = new Map<string, number>();
  let next = 0;

  function content(value: unknown): string | undefined {
    if (Array.isArray(value)) return `a${Array.from(value, id).join()}`;
    if (value instanceof Date) return `d${+value}`;
    if (value instanceof Set) return `s${Array.from(value, id).sort().join()}`;
    if (value instanceof Map) return `m${Array.from(value, id).sort().join()}`;
    // An instance without keys keeps its state where it cannot be compared.
    if (isDictionary(value) && (isPlain(value) || Object.keys(value).length > 0))
      return `o${Object.keys(value)
        .map((key) => `${id(key)}:${id(value[key])}`)
        .sort()
        .join()}`;
    return undefined;
  }

  function id(value: unknown): number {
    let found = byValue.get(value);
    if (found === undefined) {
      const text = content(value);
      found = (text === undefined ? undefined : byContent.get(text)) ?? next++;
      if (text !== undefined) byContent.set(text, found);
      byValue.set(value, found);
    }
    return found;
  }

  return id;
}

/** Whether two values have the same content. */
export function sameContent(a: unknown, b: unknown): boolean {
  if (a === b) return true;
  if (typeof a !== 'object' || typeof b !== 'object') return Object.is(a, b);
  const id = contentIds();
  return id(a) === id(b);
}
