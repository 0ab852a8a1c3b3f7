import * as v from 'valibot';
import { INTEGER, isInOrder, isNewBatch } from '../workloads/batch.js';
import { CURRENCIES, eventShapes, POSTCODE, SKU, STATUSES } from '../workloads/workloads.js';
import type { Library } from './library.js';

const name = (): v.GenericSchema => v.pipe(v.string(), v.minLength(1), v.maxLength(100));
const integer = (): v.GenericSchema => v.pipe(v.number(), v.integer());

export const valibot: Library<v.GenericSchema> = {
  schemas: {
    flat: () =>
      v.object({
        id: v.number(),
        name: v.string(),
        role: v.string(),
        score: v.number(),
        active: v.boolean(),
        admin: v.boolean(),
      }),
    nested: () =>
      v.object({
        width: v.number(),
        offset: v.number(),
        title: v.string(),
        visible: v.boolean(),
        owner: v.object({ name: v.string(), level: v.number(), online: v.boolean() }),
      }),
    order: () =>
      v.object({
        id: v.pipe(v.number(), v.integer(), v.minValue(1)),
        status: v.picklist(STATUSES),
        currency: v.picklist(CURRENCIES),
        customer: v.object({
          name: name(),
          vip: v.boolean(),
          address: v.object({ street: name(), city: name(), postcode: v.pipe(v.string(), v.regex(POSTCODE)) }),
        }),
        items: v.pipe(
          v.array(
            v.object({
              sku: v.pipe(v.string(), v.regex(SKU)),
              quantity: v.pipe(v.number(), v.integer(), v.minValue(1), v.maxValue(999)),
              price: v.pipe(v.number(), v.minValue(0)),
              tags: v.array(v.string()),
            }),
          ),
          v.minLength(1),
        ),
        note: v.optional(v.pipe(v.string(), v.maxLength(500))),
      }),
    formats: () =>
      v.object({
        id: v.pipe(v.string(), v.uuid()),
        email: v.pipe(v.string(), v.email()),
        website: v.pipe(v.string(), v.url()),
        address: v.pipe(v.string(), v.ipv4()),
        born: v.pipe(v.string(), v.isoDate()),
        seen: v.pipe(v.string(), v.isoTimestamp()),
      }),
    events() {
      const scalars = { string: v.string(), number: v.number(), integer: integer(), boolean: v.boolean() };
      const branches = eventShapes<v.GenericSchema>(scalars, (type) => v.literal(type)).map((shape) => v.object(shape));
      return v.array(v.variant('type', branches as never));
    },
    tree() {
      const tree: v.GenericSchema = v.object({
        id: integer(),
        label: v.string(),
        children: v.array(v.lazy(() => tree)),
      });
      return tree;
    },
  },
  is: (schema) => (input) => v.is(schema, input),
  parse: (schema) => (input) => v.parse(schema, input),
  issues: (schema) => (input) => v.safeParse(schema, input).issues ?? [],
  batch(waits) {
    const date = v.pipe(v.string(), v.isoTimestamp(), v.toDate());
    const row = v.object({
      name: v.pipe(v.string(), v.trim(), v.minLength(1)),
      quantity: v.pipe(v.string(), v.regex(INTEGER), v.toNumber(), v.safeInteger(), v.minValue(1)),
      from: date,
      to: date,
      currency: v.optional(v.picklist(CURRENCIES), 'EUR'),
      labels: v.record(v.string(), v.string()),
    });
    const batch = v.object({
      id: v.string(),
      rows: v.array(
        v.pipe(
          row,
          v.check((value) => isInOrder(value)),
        ),
      ),
    });
    if (!waits) return (input) => v.parse(batch, input);
    const checked = v.pipeAsync(
      batch,
      v.checkAsync((value) => isNewBatch(value)),
    );
    return (input) => v.parseAsync(checked, input);
  },
};
