import { branchesOf, classDepth, needsToData, resolved, restOf } from '../model/facts.js';
import type { ObjectShape, Shape, TupleShape, UnionShape } from '../model/shape.js';
import { Refusal } from '../problem.js';
import { dataEntries, keptKeys } from './entries.js';
import { recognise } from './recognise.js';
import type { Scope } from './scope.js';
import { arrow, braces, brackets, indent, quote } from '../print/syntax.js';
import { typeOf } from './types.js';

function converter(scope: Scope, shape: Shape): string {
  if (shape.kind === 'reference') return scope.of(shape.to, 'toData');
  return arrow('item', toData(scope, shape, 'item'), typeOf(scope, shape, 'data'));
}

function mapValues(scope: Scope, item: Shape, record: string): string {
  if (!needsToData(item)) return record;
  return `${scope.support('mapValues')}(${record} as { [key: string]: ${typeOf(scope, item, 'value')} }, ${converter(scope, item)})`;
}

function objectToData(scope: Scope, shape: ObjectShape, value: string): string {
  const entries = dataEntries(shape, value, (part, read) => toData(scope, part, read));
  const [kept, rest] = [keptKeys(scope, shape, value), restOf(shape)];
  if (kept) entries.push(`...${rest && needsToData(rest) ? `(${mapValues(scope, rest, kept)})` : kept}`);
  return braces(entries);
}

function tupleToData(scope: Scope, shape: Shape & TupleShape, value: string): string {
  const { items, required, rest } = shape;
  const parts = items.map((item, index) => {
    const read = `${value}[${index}]`;
    const converted = toData(scope, item, read);
    return index < required || converted === read ? converted : `${read} === undefined ? undefined : ${converted}`;
  });
  if (rest)
    parts.push(
      `...(${value}.slice(${items.length}) as Array<${typeOf(scope, rest, 'value')}>).map(${converter(scope, rest)})`,
    );
  if (required === items.length) return brackets(parts);
  return `(${brackets(parts)}.slice(0, ${value}.length) as unknown as ${typeOf(scope, shape, 'data')})`;
}

/** For each branch that comes from another file's union, that union: the other file exports nothing for the branch. */
function importedUnions(scope: Scope, shape: Shape): [branch: Shape, union: Shape][] {
  if (shape.kind === 'union') return shape.members.flatMap((member) => importedUnions(scope, member));
  if (shape.kind !== 'reference') return [];
  if (shape.to.owner === scope.file) return importedUnions(scope, shape.to.shape);
  return branchesOf(shape).map((branch) => [branch, shape]);
}

function unionToData(scope: Scope, shape: UnionShape, value: string): string {
  const all = shape.members.flatMap(branchesOf);
  const isNullish = (member: Shape): boolean => /^(?:null|undefined)$/.test(resolved(member).kind);
  const cases = [...new Set(all.filter(isNullish).map((member) => resolved(member).kind))].map(
    (word) => `${value} === ${word} ? ${word}`,
  );
  // A subclass is tested before its base.
  let open = all.filter((member) => !isNullish(member)).sort((a, b) => classDepth(b) - classDepth(a));
  const imported = new Map(importedUnions(scope, shape));
  const reachable = (branch: Shape): Shape => imported.get(branch) ?? branch;
  if (open.length === 1 && !shape.base) return [...cases, toData(scope, reachable(open[0]!), value)].join(' : ');

  const convert = (branch: Shape): string => {
    const member = reachable(branch);
    const cast = `${value} as ${typeOf(scope, member, 'value')}`;
    if (!needsToData(member)) return `(${cast})`;
    return member.kind === 'reference' ? toData(scope, member, cast) : `(${converter(scope, member)})(${cast})`;
  };
  while (open.some(needsToData) && (open.length > 1 || shape.base)) {
    const count = open.length;
    for (const member of [...open.filter(needsToData), ...open]) {
      const rest = open.filter((other) => other !== member);
      const test = recognise(scope, member, rest, value);
      if (test === undefined) continue;
      cases.push(`${test} ? ${convert(member)}`);
      open = rest;
      break;
    }
    if (open.length === count)
      throw new Refusal(
        'The members of a union cannot be told apart to turn them back into data. Give each a literal key',
      );
  }
  const otherwise = shape.base
    ? `${scope.support('unknownSubclass')}(${quote(shape.base.name)})`
    : open.length === 1
      ? convert(open[0]!)
      : `(${value} as ${open.some((branch) => imported.has(branch)) ? 'never' : typeOf(scope, { kind: 'union', members: open }, 'value')})`;
  return `(\n${indent([...cases, otherwise].join('\n: '))}\n)`;
}

/** An expression that turns a typed value back into data. What needs no change is passed on as it is. */
export function toData(scope: Scope, shape: Shape, value: string): string {
  if (!needsToData(shape)) return value;
  switch (shape.kind) {
    case 'date':
      return `${value}.toISOString()${shape.text === 'date' ? '.slice(0, 10)' : ''}`;
    case 'array':
      return `${value}.map(${converter(scope, shape.item)})`;
    case 'set':
      return `new Set(Array.from(${value}, ${converter(scope, shape.item)}))`;
    case 'map': {
      const types = [shape.key, shape.item].map((part) => typeOf(scope, part, 'data'));
      const pair = brackets([toData(scope, shape.key, 'key'), toData(scope, shape.item, 'item')]);
      return `new Map(Array.from(${value}, ${arrow('[key, item]', pair, brackets(types))}))`;
    }
    case 'record':
      return mapValues(scope, shape.item, value);
    case 'tuple':
      return tupleToData(scope, shape, value);
    case 'object':
      return objectToData(scope, shape, value);
    case 'union':
      return unionToData(scope, shape, value);
    case 'handWritten':
      return `${scope.imported(shape.toData!, 'value')}(${value})`;
    case 'reference':
      return `${scope.of(shape.to, 'toData')}(${value})`;
    default:
      return value;
  }
}
