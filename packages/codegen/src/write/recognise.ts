import { classDepth, isSequence, resolved, tagsOf } from '../model/facts.js';
import type { ObjectShape, Shape } from '../model/shape.js';
import type { Scope } from './scope.js';
import { call, literal, quote } from '../print/syntax.js';

function keyTest(scope: Scope, shape: ObjectShape, others: readonly Shape[], value: string): string | undefined {
  // An instance or a record may have any key.
  if (others.some((other) => classDepth(other) >= 0 || other.kind === 'record' || other.kind === 'handWritten'))
    return undefined;
  const objects = others.filter((other) => other.kind === 'object');
  for (const { name, unset } of shape.fields) {
    if (unset) continue;
    const holders = objects.filter(
      (other) => other.index !== undefined || other.fields.some((field) => field.name === name),
    );
    const tags = tagsOf(shape, name);
    if (tags && holders.every((other) => tagsOf(other, name)?.every((tag) => !tags.includes(tag))))
      return call(scope.support('hasKey'), [value, quote(name), literal(tags)]);
    const inherited = name in Object.prototype || others.some((other) => isSequence(other) && name in []);
    if (!holders.length && !inherited) return call(scope.support('hasKey'), [value, quote(name)]);
  }
  return undefined;
}

/**
 * An expression that is true of a typed value if it is this member of a union, and none of the others.
 * It does not narrow the value's type: classes with the same members would narrow to `never`.
 */
export function recognise(scope: Scope, member: Shape, rest: readonly Shape[], value: string): string | undefined {
  const target = resolved(member);
  const shape = target.kind === 'narrowed' ? target.inner : target;
  const others = rest.map(resolved);
  const instanceOf = (name: string): string => `${scope.support('isInstance')}(${value}, ${name})`;
  const sole = !others.some((other) => other.kind === shape.kind || (isSequence(other) && isSequence(shape)));
  switch (shape.kind) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
      return `typeof (${value} as unknown) === '${shape.kind}'`;
    case 'literal':
    case 'enum':
      return `(${literal(shape.values)} as unknown[]).includes(${value})`;
    case 'array':
    case 'tuple':
      return sole ? `Array.isArray(${value} as unknown)` : undefined;
    case 'date':
    case 'set':
    case 'map':
      return sole ? instanceOf({ date: 'Date', set: 'Set', map: 'Map' }[shape.kind]) : undefined;
    case 'builtIn':
      return instanceOf(scope.global(shape.name));
    case 'union':
      return instanceOf(scope.imported(shape.base!.of, 'value'));
    case 'object':
      return shape.construction
        ? instanceOf(scope.imported(shape.construction.of, 'value'))
        : keyTest(scope, shape, others, value);
    default:
      return undefined;
  }
}
