import { createAnthropic } from '@ai-sdk/anthropic';
import { createGoogleGenerativeAI } from '@ai-sdk/google';
import { createOpenAI } from '@ai-sdk/openai';
import { betaStandardSchemaOutputFormat } from '@anthropic-ai/sdk/helpers/beta/standard-schema';
import { SchemaError } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema, toJsonSchema, withJsonSchema } from '@kit/json-schema';
import { Random } from '@kit/testing';
import { asSchema, generateText, Output } from 'ai';
import Ajv from 'ajv';
import addFormats from 'ajv-formats';
import { standardResponseFormat } from 'openai/helpers/standard-schema';
import { expect, test } from 'vitest';
import { SchemaMaker } from '../testing/random-schemas.js';
import { AskMaker } from '../testing/reply-schemas.js';

const RUNS = Number(process.env.KIT_RUNS ?? 150);
const STRUCTURED = { target: 'structured-output' };

/** The schema that each SDK's helper would send. */
const HELPERS = {
  openai: (schema) => standardResponseFormat(schema, 'reply').json_schema.schema,
  anthropic: (schema) => betaStandardSchemaOutputFormat(schema).schema,
  ai: (schema) => asSchema(schema).jsonSchema,
};

const ajv = addFormats(new Ajv({ strict: false, ownProperties: true, logger: false, code: { optimize: false } }));

function asked(seed, parts) {
  const { schema, pair } = new AskMaker(new Random(seed), parts).object(seed % 3);
  const random = new Random(seed);
  return { schema, pairs: random.list(8, 8, () => pair(random)), label: `seed ${seed}: ${schema}` };
}

/** Holds a document to what the three providers' pages list. */
function expectSubset(schema) {
  const { title: _title, description: _description, anyOf, ...rest } = schema;
  if (anyOf) {
    expect(rest).toEqual({});
    return anyOf.forEach(expectSubset);
  }
  const { type, ...keywords } = rest;
  if (type === 'object') {
    const { properties } = keywords;
    expect({ ...keywords, required: keywords.required.toSorted() }).toEqual({
      properties,
      required: Object.keys(properties).sort(),
      additionalProperties: false,
    });
    return Object.values(properties).forEach(expectSubset);
  }
  const allowed = {
    array: ['items', 'minItems'],
    string: ['enum', 'format'],
    number: ['enum'],
    integer: ['enum'],
    boolean: [],
    null: [],
  };
  expect(Object.keys(allowed)).toContain(type);
  expect(allowed[type]).toEqual(expect.arrayContaining(Object.keys(keywords)));
  expect([undefined, 1]).toContain(keywords.minItems);
  expect(keywords.format ?? 'date').toMatch(/^(?:date-time|time|date|duration|email|hostname|ipv4|ipv6|uuid)$/);
  if (type === 'array') expectSubset(keywords.items);
}

test('for structured output, what each SDK sends takes the reply, which Kit reads as the input that it stands for', async () => {
  for (let seed = 0; seed < RUNS; seed++) {
    const { schema, pairs, label } = asked(seed, { optional: true });
    const wrapped = withJsonSchema(schema, STRUCTURED);
    expectSubset(toJsonSchema(schema, STRUCTURED));
    for (const [name, send] of Object.entries(HELPERS)) {
      const fits = ajv.compile(await send(wrapped));
      for (const [, reply] of pairs) expect(fits(reply), `${name}, ${label} on ${JSON.stringify(reply)}`).toBe(true);
    }
    const [openai, anthropic] = [standardResponseFormat(wrapped, 'reply'), betaStandardSchemaOutputFormat(wrapped)];
    for (const [input, reply] of pairs) {
      const text = JSON.stringify(reply);
      const read = [openai.$parseRaw(text), anthropic.parse(text), (await asSchema(wrapped).validate(reply)).value];
      expect(read, `${label} on ${text}`).toStrictEqual(read.map(() => schema.parse(input)));
    }
  }
});

test('with no target, what each SDK sends takes the inputs that Kit takes', async () => {
  for (let seed = 0; seed < RUNS; seed++) {
    // OpenAI's helper refuses an optional key that is not nullable.
    const optional = seed % 2 === 0;
    const { schema, pairs, label } = asked(seed, { optional });
    for (const [name, send] of Object.entries(HELPERS).slice(optional ? 1 : 0)) {
      const { $schema: _, ...sent } = await send(withJsonSchema(schema));
      const fits = ajv.compile(sent);
      for (const [input] of pairs)
        expect([schema.is(input), fits(input)], `${name}, ${label} on ${JSON.stringify(input)}`).toEqual([true, true]);
    }
  }
});

test('a schema of any kind is either held within the subset, or refused with its path and a way out', async () => {
  let held = 0;
  for (let seed = 0; seed < RUNS * 8; seed++) {
    const wrapped = withJsonSchema(k.object({ result: new SchemaMaker(seed, false).any(seed % 3).schema }), STRUCTURED);
    let document;
    try {
      document = wrapped['~standard'].jsonSchema.input({ target: 'draft-07' });
    } catch (error) {
      expect(error, `seed ${seed}`).toBeInstanceOf(SchemaError);
      expect(error.message, `seed ${seed}`).toMatch(/, at (?:result|the root)[^]*\. [A-Z]\w+ /);
      continue;
    }
    expectSubset(document);
    for (const send of Object.values(HELPERS)) expect((await send(wrapped)).required).toEqual(['result']);
    held++;
  }
  expect(held).toBeGreaterThan(RUNS * 2);
});

/** Gemini's older form is that of OpenAPI, with each `enum` as text. */
function fromGemini(schema) {
  return JSON.parse(JSON.stringify(schema), (_, part) => {
    const { nullable, ...rest } = part ?? {};
    if (rest.format === 'enum') Object.assign(rest, { enum: rest.enum.map(Number), format: undefined });
    return nullable === true ? { anyOf: [rest, { type: 'null' }] } : part?.format === 'enum' ? rest : part;
  });
}

test.each([
  ['OpenAI', (options) => createOpenAI(options)('gpt-5'), (body) => body.text.format.schema],
  ['Anthropic', (options) => createAnthropic(options)('claude-sonnet-4-5'), (body) => body.output_config.format.schema],
  [
    'Gemini',
    (options) => createGoogleGenerativeAI(options)('gemini-2.5-flash'),
    (body) => fromGemini(body.generationConfig.responseSchema),
  ],
])("the AI SDK's request to %s takes the reply", async (_, modelWith, schemaIn) => {
  for (let seed = 0; seed < RUNS / 3; seed++) {
    const { schema, pairs, label } = asked(seed, { optional: true });
    const bodies = [];
    // This `fetch` keeps the request, which goes nowhere.
    const fetch = async (_url, { body }) => (bodies.push(JSON.parse(body)), new Response('{}', { status: 400 }));
    const output = Output.object({ schema: withJsonSchema(schema, STRUCTURED) });
    const model = modelWith({ apiKey: 'none', baseURL: 'http://localhost.invalid', fetch });
    await expect(generateText({ model, output, prompt: '.', maxRetries: 0 })).rejects.toMatchObject({
      statusCode: 400,
    });
    const sent = fromJsonSchema(schemaIn(bodies[0]), { assertFormats: true });
    expect(sent.is({})).toBe(false);
    for (const [, reply] of pairs) expect(sent.is(reply), `${label} on ${JSON.stringify(reply)}`).toBe(true);
  }
});

test("a tagged union at the root, as a tool's input, is still satisfiable once the AI SDK has closed it", async () => {
  const action = k.union([k.object({ do: k.literal('add'), n: k.number() }), k.object({ do: k.literal('clear') })]);
  const sent = await HELPERS.ai(withJsonSchema(action));
  const fits = ajv.compile(sent);
  expect([sent.type, fits({ do: 'add', n: 1 }), fits({ do: 'add' })]).toEqual(['object', true, false]);
});
