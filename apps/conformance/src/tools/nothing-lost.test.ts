// Run more, or other, cases with KIT_RUNS=5000 KIT_SEED=1.
import { coerce, encoder } from '@kit/core';
import * as k from '@kit/fluent';
import { withJsonSchema } from '@kit/json-schema';
import { freezeAll, Random } from '@kit/testing';
import { expect, test } from 'vitest';
import { dataSchema } from '../testing/data-schemas.js';
import { DERIVATIONS } from '../testing/derivations.js';

const SEED = Number(process.env.KIT_SEED ?? 1);
const RUNS = Number(process.env.KIT_RUNS ?? 100);

/** Calls `check` with valid inputs of random schemas, their outputs, and what to say if it fails. */
function forEachCase(options, prepare, check) {
  for (let seed = SEED; seed < SEED + RUNS; seed++) {
    const random = new Random(seed);
    const { schema: it, value } = dataSchema(random, 3, options);
    const schema = k.object({ it });
    const prepared = prepare(schema);
    for (let round = 0; round < 4; round++) {
      const input = { it: value(random) };
      freezeAll(input);
      check(prepared, input, schema.parse(input), `seed ${seed}: ${schema} on ${JSON.stringify(input)}`);
    }
  }
}

/** The paths of a value's leaves. */
const leaves = (value) =>
  value?.constructor === Object || Array.isArray(value)
    ? Object.entries(value).flatMap(([key, part]) => [key, ...leaves(part).map((path) => `${key}/${path}`)])
    : [];
const lost = (before, { value, issues }) => issues ?? leaves(before).filter((path) => !leaves(value).includes(path));

const { encoder: _, ...FORWARDS } = DERIVATIONS;

test.each(Object.entries(FORWARDS))('%s keeps every key that the source keeps', (_, derive) => {
  forEachCase({}, derive, (derived, input, output, about) => {
    const result = derived.validate(input);
    // One value is also how a list of one is sent, so under `coerce` an earlier branch may rightly take it as that.
    const madeList = leaves(result.value).some((path) => path.endsWith('/0') && !leaves(input).includes(path));
    if (!madeList) expect(lost(output, result), about).toEqual([]);
  });
});

test('deepPartial keeps the keys of any branch, and of an input with the keys of several', () => {
  forEachCase({ converts: true }, DERIVATIONS.deepPartial, (derived, input, output, about) => {
    expect(lost(input, derived.validate(input)), about).toEqual([]);
    expect(lost(output, derived.validate(input)), about).toEqual([]);
  });
});

test('structured output keeps every key of the reply', () => {
  const derive = (schema) => withJsonSchema(schema, { target: 'structured-output' });
  forEachCase({ converts: true }, derive, (derived, input, _output, about) => {
    expect(lost(input, derived.validate(input)), about).toEqual([]);
  });
});

test('an encoder gives every key, or an issue', () => {
  const counts = { true: 0, false: 0 };
  forEachCase({ converts: true }, encoder, (back, _input, output, about) => {
    const result = back.validate(output);
    counts[result.ok]++;
    if (result.ok) expect(lost(output, result), about).toEqual([]);
  });
  expect(counts.false).toBeLessThan(counts.true / 20);
});

/** The name of a part, in each style. A key with a dot needs brackets. */
const STYLES = {
  brackets: (name, key) => `${name}[${key}]`,
  dots: (name, key) => (typeof key === 'number' || key.includes('.') ? `${name}[${key}]` : `${name}.${key}`),
  bare: (name, key, isRepeated) => (isRepeated ? name : `${name}[${key}]`),
  empty: (name, key, isRepeated) => `${name}[${isRepeated ? '' : key}]`,
};

function fieldsOf(name, value, style) {
  if (Object(value) !== value) return [[name, String(value ?? '')]];
  const isRepeated = Array.isArray(value) && value.every((item) => Object(item) !== item);
  const parts = Array.isArray(value) ? [...value.entries()] : Object.entries(value);
  return parts.flatMap(([key, part]) => fieldsOf(style(name, key, isRepeated), part, style));
}

const asText = (value) =>
  Array.isArray(value)
    ? value.map(asText)
    : Object(value) === value
      ? Object.fromEntries(Object.entries(value).map(([key, part]) => [key, asText(part)]))
      : String(value ?? '');

test('a value that is written as a form reads back the same', () => {
  const derive = (schema) => coerce(schema, { from: 'form' });
  forEachCase({ form: true, converts: true }, derive, (form, input, value, about) => {
    expect(form.validate(asText(input)), about).toEqual({ ok: true, value });
    for (const style of Object.values(STYLES)) {
      const fields = fieldsOf('it', input.it, style);
      const [data, flat] = [new FormData(), {}];
      for (const [name, text] of fields) {
        data.append(name, text);
        flat[name] = name in flat ? [flat[name], text].flat() : text;
      }
      for (const sent of [data, new URLSearchParams(fields), flat])
        expect(form.validate(sent), `${about} as ${fields.join(' ')}`).toEqual({ ok: true, value });
    }
  });
});
