import { deepCopy, isObject, suggest, didYouMean, type Bag } from '@kit/core/internal';
import { malformed } from './registry.js';
import type { JsonType, Rules } from './rules.js';
import { strictPattern } from './strict-pattern.js';

/** A keyword that is being read. */
export interface Site {
  readonly schema: Bag;
  readonly draft: number;
  /** The place of the keyword, or of a value inside it. */
  readonly where: (...keys: (string | number)[]) => string;
  /** Reads a subschema, which lies at these keys inside the keyword. */
  readonly sub: (schema: unknown, ...keys: (string | number)[]) => Rules;
}

/** The vocabulary of a keyword, the first and last drafts that have it, and what it adds to the rules. */
type Keyword = readonly [vocabulary: string, first: number, last: number, read: (value: unknown, site: Site) => Rules];

const TYPES: readonly unknown[] = ['string', 'number', 'integer', 'boolean', 'null', 'array', 'object'];

function expect(condition: unknown, expected: string, site: Site, ...keys: (string | number)[]): asserts condition {
  if (!condition) throw malformed(site.where(...keys), `expected ${expected}`);
}

function number(value: unknown, site: Site): number {
  expect(Number.isFinite(value), 'a number', site);
  return value as number;
}

function count(value: unknown, site: Site): number {
  expect(Number.isInteger(value) && (value as number) >= 0, 'a whole number, 0 or more', site);
  return value as number;
}

function names(value: unknown, site: Site, ...keys: string[]): string[] {
  expect(Array.isArray(value) && value.every((name) => typeof name === 'string'), 'a list of strings', site, ...keys);
  return [...new Set(value)];
}

function types(value: unknown, site: Site): JsonType[] {
  const listed: unknown[] = Array.isArray(value) ? value : [value];
  for (const name of listed.length ? listed : [undefined]) {
    const near = TYPES.includes(name) ? undefined : suggest(name, TYPES);
    expect(TYPES.includes(name), `one of ${TYPES.join(', ')}${near ? didYouMean(near) : ''}`, site);
  }
  return [...new Set(listed as JsonType[])];
}

/** Many real patterns have escapes that only the lenient syntax takes. */
function regex(value: unknown, site: Site, ...keys: string[]): RegExp {
  expect(typeof value === 'string', 'a string', site, ...keys);
  const attempt = (flags: string): RegExp | undefined => {
    try {
      return new RegExp(value, flags);
    } catch {
      return undefined;
    }
  };
  const pattern = attempt('u') ?? strictPattern(value) ?? attempt('');
  expect(pattern, 'a regular expression', site, ...keys);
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

function entries(value: unknown, site: Site): [string, unknown][] {
  expect(isObject(value), 'an object', site);
  return Object.entries(value);
}

function named(pairs: readonly [string, unknown][], site: Site): Map<string, Rules> {
  return new Map(pairs.map(([key, schema]) => [key, site.sub(schema, key)]));
}

function dependents(pairs: readonly [string, unknown][], site: Site): Map<string, string[]> {
  return new Map(pairs.map(([key, value]) => [key, names(value, site, key)]));
}

/** In draft 4, a flag beside the bound makes it exclusive. */
function bound(
  plain: 'minimum' | 'maximum',
  exclusive: 'exclusiveMinimum' | 'exclusiveMaximum',
): Record<string, Keyword> {
  const readBound = (value: unknown, site: Site): Rules => ({
    [site.draft === 4 && site.schema[exclusive] === true ? exclusive : plain]: number(value, site),
  });
  const readExclusive = (value: unknown, site: Site): Rules =>
    site.draft === 4 && typeof value === 'boolean' ? {} : { [exclusive]: number(value, site) };
  return { [plain]: ['validation', 4, 2020, readBound], [exclusive]: ['validation', 4, 2020, readExclusive] };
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
      [vocabulary, first, 2020, (value, site) => ({ [name]: read(value, site) })],
    ]),
  );
}

const one = (value: unknown, site: Site): Rules => site.sub(value);

function table(): Record<string, Keyword> {
  return {
    ...simple(['type'], 'validation', 4, types),
    ...simple(
      ['enum'],
      'validation',
      4,
      (value, site) => (expect(Array.isArray(value), 'a list', site), deepCopy(value)),
    ),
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
    ...simple(['dependentRequired'], 'validation', 2019, (value, site) => dependents(entries(value, site), site)),
    ...simple(['allOf', 'anyOf', 'oneOf'], 'applicator', 4, branches),
    ...simple(['not', 'additionalProperties'], 'applicator', 4, one),
    ...simple(['propertyNames'], 'applicator', 6, one),
    ...simple(['if', 'then', 'else'], 'applicator', 7, one),
    ...simple(['unevaluatedItems', 'unevaluatedProperties'], 'unevaluated', 2019, one),
    ...simple(['prefixItems'], 'applicator', 2020, list),
    ...simple(['properties'], 'applicator', 4, (value, site) => named(entries(value, site), site)),
    ...simple(['dependentSchemas'], 'applicator', 2019, (value, site) => named(entries(value, site), site)),
    ...simple(['patternProperties'], 'applicator', 4, (value, site) => {
      return new Map(entries(value, site).map(([key, schema]) => [regex(key, site, key), site.sub(schema, key)]));
    }),
    contains: [
      'applicator',
      6,
      2020,
      (value, site) => ({ contains: one(value, site), containsEvaluates: site.draft >= 2020 }),
    ],
    items: [
      'applicator',
      4,
      2020,
      (value, site) => {
        if (!Array.isArray(value)) return { items: one(value, site) };
        expect(site.draft < 2020, 'one schema: for a list, use prefixItems or an earlier dialect', site);
        return { prefixItems: list(value, site) };
      },
    ],
    additionalItems: [
      'applicator',
      4,
      2019,
      (value, site) => (Array.isArray(site.schema.items) ? { items: one(value, site) } : {}),
    ],
    // The later drafts split this keyword in two, but their meta-schemas still reserve it and schemas still use it.
    dependencies: [
      'applicator',
      4,
      2020,
      (value, site) => {
        const pairs = entries(value, site);
        const dependentRequired = dependents(
          pairs.filter(([, part]) => Array.isArray(part)),
          site,
        );
        const dependentSchemas = named(
          pairs.filter(([, part]) => !Array.isArray(part)),
          site,
        );
        return { references: [{ dependentRequired, dependentSchemas }] };
      },
    ],
  };
}

let keywords: Map<string, Keyword> | undefined;

/** The keyword of this name that judges input, apart from `format` and the references. */
export function keywordNamed(name: string): Keyword | undefined {
  return (keywords ??= new Map(Object.entries(table()))).get(name);
}
