import { SchemaError } from '@kit/core';
import { fromJsonSchema, toJsonSchema } from '@kit/json-schema';
import { nearly, Random } from '@kit/testing';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import Ajv2020 from 'ajv/dist/2020.js';
import { isDeepStrictEqual } from 'node:util';
import { expect, test } from 'vitest';
import { SchemaMaker } from '../testing/random-schemas.js';

const RUNS = Number(process.env.KIT_RUNS ?? 300);

function asJson(value) {
  try {
    const copy = JSON.parse(JSON.stringify(value));
    // ajv passes over a property of this name.
    return JSON.stringify(copy).includes('__proto__') ? undefined : copy;
  } catch {
    return undefined;
  }
}

/** OpenAPI 3.0 as ajv reads it: it knows `nullable`, but not the old form of an exclusive bound. */
function withNumericBounds(document) {
  return JSON.parse(JSON.stringify(document), (_, value) => {
    for (const [flag, bound] of [
      ['exclusiveMinimum', 'minimum'],
      ['exclusiveMaximum', 'maximum'],
    ])
      if (value?.[flag] === true) value[flag] = value[bound];
    return value;
  });
}

/** Calls `check` with each random schema that can be exported, its document, and JSON values that nearly fit. */
function forEachExport(options, check) {
  const assertions = () => expect.getState().assertionCalls;
  let judged = 0;
  for (let seed = 0; seed < RUNS; seed++) {
    const { schema, value } = new SchemaMaker(seed, false).any(seed % 3);
    let document;
    try {
      document = toJsonSchema(schema, options);
    } catch (error) {
      if (error instanceof SchemaError) continue;
      throw error;
    }
    const text = JSON.stringify(document);
    // ajv cannot compile a key that is half of a surrogate pair, and misses an empty one under `not`.
    if (/__proto__|\\ud[89a-f]/.test(text) || (text.includes('"not"') && text.includes('""'))) continue;
    // No JSON value is a file.
    if (text.includes('"binary"') && !options.unrepresentable) continue;
    const random = new Random(seed);
    const inputs = random.list(16, 16, (at) => asJson(at % 2 ? nearly(value(random), random) : value(random)));
    const before = assertions();
    check(
      schema,
      document,
      inputs.filter((input) => input !== undefined),
      `seed ${seed}: ${text}`,
    );
    // A check may pass over a schema, which must not count.
    if (assertions() > before) judged++;
  }
  expect(judged).toBeGreaterThan(RUNS / 4);
}

/** No document can know that a transform refuses a value, or that items are the same once stripped. */
function isApproximate(schema) {
  const text = String(schema);
  return /transform|decode/.test(text) || (text.includes('unique') && text.includes('{'));
}

function compiler(target) {
  const ajv = addFormats(
    new (target === 'draft-2020-12' ? Ajv2020 : Ajv)({
      strict: false,
      ownProperties: true,
      logger: false,
      code: { optimize: false },
    }),
  );
  return (document) => ajv.compile(target === 'openapi-3.0' ? withNumericBounds(document) : document);
}

test.each(['draft-2020-12', 'draft-07', 'openapi-3.0'])(
  'ajv, given the %s document, agrees with the schema',
  (target) => {
    const compile = compiler(target);
    forEachExport({ target }, (schema, document, inputs, label) => {
      // OpenAPI 3.0 has letter case only in ASCII, and gets a pattern with a Unicode property as words.
      const unicode = String(schema).includes('lowercase') || label.includes('Must match /');
      if (isApproximate(schema) || (target === 'openapi-3.0' && unicode)) return;
      const judges = [
        compile(document),
        ...(target === 'openapi-3.0' ? [] : [fromJsonSchema(document, { assertFormats: true }).is]),
      ];
      for (const input of inputs) {
        const verdicts = judges.map((judge) => judge(input));
        expect(verdicts, `${label} on ${JSON.stringify(input)}`).toEqual(judges.map(() => schema.is(input)));
      }
    });
  },
);

test.each([
  ['draft-2020-12', 'any'],
  ['draft-2020-12', 'checks'],
  ['openapi-3.0', 'any'],
])('leaving out what %s cannot express, with %s, never refuses valid input', (target, unrepresentable) => {
  const compile = compiler(target);
  forEachExport({ target, unrepresentable }, (schema, document, inputs, label) => {
    // These are described by the type that is meant, and not by all that can be read as it.
    if (/coerce\.|text ->/.test(String(schema))) return;
    if (unrepresentable === 'checks' && /transform ->/.test(String(schema))) return;
    if (isApproximate(schema) && JSON.stringify(document).match(/"(?:not|oneOf|if)"/)) return;
    const judge = compile(document);
    for (const input of inputs.filter(schema.is))
      expect(judge(input), `${label} on ${JSON.stringify(input)}`).toBe(true);
  });
});

test('each output fits the document of the output side', () => {
  const compile = compiler('draft-2020-12');
  forEachExport({ io: 'output' }, (schema, document, inputs, label) => {
    // These random defaults and fallbacks do not have their schema's type, as real ones must.
    if (/ = |fallback|not .*transform/.test(String(schema))) return;
    const judge = compile(document);
    for (const { value } of inputs.map(schema.validate).filter(({ ok }) => ok)) {
      if (value !== undefined && isDeepStrictEqual(asJson(value), value))
        expect(judge(value), `${label} on ${JSON.stringify(value)}`).toBe(true);
    }
  });
});
