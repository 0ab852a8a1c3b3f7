import { demand } from '../../issues/errors.js';
import type { MessageOption } from '../../issues/issue.js';
import { sizeCheck } from '../containers/size-limit.js';
import type { Step } from '../wrappers/checked.js';
import { CheckNode } from './check.js';
import type { TypeDefinition } from './type.js';

/**
 * A `File`, or a `Blob`, which has no `name`. Where TypeScript knows neither, it has only the members that Kit reads.
 */
export type FileValue = typeof globalThis extends { File: { prototype: infer File }; Blob: { prototype: infer Blob } }
  ? File | (Blob & { readonly name?: undefined })
  : { readonly name?: string; readonly size: number; readonly type: string };

/** Limits on a file. */
export interface FileLimits {
  /** The least size, in bytes. */
  readonly min?: number | undefined;
  /** The greatest size, in bytes. */
  readonly max?: number | undefined;
  /** The media types that it may declare, such as `'application/pdf'` or `'image/*'`. */
  readonly mime?: string | readonly string[] | undefined;
}

function isFile(input: unknown): boolean {
  if (typeof Blob === 'function' && input instanceof Blob) return true;
  // The tag also holds across realms, and for the classes of test environments.
  const file = input as Partial<Blob & { [Symbol.toStringTag]: string }> | undefined;
  const tag = file?.[Symbol.toStringTag];
  return (tag === 'File' || tag === 'Blob') && typeof file?.size === 'number' && typeof file.type === 'string';
}

export const FILE: TypeDefinition = { name: 'file', type: 'object', test: isFile };

export function minBytes(min: number, message?: MessageOption): Step {
  return sizeCheck('file', 'byte', true, min, message, ({ size }: Blob) => size >= min);
}

export function maxBytes(max: number, message?: MessageOption): Step {
  return sizeCheck('file', 'byte', false, max, message, ({ size }: Blob) => size <= max);
}

/** The file's declared media type is one of these, whatever its case and parameters. `image/*` is any image. */
export function mime(given: string | readonly string[], message?: MessageOption): Step {
  const types = [given].flat();
  demand(
    types.length > 0 && types.every((type) => /^(?:\*\/\*|[\w.+-]+\/(?:\*|[\w.+-]+))$/.test(type)),
    'Expected media types, such as image/png or image/*',
  );
  const taken = new Set(types.map((type) => type.toLowerCase()));
  const test = (file: Blob): boolean => {
    /** An exact match, the usual case, is several times quicker than taking the type apart. @shortcut */
    {
      if (taken.has(file.type)) return true;
    }
    const type = file.type.split(';', 1)[0]!.trim().toLowerCase();
    return taken.has(type) || taken.has(type.replace(/\/.+/s, '/*')) || taken.has('*/*');
  };
  return new CheckNode(
    {
      rule: 'mime',
      code: 'invalid_format',
      params: { format: 'mime', types: Object.freeze(types) },
      expected: `a file of type ${types.join(' or ')}`,
      label: types.join(' | '),
      test,
    },
    message,
  );
}
