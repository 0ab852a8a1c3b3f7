import { declaredFields, formsOf } from '../model/facts.js';
import { isList, type Literal, type Shape, type Value } from '../model/shape.js';
import { Refusal } from '../problem.js';
import type { Scope } from './scope.js';
import { access, arrow, braces, brackets, key, literal, quote } from '../print/syntax.js';
import { typeOf } from './types.js';

function all(parts: readonly (string | undefined)[], join: (parts: readonly string[]) => string): string | undefined {
  return parts.every((part) => part !== undefined) ? join(parts) : undefined;
}

/** A default is not validated at run time, so its limits are checked here. */
function breaksLimit({ checks = [] }: Shape, value: Value): boolean {
  const size = typeof value === 'string' ? Array.from(value).length : isList(value) ? value.length : (value as number);
  return checks.some(({ method, argument }) => {
    const limit = argument as number;
    if (argument instanceof RegExp) return (value as string).search(argument) < 0;
    const broken = {
      min: size < limit,
      max: size > limit,
      gt: size <= limit,
      lt: size >= limit,
      int: !Number.isInteger(size),
    };
    return (broken as Partial<Record<string, boolean>>)[method] === true;
  });
}

/** ISO text that means the same on every machine. `Date` alone would take 30 February for a day in March. */
function isMoment(text: string): boolean {
  const day = /^(\d{4}-\d\d-\d\d)(?:$|T.*(?:Z|[+-]\d\d:\d\d)$)/.exec(text)?.[1];
  return day !== undefined && !Number.isNaN(Date.parse(text)) && new Date(day).toISOString().startsWith(day);
}

function formSource(scope: Scope, shape: Shape, value: Value): string | undefined {
  const entries = value !== null && typeof value === 'object' && !isList(value) ? Object.entries(value) : undefined;
  const entry = (name: string, source: string | undefined): string | undefined => source && `${key(name)}: ${source}`;
  switch (shape.kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return typeof value === shape.kind ? literal(value) : undefined;
    case 'bigint':
      return typeof value === 'bigint' || Number.isSafeInteger(value) ? literal(BigInt(value as number)) : undefined;
    case 'null':
      return value === null ? 'null' : undefined;
    case 'unknown':
    case 'handWritten':
      return literal(value);
    case 'literal':
      return shape.values.includes(value as Literal) ? literal(value) : undefined;
    case 'enum': {
      const name =
        shape.names[shape.values.indexOf(value as Literal)] ?? shape.names.find((member) => member === value);
      return name && access(scope.imported(shape.of, 'value'), name);
    }
    case 'narrowed': {
      const inner = sourceOf(scope, shape.inner, value);
      return inner && `${inner} as ${typeOf(scope, shape, 'value')}`;
    }
    case 'date':
      if (value === 'now') return 'new Date()';
      return typeof value === 'string' && isMoment(value) ? `new Date(${quote(value)})` : undefined;
    case 'array':
    case 'set': {
      const list = isList(value)
        ? all(
            value.map((item) => sourceOf(scope, shape.item, item)),
            brackets,
          )
        : undefined;
      return list && shape.kind === 'set' ? `new Set<${typeOf(scope, shape.item, 'value')}>(${list})` : list;
    }
    case 'map':
      return entries?.length === 0 || (isList(value) && !value.length) ? 'new Map()' : undefined;
    case 'tuple': {
      if (!isList(value) || value.length < shape.required) return undefined;
      return all(
        value.map((item, index) => sourceOf(scope, shape.items[index] ?? shape.rest, item)),
        brackets,
      );
    }
    case 'record':
      return (
        entries &&
        all(
          entries.map(([name, item]) => entry(name, sourceOf(scope, shape.item, item))),
          braces,
        )
      );
    case 'object': {
      const fields = declaredFields(shape);
      if (
        !entries ||
        shape.construction ||
        fields.some(({ name, optional }) => !optional && !Object.hasOwn(value as object, name))
      )
        return undefined;
      const shapeAt = (name: string): Shape | undefined =>
        fields.find((field) => field.name === name)?.shape ?? shape.index;
      return all(
        entries.map(([name, item]) => entry(name, sourceOf(scope, shapeAt(name), item))),
        braces,
      );
    }
    default:
      return undefined;
  }
}

function sourceOf(scope: Scope, shape: Shape | undefined, value: Value): string | undefined {
  for (const form of shape ? formsOf(shape) : []) {
    const source = formSource(scope, form, value);
    if (source !== undefined && !breaksLimit(form, value)) return source;
  }
  return undefined;
}

/** The argument of `default`, for a shape that has one. */
export function defaultSource(scope: Scope, shape: Shape): string {
  const { value, place } = shape.default!;
  const source = sourceOf(scope, shape, value);
  if (source === undefined) throw new Refusal('The @default does not fit its type and checks', place);
  // A date must be read each time, and an enum may not have loaded yet.
  return source === literal(value) ? source : arrow('', source);
}
