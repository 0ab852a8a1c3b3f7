import { deepCopy, isObject, suggest, didYouMean, type Bag } from '@kit/core/internal';
import { malformed, type Place } from './place.js';
import type { JsonType, Rules } from './rules.js';
import { strictPattern } from './strict-pattern.js';

/** A keyword that is being read. */
export interface Site {
  readonly schema: Bag;
  readonly draft: number;
  /** The rules of its schema, which it adds to. */
  readonly rules: Rules;
  /** The place of the keyword, or of a value inside it. */
  where(key?: string | number): Place;
  /** Reads a subschema, which is the keyword's value or lies at this key inside it. */
  sub(schema: unknown, key?: string | number): Rules;
}

/** A keyword that judges input. */
interface Keyword {
  readonly vocabulary: string;
  /** The first and last drafts that have it. */
  readonly first: number;
  readonly last: number;
  readonly read: (value: unknown, site: Site) => void;
}

const TYPES: readonly unknown[] = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];

function expect(condition: unknown, expected: string, site: Site, key?: string): asserts condition {
  if (!condition) throw malformed(site.where(key), `expected ${expected}`);
}

function number(value: unknown, site: Site): number {
  expect(Number.isFinite(value), 'a number', site);
  return value as number;
}

function count(value: unknown, site: Site): number {
  expect(Number.isInteger(value) && (value as number) >= 0, 'a whole number, 0 or more', site);
  return value as number;
}

function names(value: unknown, site: Site, key?: string): string[] {
  expect(Array.isArray(value) && value.every((name) => typeof name === 'string'), 'a list of strings', site, key);
  return [...new Set(value)];
}

function types(value: unknown, site: Site): JsonType[] {
  if (TYPES.includes(value)) return [value as JsonType];
  const listed: unknown[] = Array.isArray(value) ? value : [value];
  for (const name of listed.length ? listed : [undefined]) {
    const near = TYPES.includes(name) ? undefined : suggest(name, TYPES);
    expect(TYPES.includes(name), `one of ${TYPES.join(', ')}${near ? didYouMean(near) : ''}`, site);
  }
  return [...new Set(listed as JsonType[])];
}

/** Many real patterns have escapes that only the lenient syntax takes. */
function regex(value: unknown, site: Site, key?: string): RegExp {
  expect(typeof value === 'string', 'a string', site, key);
  const attempt = (flags: string): RegExp | undefined => {
    try {
      return new RegExp(value, flags);
    } catch {
      return undefined;
    }
  };
  const pattern = attempt('u') ?? strictPattern(value) ?? attempt('');
  expect(pattern, 'a regular expression', site, key);
  return pattern;
}

function list(value: unknown, site: Site): Rules[] {
  expect(Array.isArray(value), 'a list of schemas', site);
  return Array.from(value, (schema, index) => site.sub(schema, index));
}

function branches(value: unknown, site: Site): Rules[] {
  expect(Array.isArray(value) && value.length > 0, 'a list of at least one schema', site);
  return list(value, site);
}

function object(value: unknown, site: Site): Bag {
  expect(isObject(value), 'an object', site);
  return value;
}

/** Reads each value of an object. */
function each<T>(read: (value: unknown, site: Site, key: string) => T): (value: unknown, site: Site) => Map<string, T> {
  return (value, site) => {
    const parts = new Map<string, T>();
    Object.keys(object(value, site)).forEach((key) => parts.set(key, read((value as Bag)[key], site, key)));
    return parts;
  };
}

function one(value: unknown, site: Site, key?: string): Rules {
  return site.sub(value, key);
}

function choices(value: unknown, site: Site): unknown[] {
  expect(Array.isArray(value), 'a list', site);
  return Array.from(value, (choice) => deepCopy(choice));
}

function keyword(vocabulary: string, first: number, last: number, read: Keyword['read']): Keyword {
  return { vocabulary, first, last, read };
}

/** In draft 4, a flag beside the bound makes it exclusive. */
function bound(
  plain: 'minimum' | 'maximum',
  exclusive: 'exclusiveMinimum' | 'exclusiveMaximum',
): Record<string, Keyword> {
  return {
    [plain]: keyword('validation', 4, 2020, (value, site) => {
      site.rules[site.draft === 4 && site.schema[exclusive] === true ? exclusive : plain] = number(value, site);
    }),
    [exclusive]: keyword('validation', 4, 2020, (value, site) => {
      if (site.draft !== 4 || typeof value !== 'boolean') site.rules[exclusive] = number(value, site);
    }),
  };
}

/** Keywords whose rule has the same name. */
function simple(
  keywords: readonly (keyof Rules)[],
  vocabulary: string,
  first: number,
  read: (value: unknown, site: Site) => unknown,
): Record<string, Keyword> {
  return Object.fromEntries(
    keywords.map((name): [string, Keyword] => [
      name,
      keyword(vocabulary, first, 2020, (value, site) => {
        (site.rules as Bag)[name] = read(value, site);
      }),
    ]),
  );
}

function table(): Record<string, Keyword> {
  return {
    ...simple(['type'], 'validation', 4, types),
    ...simple(['enum'], 'validation', 4, choices),
    // It came with draft 6, but schemas that declare draft 4 use it too, and mean it.
    ...simple(['const'], 'validation', 4, (value) => [deepCopy(value)]),
    ...bound('minimum', 'exclusiveMinimum'),
    ...bound('maximum', 'exclusiveMaximum'),
    ...simple(
      ['multipleOf'],
      'validation',
      4,
      (value, site) => (expect(number(value, site) > 0, 'a number above 0', site), value),
    ),
    ...simple(
      ['minLength', 'maxLength', 'minItems', 'maxItems', 'minProperties', 'maxProperties'],
      'validation',
      4,
      count,
    ),
    ...simple(['minContains', 'maxContains'], 'validation', 2019, count),
    ...simple(['pattern'], 'validation', 4, regex),
    ...simple(
      ['uniqueItems'],
      'validation',
      4,
      (value, site) => (expect(typeof value === 'boolean', 'a boolean', site), value),
    ),
    ...simple(['required'], 'validation', 4, names),
    ...simple(['dependentRequired'], 'validation', 2019, each(names)),
    ...simple(['allOf', 'anyOf', 'oneOf'], 'applicator', 4, branches),
    ...simple(['not', 'additionalProperties'], 'applicator', 4, one),
    ...simple(['propertyNames'], 'applicator', 6, one),
    ...simple(['if', 'then', 'else'], 'applicator', 7, one),
    ...simple(['unevaluatedItems', 'unevaluatedProperties'], 'unevaluated', 2019, one),
    ...simple(['prefixItems'], 'applicator', 2020, list),
    ...simple(['properties'], 'applicator', 4, each(one)),
    ...simple(['dependentSchemas'], 'applicator', 2019, each(one)),
    ...simple(['patternProperties'], 'applicator', 4, (value, site) => {
      return new Map(
        Object.entries(object(value, site)).map(([key, schema]) => [regex(key, site, key), site.sub(schema, key)]),
      );
    }),
    contains: keyword('applicator', 6, 2020, (value, site) => {
      site.rules.contains = one(value, site);
      site.rules.containsEvaluates = site.draft >= 2020;
    }),
    items: keyword('applicator', 4, 2020, (value, site) => {
      if (Array.isArray(value)) {
        expect(site.draft < 2020, 'one schema: for a list, use prefixItems or an earlier dialect', site);
        site.rules.prefixItems = list(value, site);
      } else site.rules.items = one(value, site);
    }),
    additionalItems: keyword('applicator', 4, 2019, (value, site) => {
      if (Array.isArray(site.schema.items)) site.rules.items = one(value, site);
    }),
    // The later drafts split this keyword in two, but their meta-schemas still reserve it and schemas still use it.
    dependencies: keyword('applicator', 4, 2020, (value, site) => {
      const dependentRequired = new Map<string, string[]>();
      const dependentSchemas = new Map<string, Rules>();
      for (const [key, part] of Object.entries(object(value, site))) {
        if (Array.isArray(part)) dependentRequired.set(key, names(part, site, key));
        else dependentSchemas.set(key, one(part, site, key));
      }
      (site.rules.references ??= []).push({ dependentRequired, dependentSchemas });
    }),
  };
}

let keywords: Map<string, Keyword> | undefined;

/** The keyword of this name that judges input, apart from `format` and the references. */
export function keywordNamed(name: string): Keyword | undefined {
  return (keywords ??= new Map(Object.entries(table()))).get(name);
}
