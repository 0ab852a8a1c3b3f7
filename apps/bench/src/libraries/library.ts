import type { Workload } from '../workloads/workloads.js';

/** One call as a user would write it. */
export type Call<T = unknown> = (input: unknown) => T;

export type Issues = readonly { readonly message?: string | undefined }[];

/** A library on its fastest public path. It lacks the members whose work it cannot do. */
export interface Library<S = unknown> {
  readonly schemas: Record<Workload, () => S>;
  is(schema: S): Call<boolean>;
  /** Gives a copy without the unknown keys. */
  parse?(schema: S): Call;
  /** Gives every issue. */
  issues?(schema: S): Call<Issues>;
  /** Parses a batch of rows. With `waits`, it also asks `isNewBatch`, and gives a promise. */
  batch?(waits: boolean): Call;
  /** Imports a JSON Schema without asserting formats. */
  imported?(document: object): Call<boolean>;
}

/** The file and the export of each. */
const LIBRARIES = {
  kit: ['kit', 'kit'],
  'kit compile': ['compiled', 'compiled'],
  zod: ['zod', 'zod'],
  'z.compile': ['zod', 'compiledZod'],
  valibot: ['valibot', 'valibot'],
  arktype: ['arktype', 'arktype'],
  sury: ['sury', 'sury'],
  typebox: ['typebox', 'typebox'],
  ajv: ['ajv', 'ajv'],
  ata: ['ata', 'ata'],
  'by hand': ['by-hand', 'byHand'],
  'built by hand': ['built-by-hand', 'builtByHand'],
} as const;

export type LibraryName = keyof typeof LIBRARIES;

let copies = 0;

/** A fresh copy of a library's adapter, so that each schema has call sites of its own, as it has in a program. */
export async function loadLibrary(name: LibraryName, root: URL): Promise<Library> {
  const [file, member] = LIBRARIES[name];
  return ((await import(new URL(`libraries/${file}.js?${copies++}`, root).href)) as Record<string, Library>)[member]!;
}
