// One schema gets hot at start-up, and the others in requests, where workerd forbids generating code.
import { Field, MapSchema } from '@kit/class';
import { coerce } from '@kit/core';
import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import * as r from '@kit/rules';
import * as s from '@kit/sugar';
import { tagged } from '@kit/variant';

class Person extends MapSchema {
  count = Field.integer();
}

const counted = () => k.object({ count: k.integer() });
const Tree = k.object({ count: k.integer(), next: k.lazy(() => Tree).optional() });
const Action = tagged('type', { early: k.object({}), late: k.object({ count: k.integer() }) });

// Its other branch is first reached in a request.
for (let done = 0; done < 20_000; done++) Action.validate({ type: 'early' });

const plain = (count) => ({ count });

/** Each schema, with its input for a count, and the output if that differs. */
const CASES = {
  fluent: [counted(), plain],
  sugar: [s.shape({ count: s.isInt() }), plain],
  rules: [r.object({ count: r.integer() }), plain],
  class: [new Person(), plain],
  variant: [Action, (count) => ({ type: 'late', count })],
  recursive: [Tree, (count) => ({ count, next: { count: 0 } })],
  imported: [fromJsonSchema({ properties: { count: { type: 'integer' } } }), plain],
  coerced: [coerce(counted()), (count) => ({ count: String(count) }), plain],
  async: [counted().refineAsync(() => Promise.resolve(true)), plain],
};

/** Enough calls that every schema gets hot within its first few requests. */
const REPEATS = 200;

export async function respond({ name, input }) {
  const [schema] = CASES[name];
  let result;
  for (let done = 0; done < REPEATS; done++)
    result = name === 'async' ? await schema.validateAsync(input) : schema.validate(input);
  return result.ok ? { value: result.value } : { paths: result.issues.map(({ path }) => path) };
}

export const exchanges = Array.from({ length: 40 }, (_, count) =>
  Object.entries(CASES).map(([name, [, inputOf, outputOf = inputOf]]) =>
    count % 4
      ? [{ name, input: inputOf(count) }, { value: outputOf(count) }]
      : [{ name, input: inputOf('many') }, { paths: [['count']] }],
  ),
).flat();
