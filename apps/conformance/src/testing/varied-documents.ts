import type { Random } from '@kit/testing';

// Random JSON Schemas over few keys and values, so that their keywords often bear on each other and on `variedValue`.

const KEYS = ['a', 'b', 'type', 'x-1'];
const SCALARS = [null, true, 0, 1, 2.5, '', 'a', 'b', 'a@b.cd', '2030-01-31'];
const TYPES = ['object', 'object', 'array', 'string', 'number', 'integer', 'boolean', 'null'];

export function variedValue(random: Random, depth: number) {
  const kind = depth ? random.below(5) : 0;
  if (kind === 0) return random.pick(SCALARS);
  if (kind === 1) return random.list(0, 3, () => variedValue(random, depth - 1));
  return Object.fromEntries(random.list(0, 3, () => [random.pick(KEYS), variedValue(random, random.below(depth))]));
}

function variedSchema(random: Random, depth: number, names: string[]) {
  if (random.oneIn(12)) return random.oneIn(2);
  if (names.length && random.oneIn(5)) return { $ref: `#/$defs/${random.pick(names)}` };
  // Only a step into the value may lead to any definition, or the schema would never end.
  const part = () => variedSchema(random, depth - 1, ['First', 'Second']);
  const same = () => variedSchema(random, depth - 1, names);
  const keys = () => [...new Set(random.list(1, 2, () => random.pick(KEYS)))];
  const properties = () => Object.fromEntries(keys().map((key) => [key, part()]));
  const branch = (tag) => ({
    type: 'object',
    properties: { ...properties(), type: { const: tag } },
    required: ['type'],
  });
  const plain = [
    () => ({ type: random.pick(TYPES) }),
    () => ({ type: [...new Set(random.list(2, 3, () => random.pick(TYPES)))] }),
    () => ({ enum: random.list(1, 4, () => variedValue(random, random.oneIn(6) ? 1 : 0)) }),
    () => ({ const: random.pick(SCALARS) }),
    () => ({ required: keys() }),
    () => ({ additionalProperties: false }),
    () => ({
      [random.pick([
        'minimum',
        'exclusiveMaximum',
        'minLength',
        'maxLength',
        'minItems',
        'maxItems',
        'minProperties',
        'maxProperties',
      ])]: random.below(3),
    }),
    () =>
      random.pick([
        { pattern: '^a' },
        { format: 'email' },
        { format: 'date' },
        { uniqueItems: true },
        { default: 1 },
        { dependentRequired: { a: ['b'] } },
      ]),
  ];
  const nested = [
    () => ({ type: 'object', properties: properties() }),
    () => ({ type: 'object', properties: properties(), additionalProperties: random.oneIn(2) && part() }),
    () => ({ properties: properties() }),
    () => ({
      [random.pick([
        'items',
        'additionalProperties',
        'propertyNames',
        'contains',
        'unevaluatedProperties',
        'unevaluatedItems',
      ])]: part(),
    }),
    () => ({ prefixItems: random.list(1, 2, part) }),
    () => ({ patternProperties: { '^x-': part() } }),
    () => ({ allOf: random.list(1, 2, same) }),
    () => ({ [random.pick(['allOf', 'anyOf', 'oneOf'])]: random.list(2, 3, same) }),
    () => ({ anyOf: [{ type: 'null' }, same()] }),
    () => ({ oneOf: [branch('a'), branch('b')] }),
    () => random.pick([() => ({ not: same() }), () => ({ if: same(), then: same() })])(),
  ];
  return Object.assign({}, ...random.list(1, 3, () => random.pick(depth > 0 && !random.oneIn(3) ? nested : plain)()));
}

export function variedDocument(random: Random) {
  const $defs = { First: variedSchema(random, 2, []), Second: variedSchema(random, 2, ['First']) };
  return { allOf: [variedSchema(random, 3, ['First', 'Second'])], $defs };
}
