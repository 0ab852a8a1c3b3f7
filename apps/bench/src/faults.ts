import { ok } from 'node:assert/strict';
import * as k from '@kit/fluent';
import { toJsonSchema } from '@kit/json-schema';
import { loadLibrary, type Call, type Issues } from './libraries/library.js';
import { isChosen, type Settings } from './settings.js';
import { inTurns } from './speed/in-turns.js';
import { readingMessages } from './speed/loop.js';
import { printTable, times } from './table.js';

const fields = { id: k.integer(), name: k.string().min(2), role: k.enum(['admin', 'editor', 'viewer']) };
const user = { id: 1, name: 'Ada', role: 'admin' };
const codes = Array.from({ length: 200 }, (_, index) => `C${index.toString(36)}q`);
const rows = (count: number, row: (index: number) => object): object[] =>
  Array.from({ length: count }, (_, index) => row(index));

/** A schema, and an input with one sort of fault. */
const FAULTS: Record<string, readonly [k.Schema, unknown]> = {
  'missing keys': [k.object(fields), {}],
  'unknown keys': [k.object(fields).strict(), { ...user, debug: true, page: 2 }],
  'messages of your own': [
    k.object({ name: k.string().min(2, 'Too short'), password: k.string().min(8, 'Use {min} characters') }),
    { name: 'A', password: 'secret' },
  ],
  'none of 200 choices': [k.object({ code: k.enum(codes) }), { code: 'unknown' }],
  'one bad row in 1,000': [k.array(k.object(fields)), rows(1000, (at) => (at === 900 ? { ...user, id: '' } : user))],
  '100 bad rows': [k.array(k.object(fields)), rows(100, () => ({ ...user, id: '', name: '' }))],
  'a repeated item': [k.object({ tags: k.array(k.string()).unique() }), { tags: ['a', 'b', 'a'] }],
  'a union of types': [k.object({ id: k.union([k.string(), k.number()]) }), { id: true }],
  'an unknown tag': [
    k.array(k.union(['a', 'b', 'c'].map((type) => k.object({ type: k.literal(type), size: k.number() })))),
    rows(3, (at) => ({ type: ['a', 'other', 'b'][at], size: 1 })),
  ],
  'a union with no tag': [k.union([k.object({ card: k.string() }), k.object({ iban: k.string() })]), { card: 1 }],
};

/** Times all issues for one sort of fault at a time, beside the two peers that are quickest at that. */
export async function compareFaults(settings: Settings): Promise<void> {
  const root = new URL(import.meta.url);
  const table: string[][] = [];
  for (const [name, [schema, input]] of Object.entries(FAULTS).filter(([each]) => isChosen(each, settings))) {
    const { $schema: _, ...document } = toJsonSchema(schema, { target: 'draft-07' });
    const calls: Call<Issues>[] = [(await loadLibrary('kit', root)).issues!(schema)];
    for (const peer of ['ajv', 'ata'] as const) calls.push((await loadLibrary(peer, root)).issues!(document));
    const inputs = Array.from({ length: 8 }, (): unknown => JSON.parse(JSON.stringify(input)));
    for (const call of calls) ok(call(inputs[0]).length > 0, `The row "${name}" takes invalid data`);
    const costs = await inTurns(
      calls.map((call) => [readingMessages(call), inputs]),
      settings,
    );
    table.push([name, times(Math.min(...costs.slice(1)) / costs[0]!), ...costs.map((cost) => cost.toFixed(0))]);
  }
  const head = ['ns for each call', 'Kit / fastest peer', 'kit', 'ajv', 'ata'];
  if (table.length) printTable('All issues, one sort of fault at a time', [head, ...table]);
}
