import { deepStrictEqual } from 'node:assert/strict';
import { Field, MapSchema } from '@kit/class';
import * as k from '@kit/fluent';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';
import type { Call } from './libraries/library.js';
import type { Settings } from './settings.js';
import { inTurns } from './speed/in-turns.js';
import { printTable, times } from './table.js';

type Timed = [name: string, call: Call, inputs: unknown[]];

function pool(item: (index: number) => unknown): unknown[] {
  return JSON.parse(JSON.stringify(Array.from({ length: 400 }, (_, index) => item(index)))) as unknown[];
}

class Mixed extends MapSchema {
  name = new Field(s.isString().and(s.hasLength(1, 50)));
  age = new Field(r.integer([r.min(0)]));
  tags = new Field(k.array(s.isString()));
}

class Person extends MapSchema {
  name = Field.string({ min: 1, max: 50 });
  age = Field.integer({ min: 0 });
  tags = Field.list(Field.string());
}

function spellings(): Timed[] {
  const inputs = pool((age) => ({ name: `person ${age}`, age, tags: ['a', 'b'] }));
  const stored = s.shape({
    id: s.isInt(),
    name: s.isString().and(s.hasLength(1, 50)),
    age: r.integer([r.min(0), r.optional()]),
  });
  const schemas: Record<string, k.Schema> = {
    fluent: k.object({ name: k.string().min(1).max(50), age: k.integer().min(0), tags: k.array(k.string()) }),
    sugar: s.shape({
      name: s.isString().and(s.hasLength(1, 50)),
      age: s.isInt().and(s.isGte(0)),
      tags: s.each(s.isString()),
    }),
    rules: r.object({
      name: r.string([r.minLength(1), r.maxLength(50)]),
      age: r.integer([r.min(0)]),
      tags: r.list(r.string()),
    }),
    class: new Person(),
    'all four mixed': new Mixed(),
    'made by three edits': r.extend(k.from(stored).omit(['id']).required(), { tags: k.array(k.string()) }),
  };
  return Object.entries(schemas).map(([name, { parse }]) => [name, parse, inputs]);
}

/** With `distinct`, no two branches have the same keys. */
function tags(count: number, distinct: boolean): Timed {
  const keyOf = (n: number): string => (distinct ? `text${n}` : 'text');
  const branches = Array.from(
    { length: count },
    (_, n) => [`tag${n}`, k.object({ id: k.integer(), [keyOf(n)]: k.string() })] as const,
  );
  const inputs = pool((id) => ({ type: `tag${(id * 7919) % count}`, id, [keyOf((id * 7919) % count)]: 'text' }));
  return [`${count} tags`, tagged('type', Object.fromEntries(branches)).parse, inputs];
}

async function report(title: string, cases: readonly Timed[], settings: Settings): Promise<void> {
  for (const [, call, inputs] of cases) deepStrictEqual(inputs.map(call), inputs);
  const costs = await inTurns(
    cases.map(([, call, inputs]) => [call, inputs]),
    settings,
  );
  const rows = cases.map(([name], at) => [name, costs[at]!.toFixed(1), times(costs[at]! / costs[0]!)]);
  printTable(title, [['`parse`', 'ns for each call', 'time over the first'], ...rows]);
}

export async function compareFlavours(settings: Settings): Promise<void> {
  await report('One schema in each flavour', spellings(), settings);
  for (const distinct of [false, true]) {
    const title = `Width of a tagged union, ${distinct ? 'each branch with keys of its own' : 'all branches of one shape'}`;
    await report(
      title,
      [2, 20, 200].map((count) => tags(count, distinct)),
      settings,
    );
  }
}
