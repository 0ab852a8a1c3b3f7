import type { Description } from '@kit/core';
import * as z from 'zod';

type Convert = (part: Description) => z.ZodType;

/** What zod does within a string schema, whose checks then show on both sides. */
const TIDIES = ['trim', 'toLowerCase', 'toUpperCase'];

function objectOf({ fields, unknownKeys, rest, patterns }: Description<'object'>, convert: Convert): z.ZodType {
  const object = z.object(Object.fromEntries(fields.map(({ key, value }) => [key, convert(value)])));
  if (patterns) return object.loose();
  if (rest) return object.catchall(convert(rest));
  return unknownKeys === 'strip' ? object : object[unknownKeys]();
}

function unionOf({ branches, tag, exclusive }: Description<'union'>, convert: Convert): z.ZodType {
  const options = branches.map(convert);
  const hasTag = (option: z.ZodType): boolean => {
    const field: unknown = option instanceof z.ZodObject && option.shape[tag!];
    return field instanceof z.ZodLiteral || field instanceof z.ZodEnum;
  };
  if (tag !== undefined && options.every(hasTag)) return z.discriminatedUnion(tag, options as [z.ZodObject]);
  return exclusive ? z.xor(options) : z.union(options);
}

function choiceOf(values: readonly unknown[]): z.ZodType {
  const texts = values.length > 1 && values.every((value) => typeof value === 'string');
  return texts ? z.enum(values) : z.literal(values as z.core.util.Literal[]);
}

/** The nearest that zod has to a part's kind, without its checks and wrappers. */
export function structureOf(part: Description, convert: Convert): z.ZodType {
  switch (part.kind) {
    case 'string':
    case 'number':
    case 'bigint':
    case 'boolean':
    case 'date':
    case 'file':
    case 'null':
    case 'undefined':
    case 'symbol':
    case 'never':
      return z[part.kind]();
    case 'integer':
    case 'anyNumber':
      return z.number();
    case 'templateLiteral':
      return z.string();
    case 'literal':
    case 'enum':
      return choiceOf(part.values);
    case 'object':
      return objectOf(part, convert);
    case 'record':
      return z.partialRecord(convert(part.key) as z.ZodString, convert(part.value));
    case 'array':
      return z.array(convert(part.item));
    case 'tuple': {
      const items = z.tuple(part.items.map(convert) as []);
      return part.rest ? items.rest(convert(part.rest)) : items;
    }
    case 'set':
      return z.set(convert(part.item));
    case 'map':
      return z.map(convert(part.key), convert(part.value));
    case 'union':
      return unionOf(part, convert);
    case 'conditional':
      return z.union([convert(part.then), convert(part.otherwise)]);
    case 'conversion': {
      const [from, to] = [convert(part.from), convert(part.to)];
      if (TIDIES.includes(part.name) && from instanceof z.ZodString && to instanceof z.ZodString)
        return z.string().check(...([from, to].flatMap(({ def }) => def.checks ?? []) as []));
      // What a callback gives is never marked optional, since zod would then drop its answer to an absent key.
      const output = part.to.kind === 'unknown' ? z.unknown() : to;
      // zod hands an absent key to a `preprocess`, and its tools take what follows that for the input.
      return part.from.kind === 'unknown' ? z.preprocess((input) => input, output) : z.pipe(from, output);
    }
    case 'foreign':
      return part.source instanceof z.ZodType ? z.lazy(() => part.source as z.ZodType) : z.unknown();
    case 'function':
    case 'instance':
    case 'iterable':
    case 'json':
    case 'promise':
    case 'unknown':
      return z.unknown();
    default:
      return part satisfies never;
  }
}
