import * as k from '@kit/fluent';
import type { Random } from '@kit/testing';
import { tagged } from '@kit/variant';

// Random schemas of plain data. Few keys, many of them optional, make the branches of a union easy to mistake for each
// other. `value` gives an input that has no unknown key.

const KEYS = ['a', 'b', 'c', 'd.e'];
const of = (schema, ...values) => ({ schema, value: (random) => random.pick(values) });

function leaf(random: Random, { converts }) {
  return random.pick([
    of(k.string(), 'x', 'y z'),
    of(k.number(), 1, -2.5),
    of(k.boolean(), true, false),
    of(k.enum(['up', 'down']), 'up', 'down'),
    ...(converts ? [of(k.string().digits().toInt(), '7', '12'), of(k.string().isoDate().toDate(), '2030-01-31')] : []),
  ]);
}

function object(random: Random, depth: number, options, shared: unknown[]) {
  const fields = [...new Set(random.list(1, 3, () => random.pick(KEYS)))].map((key) => {
    const field = dataSchema(random, depth, options, shared);
    return [key, field, random.oneIn(2)];
  });
  const shape = Object.fromEntries(
    fields.map(([key, { schema }, optional]) => [key, optional ? schema.optional() : schema]),
  );
  // The first key is always there, since a form cannot send an empty object.
  const value = (values) =>
    Object.fromEntries(
      fields.flatMap(([key, field, optional], at) =>
        at && optional && values.oneIn(2) ? [] : [[key, field.value(values)]],
      ),
    );
  return { schema: k.object(shape), value };
}

/** With `converts`, some leaves convert. With `form`, the value is one that a form can send. */
export function dataSchema(random: Random, depth: number, options, shared = []) {
  if (shared.length && random.oneIn(8)) return random.pick(shared);
  if (depth === 0 || random.oneIn(4)) return leaf(random, options);
  const part = () => dataSchema(random, depth - 1, options, shared);
  const branches = () => random.list(2, 3, () => object(random, depth - 1, options, shared));
  const either = (join, all = branches()) => ({
    schema: join(all.map(({ schema }) => schema)),
    value: (values) => values.pick(all).value(values),
  });
  const made = random.pick([
    () => object(random, depth - 1, options, shared),
    (item = part()) => ({
      schema: k.array(item.schema),
      value: (values) => values.list(1, 2, () => item.value(values)),
    }),
    ([a, b] = branches()) => ({
      schema: k.union([tagged('t', { a: a.schema, b: b.schema })]),
      value: (values) => (values.oneIn(2) ? { t: 'a', ...a.value(values) } : { t: 'b', ...b.value(values) }),
    }),
    (inner = part()) => ({ ...inner, schema: k.lazy(() => inner.schema) }),
    ...(options.form
      ? [
          (a = part(), b = part()) => ({
            schema: k.tuple([a.schema, b.schema]),
            value: (values) => [a.value(values), b.value(values)],
          }),
          (item = part()) => ({
            schema: k.record(k.string(), item.schema),
            value: (values) => ({ [values.pick(['k', 'example.com'])]: item.value(values) }),
          }),
          (item = leaf(random, options)) => ({
            schema: k.array(item.schema.nullable()),
            value: (values) => [null, item.value(values), null],
          }),
        ]
      : [() => either(k.union), () => either(k.union), () => either(k.anyOf)]),
  ])();
  shared.push(made);
  return made;
}
