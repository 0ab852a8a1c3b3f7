import type { Field, Node } from '../../engine/node.js';
import { EnumNode } from '../../kinds/leaves/enum.js';
import { refuses } from '../../kinds/logic/and/widen.js';
import { UnionNode } from '../../kinds/logic/union/union.js';
import { also, type Outline } from './outline.js';

/** Makes one node of two that apply to the same value. */
export type Join = (first: Node, second: Node) => Node;

function takesAnyText(key: Node): boolean {
  return key.decorator ? !key.steps?.length && takesAnyText(key.inner!) : key.kind === 'type' && key.type === 'string';
}

function joinAny(first: Node | undefined, second: Node | undefined, join: Join): Node | undefined {
  return first && second ? join(first, second) : (first ?? second);
}

/** An array or a tuple that fits two. */
export function meetLists(a: Outline, b: Outline, join: Join): Partial<Outline> {
  if (!a.items && !b.items) return { rest: join(a.rest!, b.rest!) };
  const lengths = [a, b].map(({ items = [] }) => items.length);
  const ceilings = [a, b].map(({ items, rest }) => (rest ? Infinity : items!.length));
  const items = Array.from({ length: Math.min(Math.max(...lengths), ...ceilings) }, (_, index) =>
    join(a.items?.[index] ?? a.rest!, b.items?.[index] ?? b.rest!),
  );
  return { kind: 'tuple', items, rest: a.rest && b.rest && join(a.rest, b.rest) };
}

/** An object or a record that fits two. */
export function meetObjects(a: Outline, b: Outline, join: Join): Partial<Outline> {
  const rest = joinAny(a.rest, b.rest, join);
  if (!a.fields && !b.fields) return { key: join(a.key!, b.key!), rest };
  const fields = new Map<string, Field>();
  for (const field of [...(a.fields ?? []), ...(b.fields ?? [])]) {
    const twin = fields.get(field.key);
    const name = twin && twin.name !== twin.key ? twin.name : field.name;
    fields.set(field.key, twin ? { key: field.key, name, node: join(twin.node, field.node) } : field);
  }
  const policies = [a, b].map(({ unknownKeys = 'loose' }) => unknownKeys);
  const unknownKeys = (['strict', 'loose'] as const).find((policy) => policies.includes(policy)) ?? 'strip';
  const patterns = [...(a.patterns ?? []), ...(b.patterns ?? [])];
  const key = a.key ?? b.key;
  const limitsKeys = key && !takesAnyText(key);
  // A key that the record refuses is the object's.
  const own = key ? [...fields.keys()].filter((name) => refuses(key, name)) : [];
  const keys = key && own.length ? new UnionNode([key, new EnumNode(own)]) : key;
  return {
    kind: 'object',
    fields: [...fields.values()],
    unknownKeys,
    rest: unknownKeys === 'strict' ? undefined : rest,
    patterns: patterns.length ? patterns : undefined,
    key: undefined,
    checks: [...a.checks, ...b.checks, ...(limitsKeys ? [{ ...also(keys!), name: 'keys', code: 'invalid_key' }] : [])],
  };
}
