import { ok } from 'node:assert/strict';
import * as k from '@kit/fluent';
import type { Call } from './libraries/library.js';
import type { Settings } from './settings.js';
import { inTurns } from './speed/in-turns.js';
import { printTable, times } from './table.js';

type Sized = (size: number) => [call: Call, input: unknown];

function list<T>(length: number, item: (index: number) => T): T[] {
  return JSON.parse(JSON.stringify(Array.from({ length }, (_, index) => item(index)))) as T[];
}

const point = k.object({ id: k.integer(), name: k.string() });
type Point = k.Infer<typeof point>;
const pointAt = (id: number): Point => ({ id, name: `point ${id}` });
const copyOf = ({ id, name }: Point): Point => ({ id, name });

const GROWING: [name: string, size: number, make: Sized][] = [
  // Longer lists outgrow the young generation of the heap, whoever copies them. This shows by how much.
  ['plain copy of an array', 2000, (size) => [(items) => (items as Point[]).map(copyOf), list(size, pointAt)]],
  ['array length', 2000, (size) => [k.array(point).parse, list(size, pointAt)]],
  [
    'record size',
    2000,
    (size) => [
      k.record(k.string(), point).parse,
      Object.fromEntries(list(size, pointAt).map((item) => [item.name, item])),
    ],
  ],
  ['`unique` list of objects', 2000, (size) => [k.array(point).unique().parse, list(size, pointAt)]],
  [
    'union width, no tag, last branch',
    20,
    (size) => [
      k.union(list(size, String).map((key) => k.object({ [`key${key}`]: k.number() }))).parse,
      { [`key${size - 1}`]: 1 },
    ],
  ],
];

/** The bytes that a result keeps alive. */
function retained(make: () => unknown): number {
  const used = (): number => {
    globalThis.gc?.();
    return process.memoryUsage().heapUsed;
  };
  const before = used();
  const result = make();
  const after = used();
  ok(result);
  return after - before;
}

function deepAndWrong(): [Call, unknown[]] {
  const node: k.Schema = k.lazy(() =>
    k.union([k.object({ next: node, left: k.number() }), k.object({ next: node, right: k.number() }), k.null()]),
  );
  const input = list(200, Number).reduce<unknown>((next) => ({ next, right: 1 }), 'wrong');
  ok(!node.validate(input).ok);
  return [node.validate, [input]];
}

export async function measureGrowth(settings: Settings): Promise<void> {
  const rows: string[][] = [];
  for (const [name, size, make] of GROWING) {
    const cases = [make(size), make(10 * size)].map(([call, input]) => [call, [input]] as const);
    const [small, large] = await inTurns(cases, settings);
    const [few, many] = cases.map(([call, [input]]) => retained(() => Array.from({ length: 20 }, () => call(input))));
    // A union's output does not grow with its width.
    rows.push([`${name}: ${size} to ${10 * size}`, times(large! / small!), size > 20 ? times(many! / few!) : '-']);
  }
  printTable('Growth', [['Ten times the size', 'time', 'memory kept'], ...rows]);

  const million = list(1e6, pointAt);
  const copy = retained(() => million.map(copyOf));
  const parsed = retained(() => k.array(point).parse(million));
  const [deep, flood] = await inTurns([deepAndWrong(), [k.array(k.string()).validate, [million]]], settings);
  printTable('Extremes', [
    ['Input', 'cost'],
    ['A million valid items: memory kept, over that of a plain copy', times(parsed / copy)],
    ['A million wrong items', `${(flood! / 1e6).toFixed(2)} ms`],
    ['A recursive union with no tag, 200 deep, wrong at the bottom', `${(deep! / 1e6).toFixed(2)} ms`],
  ]);
}
