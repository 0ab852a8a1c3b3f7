import type { LibraryName } from '../libraries/library.js';
import { KEYWORDS } from '../workloads/keywords.js';
import { storedNames } from '../workloads/schemastore.js';
import { SERVICES, WORKLOADS, WRONG_ORDER } from '../workloads/workloads.js';

interface Mode {
  readonly title: string;
  readonly peers: readonly LibraryName[];
  /** The names of its rows, given the data folder. */
  readonly workloads: (data: string) => readonly string[];
  readonly nodeFlags?: readonly string[];
}

export type ModeName = 'is' | 'parse' | 'issues' | 'once' | 'interpreted' | 'services' | 'imported' | 'keywords';

export const MODES: Record<ModeName, Mode> = {
  is: {
    title: '`is`, valid data',
    peers: ['zod', 'z.compile', 'valibot', 'arktype', 'sury', 'typebox', 'ajv', 'ata', 'by hand'],
    workloads: () => WORKLOADS,
  },
  parse: {
    title: '`parse` to a stripped copy',
    peers: ['zod', 'z.compile', 'valibot', 'arktype', 'sury', 'ata', 'by hand'],
    workloads: () => WORKLOADS,
  },
  issues: {
    title: 'Invalid data, all issues, messages read',
    peers: ['zod', 'z.compile', 'valibot', 'arktype', 'typebox', 'ajv', 'ata', 'by hand'],
    workloads: () => [...WORKLOADS, WRONG_ORDER],
  },
  once: {
    title: 'Build a schema and use it once',
    peers: ['zod', 'valibot', 'sury', 'built by hand'],
    workloads: () => WORKLOADS,
  },
  interpreted: {
    title: '`parse` with code generation forbidden',
    peers: ['zod', 'valibot', 'arktype'],
    workloads: () => WORKLOADS,
    nodeFlags: ['--disallow-code-generation-from-strings'],
  },
  services: {
    title: 'The work of a service',
    peers: ['zod', 'z.compile', 'valibot', 'by hand'],
    workloads: () => SERVICES,
  },
  imported: { title: 'Imported JSON Schema, `is`', peers: ['typebox', 'ajv', 'ata'], workloads: storedNames },
  keywords: {
    title: 'Costly JSON Schema keywords, `is`',
    peers: ['typebox', 'ajv', 'ata'],
    workloads: () => Object.keys(KEYWORDS),
  },
};
