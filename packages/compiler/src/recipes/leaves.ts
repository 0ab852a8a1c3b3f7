import type {
  CheckNode,
  Conversion,
  ConversionName,
  DateUnit,
  DocumentHelper,
  FormatName,
  MessageOption,
  Node,
  Params,
  Step,
  TypeDefinition,
} from '@kit/core/internal';
import { Unwritable } from '../unwritable.js';
import { Helper, make, named, type Runtime } from '../writing/writer.js';

type NamesOf<T> = { [Name in keyof Runtime]: Runtime[Name] extends T ? Name : never }[keyof Runtime];

type Plain = NamesOf<(message?: MessageOption) => Node>;

/** The types by their names. Two more share a name with one of these. */
const TYPES: Readonly<Record<string, NamesOf<TypeDefinition> | undefined>> = {
  string: 'STRING',
  number: 'NUMBER',
  'any number': 'ANY_NUMBER',
  integer: 'INTEGER',
  bigint: 'BIGINT',
  boolean: 'BOOLEAN',
  date: 'DATE',
  null: 'NULL',
  undefined: 'UNDEFINED',
  unknown: 'UNKNOWN',
  never: 'NEVER',
  'a value': 'DEFINED',
  'a non-null value': 'PRESENT',
  array: 'ARRAY',
  object: 'OBJECT',
  set: 'SET',
  map: 'MAP',
  symbol: 'SYMBOL',
  function: 'FUNCTION',
  promise: 'PROMISE',
  iterable: 'ITERABLE',
  file: 'FILE',
};

/** How a compiled module gets a type. */
export function typeRecipe({ name, of, example, inline }: TypeDefinition): TypeDefinition {
  if (of) return make('instanceType', of as new () => unknown);
  const constant = example ? 'DATE_TEXT' : name === 'object' && !inline ? 'DICTIONARY' : TYPES[name];
  if (!constant) throw new Unwritable('has a part that cannot be written out');
  return named(constant);
}

const CONVERSIONS: Record<Exclude<ConversionName, 'toJson' | 'toText'>, Plain> = {
  'coerce.string': 'coerceString',
  'coerce.number': 'coerceNumber',
  'coerce.integer': 'coerceInteger',
  'coerce.bigint': 'coerceBigInt',
  'coerce.boolean': 'coerceBoolean',
  'coerce.date': 'coerceDate',
  toInt: 'toInt',
  toNumber: 'toNumber',
  toBoolean: 'toBoolean',
  toDate: 'toDate',
  trim: 'trim',
  toLowerCase: 'toLowerCase',
  toUpperCase: 'toUpperCase',
  fromJson: 'fromJson',
  encodeBase64: 'encodeBase64',
  decodeBase64: 'decodeBase64',
};

/** How a compiled module makes a conversion. An encoder's own carry their recipe. */
export function conversionRecipe({ name, message }: Conversion): Node {
  return make(CONVERSIONS[name as keyof typeof CONVERSIONS], message);
}

const SIZES = {
  string: ['minLength', 'maxLength'],
  array: ['minItems', 'maxItems'],
  object: ['minKeys', 'maxKeys'],
  collection: ['minSize', 'maxSize'],
  file: ['minBytes', 'maxBytes'],
} as const;

function formatRecipe(name: FormatName, params: Params, message: MessageOption | undefined): Step {
  switch (name) {
    case 'email':
    case 'httpUrl':
    case 'isoDateTime':
    case 'isoTime':
    case 'url':
    case 'uuid':
      // Their params are their options.
      return make(name, params as never, message);
    default:
      return make(name, message);
  }
}

/** How a compiled module makes a built-in check. */
export function checkRecipe({ definition: { rule, params, parts }, message }: CheckNode): Step {
  const { min, max, exclusive } = params;
  const [lower, limit] = [min !== undefined, (min ?? max) as number];
  switch (rule) {
    case 'range':
      return make(exclusive ? (lower ? 'moreThan' : 'lessThan') : lower ? 'atLeast' : 'atMost', limit, message);
    case 'multipleOf':
      return make(rule, params.step as number, message);
    case 'int':
    case 'safe':
    case 'fractional':
      return make(rule, message);
    case 'size':
      return make(SIZES[params.type as keyof typeof SIZES][lower ? 0 : 1], limit, message);
    case 'date': {
      const { unit, distance } = params as { unit: DateUnit; distance: number };
      if (!lower && max === undefined) return make('within', distance, unit, message);
      const name = exclusive ? (lower ? 'after' : 'before') : lower ? 'minDate' : 'maxDate';
      return make(name, (min ?? max) === 'now' ? 'now' : new Date(limit), { unit, distance }, message);
    }
    case 'pattern': {
      const [, source, flags] = /^\/(.*)\/(\w*)$/s.exec(params.pattern as string)!;
      return make(rule, new RegExp(source!, flags), message);
    }
    case 'format':
      return formatRecipe(params.format as FormatName, params, message);
    case 'template':
      return make('TemplateNode', parts!, message);
    case 'includes':
    case 'startsWith':
    case 'endsWith':
      return make(rule, params.text as string, message);
    case 'mime':
      return make(rule, params.types as string[], message);
    case 'equals':
      return make(rule, (params.choices as unknown[])[0], message);
    case 'notOneOf':
      return make(rule, params.excluded as unknown[], message);
    case 'contains':
    case 'excludes':
      return make(rule, params.item, message);
    case 'choice':
      return new Helper('choiceNode' satisfies DocumentHelper, [params.choices]) as never;
    // These carry their own recipe.
    case 'byteLength':
    case 'characterClasses':
    case 'graphemes':
      throw new Unwritable('has a part that cannot be written out');
    default:
      return rule satisfies never;
  }
}
