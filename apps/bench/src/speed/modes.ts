import type { LibraryName } from '../libraries/library.js';

interface Mode {
  readonly title: string;
  readonly peers: readonly LibraryName[];
  readonly nodeFlags?: readonly string[];
}

export const MODES = {
  is: {
    title: '`is`, valid data',
    peers: ['zod', 'z.compile', 'valibot', 'arktype', 'sury', 'typebox', 'ajv', 'ata', 'by hand'],
  },
  parse: {
    title: '`parse` to a stripped copy',
    peers: ['zod', 'z.compile', 'valibot', 'arktype', 'sury', 'ata', 'by hand'],
  },
  issues: {
    title: 'Invalid data, all issues, messages read',
    peers: ['zod', 'z.compile', 'valibot', 'arktype', 'typebox', 'ajv', 'ata'],
  },
  once: { title: 'Build a schema and use it once', peers: ['zod', 'valibot', 'sury'] },
  interpreted: {
    title: '`parse` with code generation forbidden',
    peers: ['zod', 'valibot', 'arktype'],
    nodeFlags: ['--disallow-code-generation-from-strings'],
  },
  imported: { title: 'Imported JSON Schema, `is`', peers: ['typebox', 'ajv', 'ata'] },
} satisfies Record<string, Mode> as Record<'is' | 'parse' | 'issues' | 'once' | 'interpreted' | 'imported', Mode>;

export type ModeName = keyof typeof MODES;
