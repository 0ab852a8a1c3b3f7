import type { Factory, Finder } from '@kit/core/internal';

const factories = new Map<string, Factory>();

/** Generated source without the serial number in its first name. */
export function unnumbered(source: string): string {
  return source.replace(/^function kit\d*/, 'function kit');
}

/** Tells one generated function from another, by its length and 64 bits of its text. */
export function fingerprint(source: string): string {
  const text = unnumbered(source);
  let low = 1;
  let high = 2;
  for (let at = 0; at < text.length; at++) {
    low = Math.imul(low ^ text.charCodeAt(at), 0x2c1b3c6d);
    low ^= low >>> 15;
    high = Math.imul(high + text.charCodeAt(at), 0x297a2d39);
    high ^= high >>> 13;
  }
  return [text.length, low >>> 0, high >>> 0].map((part) => part.toString(36)).join('.');
}

/**
 * Offers Kit the functions that it would generate for a schema of the source module. It asks for each by its text, and
 * binds the schema's own callbacks and data to it, so a function that is out of date is never used.
 */
export function adopt(schema: unknown, offered: Readonly<Record<string, Factory>>): unknown {
  const host = globalThis as Record<symbol, Finder | undefined>;
  const key = Symbol.for('kit.compiled');
  const earlier = host[key];
  const wasEmpty = factories.size === 0;
  for (const [print, factory] of Object.entries(offered)) factories.set(print, factory);
  if (wasEmpty) host[key] = (source): Factory | undefined => factories.get(fingerprint(source)) ?? earlier?.(source);
  return schema;
}
