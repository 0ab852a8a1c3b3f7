import fc from 'fast-check';
import { dates } from './dates.js';
import { paramsOf, sizeOf, type Checks } from './limits.js';
import type { Sources } from './place.js';
import { formatted } from './text/formats.js';
import { WORD } from './text/strings.js';

/** A media type for each wildcard. */
const MEDIA: Readonly<Record<string, string | undefined>> = {
  '*/*': 'text/plain',
  'text/*': 'text/plain',
  'image/*': 'image/png',
  'audio/*': 'audio/mpeg',
  'video/*': 'video/mp4',
};

/** Files of the right size and declared type. Their bytes are zeros. */
export function files(checks: Checks): Sources {
  const { min, max } = sizeOf(checks);
  const listed = paramsOf<string[]>(checks, 'mime', 'types').flat();
  const types = (listed.length ? listed : ['*/*']).map((type) => MEDIA[type] ?? type.replace('*', 'example'));
  const parts = fc.tuple(WORD, fc.integer({ min, max: Math.min(max, min + 1000) }), fc.constantFrom(...types));
  return [parts.map(([name, size, type]) => new File([new Uint8Array(size)], name, { type, lastModified: 0 }))];
}

/** Instances of a class that needs no arguments, or that is well known. */
export function instances(type: abstract new (...args: never) => unknown): Sources {
  if (type === Date) return dates([]);
  if (type === URL) return formatted('url').map((urls) => urls.map((url) => new URL(url)));
  if (type === Uint8Array) return [fc.uint8Array()];
  if (type === globalThis.File) return files([]);
  const make = (): unknown => {
    try {
      return new (type as new () => unknown)();
    } catch {
      // The schema refuses this, and its issue says what is wanted.
      return null;
    }
  };
  return [fc.constant(null).map(make)];
}
