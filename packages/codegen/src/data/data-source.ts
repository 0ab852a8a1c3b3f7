import { SchemaError } from '@kit/core';
import { isPlain, type Bag } from '@kit/core/internal';
import { constantName } from '../json-schema/planner.js';
import { ModuleWriter, type ModuleOptions } from '../print/module.js';
import type { Plan } from '../print/plan.js';
import { literal } from '../print/syntax.js';
import { formatOf } from './formats.js';
import { columnsOf, groupBy, isRecord, tagIn } from './objects.js';

/** Options of `dataSource`. */
export interface DataOptions extends Omit<ModuleOptions, 'reserved'> {
  /** The name for the schema, such as that of its file. */
  readonly name?: string | undefined;
}

/** Nobody writes a schema deeper than this, and a compiler gives up on one. What lies below may be anything. */
const MOST_LEVELS = 32;

function kindOf(value: unknown): string {
  if (typeof value !== 'object') return typeof value;
  if (value instanceof Date && !Number.isNaN(+value)) return 'date';
  return value === null ? 'null' : Array.isArray(value) ? 'array' : isPlain(value) ? 'object' : 'unknown';
}

function fieldsOf(objects: readonly Bag[], columns: ReadonlyMap<string, readonly unknown[]>, depth: number): Plan {
  const fields = Array.from(columns, ([key, values]) => {
    const value = planOf(values, depth);
    return {
      key,
      value:
        values.length < objects.length && value.kind !== 'unknown' ? { ...value, absence: 'optional' as const } : value,
    };
  });
  return { kind: 'object', fields, unknownKeys: 'strip' };
}

function objectPlan(objects: readonly Bag[], depth: number): Plan {
  const columns = columnsOf(objects);
  const tag = tagIn(objects, columns);
  if (tag === undefined) {
    if (!isRecord(objects, columns)) return fieldsOf(objects, columns, depth);
    return { kind: 'record', key: { kind: 'string' }, item: planOf([...columns.values()].flat(), depth) };
  }
  const cases = Array.from(
    groupBy(objects, (object) => object[tag]),
    ([value, group]) => {
      const others = columnsOf(group);
      others.delete(tag);
      return { value: literal(value), plan: fieldsOf(group, others, depth) as Plan & { kind: 'object' } };
    },
  );
  // Tags with the same fields share a branch.
  const branches = Array.from(groupBy(cases, ({ plan }) => JSON.stringify(plan)).values(), (alike): Plan => {
    const { plan } = alike[0]!;
    return {
      ...plan,
      fields: [{ key: tag, value: { kind: 'enum', values: alike.map(({ value }) => value) } }, ...plan.fields],
    };
  });
  return branches.length > 1 ? { kind: 'tagged', tag, branches } : fieldsOf(objects, columns, depth);
}

function planOfKind(kind: string, values: readonly unknown[], depth: number): Plan {
  switch (kind) {
    case 'string': {
      const format = formatOf(values as string[]);
      return { kind, steps: format ? [format] : [] };
    }
    case 'number':
      return { kind: values.every(Number.isFinite) ? kind : 'anyNumber' };
    case 'array':
      return { kind, item: planOf((values as unknown[][]).flat(), depth + 1) };
    case 'object':
      return objectPlan(values as Bag[], depth + 1);
    default:
      return { kind: kind as 'boolean' | 'bigint' | 'date' };
  }
}

/** A plan that all the values fit. With none, it takes anything. */
function planOf(values: readonly unknown[], depth: number): Plan {
  const groups = groupBy(values, kindOf);
  if (
    !groups.size ||
    depth > MOST_LEVELS ||
    ['unknown', 'function', 'symbol', 'undefined'].some((kind) => groups.has(kind))
  )
    return { kind: 'unknown' };
  const nullable = groups.delete('null');
  if (!groups.size) return { kind: 'null' };
  const branches = Array.from(groups, ([kind, alike]) => planOfKind(kind, alike, depth));
  return { ...(branches.length > 1 ? { kind: 'union', branches } : branches[0]!), nullable };
}

/** The text of a module whose default export is a schema that all the samples fit. */
export function dataSource(samples: readonly unknown[], options: DataOptions = {}): string {
  if (!samples.length) throw new SchemaError('There is no sample to make a schema from');
  const name = constantName(options.name ?? 'Data');
  return new ModuleWriter(options).text([{ name, exports: [name, 'default'], plan: planOf(samples, 0) }]);
}
