import type { FileValue } from '../../kinds/leaves/file.js';

/** What a form holds for a schema whose input is `T`: each field as its own type, as text, or blank. Any box may be unticked. */
export type FormValues<T> = T extends string
  ? T | ''
  : T extends number | bigint | boolean | Date
    ? (T extends boolean ? boolean : T) | string
    : T extends FileValue | ReadonlyMap<unknown, unknown>
      ? T
      : T extends ReadonlySet<infer Item>
        ? FormValues<Item>[]
        : T extends readonly (infer Item)[]
          ? Item[] extends T
            ? FormValues<Item>[]
            : { -readonly [K in keyof T]: FormValues<T[K]> }
          : T extends object
            ? { -readonly [K in keyof T]: FormValues<T[K]> }
            : T;
