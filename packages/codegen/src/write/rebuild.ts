import { declaredFields, hasDefault, isRearranged, mustBePutIn } from '../model/facts.js';
import type { Field, ObjectShape } from '../model/shape.js';
import type { Scope } from './scope.js';
import { access, arrow, braces, brackets, call, key, literal, quote } from './syntax.js';
import { typeOf } from './types.js';

/** An entry of an object literal that is left out where `object` has nothing under `from`. */
export function entryIfSet(object: string, from: string, read: string, entry: string): string {
  const own = from in Object.prototype ? `Object.prototype.hasOwnProperty.call(${object}, ${quote(from)}) && ` : '';
  return `...(${own}${read} !== undefined && { ${entry} })`;
}

/** The keys of `object` that no field has, under either of its names. */
export function otherKeys(scope: Scope, shape: ObjectShape, object: string, type: string): string {
  const collected = shape.fields.some((field) => field.collects);
  const known = declaredFields(shape).flatMap((field) => (collected ? [field.key] : [field.key, field.name]));
  return `${scope.support('otherKeys')}<${type}>(${object}, ${brackets([...new Set(known)].map(quote))})`;
}

/** The call that turns a validated object into the typed value: keys renamed, and an instance made. */
export function rebuildCall(scope: Scope, shape: ObjectShape): string {
  const read = (field: Field): string =>
    field.collects && field.shape.kind === 'record'
      ? otherKeys(scope, shape, 'data', typeOf(scope, field.shape.item, 'value'))
      : access('data', field.key);
  const entry = (field: Field, name = field.name): string => {
    const plain = `${key(name)}: ${read(field)}`;
    return field.optional && !field.collects && !hasDefault(field.shape)
      ? entryIfSet('data', field.key, read(field), plain)
      : plain;
  };
  const { construction, index } = shape;
  if (!isRearranged(shape))
    return call('transform', [
      arrow('data', braces(['...data', ...shape.fields.filter(mustBePutIn).map((field) => entry(field))])),
    ]);
  if (!construction) {
    const kept = index ? typeOf(scope, index, 'value') : shape.unknownKeys === 'loose' && 'unknown';
    const entries = [
      ...(kept ? [`...${otherKeys(scope, shape, 'data', kept)}`] : []),
      ...shape.fields.map((field) => entry(field)),
    ];
    return call('transform', [arrow('data', braces(entries))]);
  }

  const { parameters, assigned, factory } = construction;
  const given = parameters.slice(0, parameters.findLastIndex(Boolean) + 1);
  const name = scope.imported(construction.of, 'value');
  const made = call(
    factory === undefined ? `new ${name}` : access(name, factory),
    given.map((parameter) =>
      Array.isArray(parameter)
        ? braces(parameter.map((field) => entry(field)))
        : parameter
          ? read(parameter)
          : 'undefined',
    ),
  );
  const body = assigned.length ? `Object.assign(${made}, ${braces(assigned.map((field) => entry(field)))})` : made;
  const convert = arrow(given.flat().length || assigned.length ? 'data' : '', body, typeOf(scope, shape, 'value'));
  // A constructor that refuses its arguments has judged the data, so its exception is an issue.
  return call('attempt', [convert, literal(`Not a valid ${construction.name}`)]);
}
