import * as k from '@kit/fluent';
import { fromJsonSchema } from '@kit/json-schema';
import { isInOrder, isNewBatch } from '../workloads/batch.js';
import { CURRENCIES, eventShapes, POSTCODE, SKU, STATUSES } from '../workloads/workloads.js';
import type { Library } from './library.js';

type Schema = k.Schema;

const name = (): Schema => k.string().min(1).max(100);

const schemas: Library<Schema>['schemas'] = {
  flat: () =>
    k.object({
      id: k.number(),
      name: k.string(),
      role: k.string(),
      score: k.number(),
      active: k.boolean(),
      admin: k.boolean(),
    }),
  nested: () =>
    k.object({
      width: k.number(),
      offset: k.number(),
      title: k.string(),
      visible: k.boolean(),
      owner: k.object({ name: k.string(), level: k.number(), online: k.boolean() }),
    }),
  order: () =>
    k.object({
      id: k.integer().min(1),
      status: k.enum(STATUSES),
      currency: k.enum(CURRENCIES),
      customer: k.object({
        name: name(),
        vip: k.boolean(),
        address: k.object({ street: name(), city: name(), postcode: k.string().regex(POSTCODE) }),
      }),
      items: k
        .array(
          k.object({
            sku: k.string().regex(SKU),
            quantity: k.integer().min(1).max(999),
            price: k.number().min(0),
            tags: k.array(k.string()),
          }),
        )
        .min(1),
      note: k.string().max(500).optional(),
    }),
  formats: () =>
    k.object({
      id: k.string().uuid(),
      email: k.string().email(),
      website: k.string().url(),
      address: k.string().ipv4(),
      born: k.string().isoDate(),
      seen: k.string().isoDateTime(),
    }),
  events() {
    const scalars = { string: k.string(), number: k.number(), integer: k.integer(), boolean: k.boolean() };
    return k.array(k.union(eventShapes<Schema>(scalars, (type) => k.literal(type)).map((shape) => k.object(shape))));
  },
  tree() {
    const tree: Schema = k.object({ id: k.integer(), label: k.string(), children: k.array(k.lazy(() => tree)) });
    return tree;
  },
};

/** Kit, with each schema passed through `finish` before it is used. */
export function kitWith(finish: (schema: Schema) => Schema): Library<Schema> {
  const finished = Object.entries(schemas).map(([workload, make]) => [workload, (): Schema => finish(make())]);
  return {
    schemas: Object.fromEntries(finished) as typeof schemas,
    is: (schema) => (input) => schema.is(input),
    parse: (schema) => (input) => schema.parse(input),
    issues: (schema) => (input) => {
      const result = schema.validate(input);
      return result.ok ? [] : result.issues;
    },
    batch(waits) {
      const row = k.object({
        name: k.string().trim().min(1),
        quantity: k.string().toInt().min(1),
        from: k.string().toDate(),
        to: k.string().toDate(),
        currency: k.enum(CURRENCIES).default('EUR'),
        labels: k.record(k.string(), k.string()),
      });
      const batch = k.object({ id: k.string(), rows: k.array(row.refine(isInOrder)) });
      const schema = finish(waits ? batch.refineAsync(isNewBatch) : batch);
      return waits ? (input) => schema.parseAsync(input) : (input) => schema.parse(input);
    },
    imported(document) {
      const schema = finish(fromJsonSchema(document));
      return (input) => schema.is(input);
    },
  };
}

export const kit = kitWith((schema) => schema);
