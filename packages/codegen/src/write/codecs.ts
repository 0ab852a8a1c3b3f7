import { hasDefault, isRearranged, mustBePutIn } from '../model/facts.js';
import type { Field, ObjectShape } from '../model/shape.js';
import { dataEntries, entryIfSet, keptKeys, otherKeys } from './entries.js';
import type { Scope } from './scope.js';
import { access, arrow, braces, call, key, quote, tall } from '../print/syntax.js';
import { typeOf } from './types.js';

/** The function from a validated object to the typed value: keys renamed, and an instance made. */
function decoder(scope: Scope, shape: ObjectShape): string {
  const read = (field: Field): string =>
    field.collects && field.shape.kind === 'record'
      ? otherKeys(scope, shape, 'data', typeOf(scope, field.shape.item, 'value'))
      : access('data', field.key);
  const entry = (field: Field): string => {
    const plain = `${key(field.name)}: ${read(field)}`;
    return field.optional && !field.collects && !hasDefault(field.shape)
      ? entryIfSet('data', field.key, read(field), plain)
      : plain;
  };
  const { construction, index, fields } = shape;
  if (!isRearranged(shape)) return arrow('data', braces(['...data', ...fields.filter(mustBePutIn).map(entry)]));
  const kept = index ? typeOf(scope, index, 'value') : shape.unknownKeys === 'loose' && 'unknown';
  const others = kept ? [`...${otherKeys(scope, shape, 'data', kept)}`] : [];
  if (!construction) return arrow('data', braces([...others, ...fields.map(entry)]));

  const { parameters, factory } = construction;
  const given = parameters.slice(0, parameters.findLastIndex(Boolean) + 1);
  const name = scope.imported(construction.of, 'value');
  const made = call(
    factory === undefined ? `new ${name}` : access(name, factory),
    given.map((parameter) =>
      Array.isArray(parameter) ? braces(parameter.map(entry)) : parameter ? read(parameter) : 'undefined',
    ),
  );
  const assigned = [...others, ...construction.assigned.map(entry)];
  const body = assigned.length ? `Object.assign(${made}, ${braces(assigned)})` : made;
  return arrow(given.flat().length || assigned.length ? 'data' : '', body, typeOf(scope, shape, 'value'));
}

/** The opposite function. It leaves the fields' values as they are, since each has its own way back. */
function encoder(scope: Scope, shape: ObjectShape): string {
  if (!isRearranged(shape)) return arrow('value', 'value');
  const kept = keptKeys(scope, shape, 'value');
  const reads = kept ?? shape.fields.some((field) => !shape.construction || field.member);
  const entries = dataEntries(shape, 'value', (_, read) => read);
  return arrow(reads ? 'value' : '', braces(kept ? [...entries, `...${kept}`] : entries));
}

/** A codec between the object that `schema` gives and the typed value. */
export function objectCodec(scope: Scope, shape: ObjectShape, schema: string): string {
  const { construction } = shape;
  const ways = [`decode: ${decoder(scope, shape)}`, `encode: ${encoder(scope, shape)}`];
  if (!construction) return call(scope.support('objectCodec'), [schema, tall(ways)]);
  // The class is named inside a function, since its module may not have loaded yet.
  const type = `type: ${arrow('', scope.imported(construction.of, 'value'))}`;
  return call(scope.support('classCodec'), [schema, tall([`name: ${quote(construction.name)}`, type, ...ways])]);
}
