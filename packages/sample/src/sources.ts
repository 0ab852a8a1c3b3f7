import type { Description } from '@kit/core';
import fc from 'fast-check';
import { conversions } from './conversions.js';
import { dates } from './dates.js';
import { heightOf } from './height.js';
import { files, instances } from './instances.js';
import { arrays, keyed, tuples } from './lists.js';
import { bigints, numbers } from './numbers.js';
import { objects } from './objects.js';
import type { Place, Sources } from './place.js';
import { Choice, type Option } from './search/choice.js';
import { strings, WORD } from './text/strings.js';

type Piece = string | number | bigint | boolean | null | undefined;

const SCALAR = fc.oneof(WORD, fc.integer({ min: -1000, max: 1000 }), fc.boolean());
const JSON_VALUE = fc.oneof(
  { weight: 4, arbitrary: SCALAR },
  { weight: 1, arbitrary: fc.array(SCALAR, { maxLength: 3 }) },
  { weight: 1, arbitrary: fc.array(fc.tuple(WORD, SCALAR), { maxLength: 3 }).map(Object.fromEntries) },
);

/** Any of the branches; in a value that is large enough, one of those that end soonest. */
function anyOf(branches: readonly Description[], place: Place): fc.Arbitrary<unknown> {
  const heights = branches.map(heightOf);
  const lowest = Math.min(...heights);
  const sources = branches.map((branch) => place.at().value(branch));
  return new Choice(() =>
    sources.map((source, at): Option => [place.isLarge && heights[at]! > lowest ? 0 : 1, source]),
  );
}

function ofKind(part: Description, place: Place): Sources {
  switch (part.kind) {
    case 'string':
      return strings(part);
    case 'number':
    case 'anyNumber':
    case 'integer':
      return numbers(part.checks, part.kind === 'integer');
    case 'bigint':
      return bigints(part.checks);
    case 'boolean':
      return [fc.boolean()];
    case 'date':
      return dates(part.checks);
    case 'literal':
    case 'enum':
      return [fc.nat(part.values.length - 1).map((index) => part.values[index])];
    case 'templateLiteral': {
      const pieces = fc.tuple(...part.parts.map((piece) => place.at().value(piece))) as fc.Arbitrary<Piece[]>;
      // A part that is `undefined` is written as nothing.
      return [pieces.map((values) => values.map((value) => (value === null ? 'null' : value)).join(''))];
    }
    case 'object':
      return objects(part, place);
    case 'array':
      return arrays(part.item, part.checks, place);
    case 'set':
      return arrays(part.item, part.checks, place, true).map((lists) => lists.map((items) => new Set(items)));
    case 'tuple':
      return tuples(part, place);
    case 'record':
    case 'map':
      return keyed(part, place);
    case 'union':
      return [anyOf(part.branches, place)];
    case 'conditional':
      return [anyOf([part.then, part.otherwise, ...(part.on === 'value' ? [part.condition] : [])], place)];
    case 'conversion':
      return conversions(part, place);
    case 'file':
      return files(part.checks);
    case 'instance':
      return instances(part.class);
    case 'null':
      return [fc.constant(null)];
    case 'undefined':
      return [fc.constant(undefined)];
    case 'never':
      return [];
    case 'symbol':
      return [WORD.map(Symbol)];
    case 'function':
      return [SCALAR.map((value) => (): unknown => value)];
    case 'promise':
      return [SCALAR.map((value) => Promise.resolve(value))];
    case 'iterable':
      return [fc.array(SCALAR, { maxLength: 3 })];
    case 'foreign':
    case 'json':
    case 'unknown':
      return [JSON_VALUE];
    default:
      return part satisfies never;
  }
}

/** The ways to make a value of a part's kind, and then of each other schema that it must fit. */
export function sourcesOf(part: Description, place: Place): Sources {
  const others = part.checks.flatMap(({ name, subject }) =>
    (name === 'also' || name === 'guard') && subject ? [place.at().present(subject)] : [],
  );
  return [...ofKind(part, place), ...others];
}
