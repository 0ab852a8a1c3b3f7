import type ts from 'typescript';
import type { Reader } from './reader.js';
import { fieldsOf, type Constant, type Fields, type Schema, type Value } from './values.js';

type Facts = Partial<Schema>;
type Arguments = readonly ts.Expression[];

/** The functions of zod's that are a method with its receiver first. */
export const AS_METHODS = new Set([
  'optional',
  'nullable',
  'nullish',
  'exactOptional',
  'prefault',
  'readonly',
  'keyof',
  'pipe',
  'catch',
  'parse',
  'parseAsync',
  'safeParse',
  'safeParseAsync',
  'decode',
  'decodeAsync',
  'encode',
  'encodeAsync',
]);

/** The functions and methods that give something other than a schema. */
export const NOT_SCHEMAS =
  /^(?:(?:safe)?(?:parse|encode|decode|validate)(?:async)?|spa|toJSONSchema|is(?:Optional|Nullable)|implement(?:Async)?|\w+Error|config|[gs]etErrorMap|registry|(?:globalRegistry|locales|util|regexes)\..*)$/i;

const BOUNDS: Record<string, (size: number, limit: number) => boolean> = {
  min: (size, limit) => size >= limit,
  gte: (size, limit) => size >= limit,
  max: (size, limit) => size <= limit,
  lte: (size, limit) => size <= limit,
  int: (size) => Number.isInteger(size),
  positive: (size) => size > 0,
  nonnegative: (size) => size >= 0,
};

export function schemaOf(value: Value | undefined): Schema | undefined {
  return value?.is === 'schema' ? value : undefined;
}

function either(branches: readonly (Value | undefined)[]): Facts {
  const schemas = branches.flatMap((branch) => schemaOf(branch) ?? []);
  return {
    kind: 'union',
    absent: (['default', 'optional', 'refused'] as const).find((way) => schemas.some(({ absent }) => absent === way)),
    strict: schemas.some(({ strict }) => strict),
    converts: schemas.some(({ converts }) => converts),
    keeps: (value) => schemas.every(({ converts }) => !converts) && schemas.some(({ keeps }) => keeps?.(value)),
  };
}

/** What is known of the schema that a function of zod's makes. */
export function factsOfFactory(path: string, [first, second]: Arguments, reader: Reader): Facts {
  const kind = path.replace(/^coerce\./, '');
  const argument = (node: ts.Expression | undefined): Value | undefined => node && reader.valueOf(node);
  switch (kind) {
    case 'string':
    case 'number':
    case 'boolean':
      return {
        kind,
        keeps: (value) => typeof value === kind,
        absent: path === 'coerce.boolean' ? 'refused' : undefined,
      };
    case 'int':
      return { kind: 'number' };
    case 'array':
    case 'record':
      return {
        kind,
        inner: kind === 'array' ? schemaOf(argument(first)) : undefined,
        keeps: (value) => typeof value === 'object',
      };
    case 'object':
    case 'strictObject':
    case 'looseObject':
      return { kind: 'object', strict: kind === 'strictObject', fields: () => fieldsOf(argument(first)) };
    case 'enum':
    case 'nativeEnum':
    case 'literal':
      // The type checker has seen to it that a default is one of the values.
      return {
        kind: kind === 'literal' ? kind : 'enum',
        source: first,
        values: first && reader.names.constantsOf(first),
        keeps: () => true,
      };
    case 'any':
    case 'unknown':
    case 'undefined':
    case 'void':
      return { kind, absent: 'refused', keeps: () => true };
    case 'custom':
      return { kind, absent: first ? undefined : 'refused' };
    case 'union':
    case 'discriminatedUnion': {
      const branches = argument(kind === 'union' ? first : second);
      return either(branches?.is === 'list' ? branches.items() : []);
    }
    case 'lazy': {
      const body = first && reader.names.functionOf(first);
      return { kind, absent: schemaOf(body && reader.resultOf(body))?.absent };
    }
    case 'preprocess':
      return {
        kind,
        converts: true,
        absent: schemaOf(argument(second))?.absent === 'optional' ? 'optional' : undefined,
      };
    default:
      return { kind, converts: kind === 'codec' || kind === 'transform' };
  }
}

function edited(schema: Schema, name: string, [first]: Arguments, reader: Reader): Fields {
  const { known, open } = fieldsOf(schema);
  if (name !== 'pick' && name !== 'omit' && name !== 'partial' && name !== 'required') {
    const more = fieldsOf(first && reader.valueOf(first));
    return { known: new Map([...known, ...more.known]), open: open || more.open };
  }
  const keys = (first && reader.names.maskOf(first)) ?? [...known.keys()];
  if (name === 'pick') return { known: new Map(keys.map((key) => [key, known.get(key)])), open: false };
  const entries = [...known].flatMap(([key, field]): [string, Value | undefined][] => {
    if (!keys.includes(key)) return [[key, field]];
    if (name === 'omit') return [];
    return [
      [
        key,
        field?.is === 'schema' ? derive(field, name === 'partial' ? 'optional' : 'nonoptional', [], reader) : field,
      ],
    ];
  });
  return { known: new Map(entries), open };
}

/** What is known of the schema that a method gives. */
export function derive(schema: Schema, name: string, args: Arguments, reader: Reader): Schema {
  const { is, release, stays, origin, absent, keeps, strict, converts } = schema;
  const base = { is, release, stays, origin };
  const wrapped = { ...base, kind: 'wrapped', inner: schema, absent, keeps, strict, converts };
  const orNull = (value: Constant): boolean => value === null || Boolean(keeps?.(value));
  const [first] = args;
  const same = { ...schema, generic: undefined };
  switch (name) {
    case 'optional':
    case 'exactOptional':
    case 'nullish':
      return {
        ...wrapped,
        absent: absent === 'default' && release.major === 4 ? absent : 'optional',
        // zod 3 puts `nullable` outside.
        optional: name !== 'nullish' || release.major === 4,
        keeps: name === 'nullish' ? orNull : keeps,
      };
    case 'nullable':
      return { ...wrapped, keeps: orNull };
    case 'readonly':
      return wrapped;
    case 'default':
    case 'prefault':
      return { ...wrapped, absent: 'default' };
    case 'catch':
      return { ...wrapped, kind: 'catch', absent: absent === 'default' ? absent : undefined };
    case 'nonoptional':
      return { ...wrapped, absent: undefined };
    case 'unwrap':
    case 'removeDefault':
      return schema.inner ?? base;
    case 'array':
      return { ...base, kind: 'array', inner: schema, keeps: Array.isArray };
    case 'or':
      return { ...base, ...either([schema, first && reader.valueOf(first)]) };
    case 'and':
      return { ...base, kind: 'intersection' };
    case 'transform':
      return { ...base, kind: 'transform', values: schema.values, absent, converts: true };
    case 'pipe':
      return {
        ...base,
        kind: 'pipe',
        absent: absent === 'optional' ? 'unchecked' : absent === 'default' ? absent : undefined,
        converts: true,
      };
    case 'refine':
    case 'superRefine': {
      const mayFail = absent === 'optional' && !(first && reader.passesUndefined(first));
      return { ...same, refined: true, optional: false, keeps: undefined, absent: mayFail ? 'unchecked' : absent };
    }
    case 'keyof': {
      const { known, open } = fieldsOf(schema);
      return { ...base, kind: 'enum', values: open ? undefined : [...known.keys()] };
    }
    case 'extract':
    case 'exclude': {
      const listed = first && reader.names.constantsOf(first);
      return {
        ...same,
        values: listed && schema.values?.filter((value) => listed.includes(value) === (name === 'extract')),
      };
    }
    case 'extend':
    case 'safeExtend':
    case 'augment':
    case 'merge':
    case 'pick':
    case 'omit':
    case 'partial':
    case 'required': {
      const last = name === 'merge' ? schemaOf(first && reader.valueOf(first)) : schema;
      return { ...same, kind: 'object', strict: last?.strict, fields: () => edited(schema, name, args, reader) };
    }
    case 'strict':
    case 'strip':
    case 'loose':
    case 'passthrough':
    case 'catchall':
      return { ...same, strict: name === 'strict' };
    case 'describe':
    case 'meta':
    case 'brand':
      return same;
    default: {
      const [holds, limit] = [
        Object.hasOwn(BOUNDS, name) ? BOUNDS[name] : undefined,
        Number(reader.names.constantOf(first)),
      ];
      const sizeOf = (value: Constant): number => (typeof value === 'number' ? value : (value as string).length);
      return { ...same, keeps: holds && keeps && ((value) => keeps(value) && holds(sizeOf(value), limit)) };
    }
  }
}
