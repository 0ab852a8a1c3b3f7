import { declaredFields } from '../model/facts.js';
import type { Field, ObjectShape, Shape } from '../model/shape.js';
import type { Scope } from './scope.js';
import { access, brackets, key, literal, quote } from '../print/syntax.js';

/** An entry of an object literal that is left out where `object` has nothing under `from`. */
export function entryIfSet(object: string, from: string, read: string, entry: string): string {
  const own = from in Object.prototype ? `Object.prototype.hasOwnProperty.call(${object}, ${quote(from)}) && ` : '';
  return `...(${own}${read} !== undefined && { ${entry} })`;
}

/** The keys of `object` that no field has, under either of its names. */
export function otherKeys(scope: Scope, shape: ObjectShape, object: string, type: string): string {
  const collected = shape.fields.some((field) => field.collects);
  const known = declaredFields(shape).flatMap((field) => (collected ? [field.key] : [field.key, field.name]));
  if (!collected) known.push(...(shape.construction?.reserved ?? []));
  return `${scope.support('otherKeys')}<${type}>(${object}, ${brackets([...new Set(known)].map(quote))})`;
}

/** The entries of the data that `value` stands for. `convert` writes what becomes of each field's value. */
export function dataEntries(
  shape: ObjectShape,
  value: string,
  convert: (part: Shape, read: string) => string,
): string[] {
  return declaredFields(shape).map((field) => {
    if (shape.construction && !field.member && field.shape.kind === 'literal')
      return `${key(field.key)}: ${literal(field.shape.values[0]!)}`;
    const read = readField(value, field);
    const entry = `${key(field.key)}: ${convert(field.shape, read)}`;
    return field.unset ? entryIfSet(value, field.name, read, entry) : entry;
  });
}

/** The undeclared keys that `value` has kept, if its shape keeps any. */
export function keptKeys(scope: Scope, shape: ObjectShape, value: string): string | undefined {
  const collector = shape.fields.find((field) => field.collects);
  if (!collector && !shape.index && shape.unknownKeys !== 'loose') return undefined;
  const source = collector ? readField(value, collector) + (collector.unset ? ' ?? {}' : '') : value;
  return otherKeys(scope, shape, source, 'unknown');
}

function readField(value: string, { name, member }: Field): string {
  return member?.hidden ? `${value}[${quote(member.name)}]` : access(value, member?.name ?? name);
}
