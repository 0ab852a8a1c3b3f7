import { declaredFields, formsOf, givesUndefined, hasDataType, hasDefault } from '../model/facts.js';
import type {
  Definition,
  Export,
  Field,
  NarrowedShape,
  ObjectShape,
  Shape,
  TupleShape,
  TypePath,
} from '../model/shape.js';
import type { Scope } from './scope.js';
import { access, braces, brackets, key, literal, quote } from '../print/syntax.js';

/** The type of what a schema gives, or of what it takes. */
export type Side = 'value' | 'data';

function namedType(scope: Scope, name: Export, typeArguments: readonly Shape[] = []): string {
  const written = typeArguments.map((argument) => typeOf(scope, argument, 'value'));
  return scope.imported(name, 'type') + (written.length ? `<${written.join(', ')}>` : '');
}

function narrowedType(scope: Scope, { type }: NarrowedShape): string {
  if (typeof type === 'string') return type;
  if ('root' in type) return pathType(scope, type);
  return type.parts.map((part) => element(typeOf(scope, part, 'value'))).join(' & ');
}

function pathType(scope: Scope, { root, steps, typeArguments }: TypePath): string {
  const step = (type: string, next: string | 0): string =>
    `NonNullable<${type}[${next === 0 ? 'number' : quote(next)}]>`;
  return steps.reduce(step, namedType(scope, root, typeArguments));
}

export function definitionType(scope: Scope, definition: Definition, side: Side): string {
  if (side === 'data' && hasDataType(definition.shape)) return scope.of(definition, 'dataType');
  return definition.type ? scope.imported(definition.type, 'type') : scope.of(definition, 'valueType');
}

/** Nothing is known of what a hand-written schema takes. */
function mayBeAbsent(shape: Shape): boolean {
  return hasDefault(shape) || givesUndefined(shape) || formsOf(shape).some(({ kind }) => kind === 'handWritten');
}

function orUndefined(type: string): string {
  return type === 'unknown' || type.endsWith('| undefined') ? type : `${type} | undefined`;
}

function unionOf(types: readonly string[]): string {
  const nullish = (type: string): number => ['null', 'undefined'].indexOf(type);
  return types.includes('unknown')
    ? 'unknown'
    : [...new Set(types)].sort((a, b) => nullish(a) - nullish(b)).join(' | ');
}

function objectType(scope: Scope, shape: ObjectShape, side: Side): string {
  const { construction, index } = shape;
  if (side === 'value' && construction) return namedType(scope, construction.of, construction.typeArguments);
  const entry = (field: Field): string => {
    const type = typeOf(scope, field.shape, side);
    if (side === 'value')
      return `${key(field.name)}${field.optional ? '?' : ''}: ${field.holdsUndefined ? orUndefined(type) : type}`;
    const optional = field.optional || field.unset || mayBeAbsent(field.shape);
    return optional ? `${key(field.key)}?: ${orUndefined(type)}` : `${key(field.key)}: ${type}`;
  };
  const entries = (side === 'value' ? shape.fields : declaredFields(shape)).map(entry);
  if (side === 'value' && index) {
    const type = typeOf(scope, index, side);
    const covers = !shape.indexKey && shape.fields.some((field) => field.optional);
    entries.push(`[key: ${shape.indexKey?.keyType ?? 'string'}]: ${covers ? orUndefined(type) : type}`);
  }
  if (side === 'data' && (index || shape.fields.some((field) => field.collects)))
    entries.push('[key: string]: unknown');
  return entries.length ? braces(entries, ';') : 'object';
}

function element(type: string): string {
  return /^[\w$.]+$/.test(type) ? type : `(${type})`;
}

function tupleType(scope: Scope, { items, required, rest, readonly }: TupleShape, side: Side): string {
  const types = items.map((item, index) => {
    const type = typeOf(scope, item, side);
    return index < required ? type : `${element(side === 'data' ? orUndefined(type) : type)}?`;
  });
  if (rest) types.push(`...${element(typeOf(scope, rest, side))}[]`);
  return (readonly ? 'readonly ' : '') + brackets(types);
}

function bareType(scope: Scope, shape: Shape, side: Side): string {
  const inner = (child: Shape): string => typeOf(scope, child, side);
  const prefix = 'readonly' in shape && shape.readonly ? 'Readonly' : '';
  switch (shape.kind) {
    case 'anyObject':
      return 'object';
    case 'date':
      return side === 'data' && shape.text ? 'string' : 'Date';
    case 'literal':
      return shape.values.map((value) => literal(value)).join(' | ');
    case 'enum': {
      const name = scope.imported(shape.of, 'type');
      const memberType = (member: string): string =>
        access(name, member).endsWith(']') ? `(typeof ${name})[${quote(member)}]` : access(name, member);
      return shape.whole ? name : shape.names.map(memberType).join(' | ');
    }
    case 'narrowed':
      return narrowedType(scope, shape);
    case 'builtIn':
      return scope.global(shape.name);
    case 'array': {
      const item = inner(shape.item);
      return element(item) === item && !prefix ? `${item}[]` : `${prefix}Array<${item}>`;
    }
    case 'set':
      return `${prefix}Set<${inner(shape.item)}>`;
    case 'map':
      return `${prefix}Map<${inner(shape.key)}, ${inner(shape.item)}>`;
    case 'record':
      return braces([`[key: ${shape.keyType}]: ${inner(shape.item)}`], ';');
    case 'tuple':
      return tupleType(scope, shape, side);
    case 'object':
      return objectType(scope, shape, side);
    case 'union':
      if (side === 'value' && shape.base) return scope.imported(shape.base.of, 'type');
      return unionOf(shape.members.map(inner));
    case 'handWritten':
      return side === 'data' ? 'unknown' : `${scope.kitType('Infer')}<typeof ${scope.imported(shape.schema, 'value')}>`;
    case 'reference':
      return definitionType(scope, shape.to, side);
    default:
      return shape.kind;
  }
}

/** A shape as a TypeScript type. */
export function typeOf(scope: Scope, shape: Shape, side: Side): string {
  const type = bareType(scope, shape, side);
  return side === 'data' && shape.default ? orUndefined(type) : type;
}
